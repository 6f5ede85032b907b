using System.Globalization;
using System.Text.RegularExpressions;

namespace AcoGen.Benchmarks;

internal static class Numbers
{
    public static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The number that follows the last match of a pattern in a program's output.</summary>
    public static double After(string pattern, string output) => Regex.Matches(output, pattern + @"\s*([0-9.eE+-]+)") is [.., var last]
        ? Parse(last.Groups[1].Value)
        : throw new InvalidDataException($"'{pattern}' is not in this output:\n{output}");

    public static double Median(IEnumerable<double> values) => values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    /// <summary>Of percentages.</summary>
    public static string MeanAndError(double[] values) => MeanAndError(values, "F2");

    public static string MeanAndError(double[] values, string format)
    {
        double mean = values.Average(), variance = values.Sum(value => Math.Pow(value - mean, 2)) / Math.Max(1, values.Length - 1);
        double error = Math.Sqrt(variance / values.Length);
        return $"{mean.ToString(format, CultureInfo.InvariantCulture)}% ± {error.ToString(format, CultureInfo.InvariantCulture)}";
    }
}
