using System.Globalization;

namespace AcoGen.Tests.Problems;

/// <summary>Seeded assignment and scheduling instances, and the plain tools that check their solutions.</summary>
internal static class Instances
{
    public static readonly double[] Scales = [Math.ScaleB(1, -40), 0.3048, 1000, Math.PI, 1e12];

    /// <summary>Whole numbers below a limit, or real numbers below 1 if the limit is 0.</summary>
    public static double[,] Matrix(Random random, int rows, int columns, int limit, bool symmetric = false)
    {
        double[,] matrix = new double[rows, columns];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                matrix[i, j] = symmetric && j < i ? matrix[j, i] : limit == 0 ? random.NextDouble() : random.Next(limit);
            }
        }

        return matrix;
    }

    /// <summary>The seed's two lowest bits choose which matrices are symmetric.</summary>
    public static Qap Assignment(int seed, int size, int limit)
    {
        var random = new Random(seed);
        return Qap.FromMatrices(Matrix(random, size, size, limit, (seed & 1) == 0), Matrix(random, size, size, limit, (seed & 2) == 0));
    }

    /// <summary>An odd seed gives release times.</summary>
    public static OpenShop Shop(int seed, int jobs, int machines, int limit)
    {
        var random = new Random(seed);
        return OpenShop.FromMatrix(Matrix(random, jobs, machines, limit), seed % 2 == 0 ? null : Matrix(random, jobs, machines, 2 * limit));
    }

    /// <summary>Every job and machine has the same load, made of few distinct durations: full of ties, and hard to pack.</summary>
    public static OpenShop TightShop(int seed, int size)
    {
        var random = new Random(seed);
        double[,] durations = new double[size, size];
        foreach (int duration in (int[])[2, 3, 3, 5, 7, 7, 11, 13])
        {
            int[] machines = Shuffled(random, size);
            for (int job = 0; job < size; job++)
            {
                durations[job, machines[job]] += duration;
            }
        }

        return OpenShop.FromMatrix(durations, Matrix(random, size, size, 3));
    }

    public static int[] Shuffled(Random random, int size)
    {
        int[] items = [.. Enumerable.Range(0, size)];
        random.Shuffle(items);
        return items;
    }

    public static double BruteForce(IProblem problem)
    {
        int[] items = [.. Enumerable.Range(0, problem.Size)];
        return Best(0);

        double Best(int depth)
        {
            double best = depth == items.Length ? problem.Cost(items) : double.PositiveInfinity;
            for (int i = depth; i < items.Length; i++)
            {
                (items[depth], items[i]) = (items[i], items[depth]);
                best = Math.Min(best, Best(depth + 1));
                (items[depth], items[i]) = (items[i], items[depth]);
            }

            return best;
        }
    }

    public static int[] Improved(ILocalSearch search, int[] solution, int seed)
    {
        int[] buffer = [.. solution];
        return buffer[..search.Improve(buffer, buffer.Length, new SearchContext(seed))];
    }

    public static Dictionary<string, double> Optima(string folder) => File.ReadLines(Repository.Data($"{folder}/optima.tsv"))
        .Skip(1).Select(line => line.Split('\t')).ToDictionary(row => row[0], row => double.Parse(row[1], CultureInfo.InvariantCulture));
}
