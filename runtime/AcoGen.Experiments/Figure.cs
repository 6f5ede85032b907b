using System.Runtime.CompilerServices;
using AcoGen.Data;
using AcoGen.Experiments.Drawing;
using AcoGen.Experiments.Figures;
using AcoGen.Files;

namespace AcoGen.Experiments;

/// <summary>A picture of an experiment, a colony or a solution, to be saved as SVG or PNG.</summary>
public sealed class Figure
{
    private readonly Action<Picture> _draw;

    internal Figure(Action<Picture> draw) => _draw = draw;

    /// <summary>Whether SkiaSharp has native code for this machine, without which <see cref="Save"/> throws.</summary>
    public static bool IsSupported
    {
        // Inlined, this would load SkiaSharp for a caller that never draws.
        [MethodImpl(MethodImplOptions.NoInlining)]
        get => Picture.IsSupported;
    }

    /// <summary>
    /// Quality against time: for each configuration the median and the quartiles of its runs' excess over the optimum, or over the best
    /// cost found. There is a panel for each instance, and one for their mean.
    /// </summary>
    public static Figure OfCurves(ExperimentResults results)
    {
        ArgumentNullException.ThrowIfNull(results);
        return new(picture => CurvesFigure.Draw(picture, results.Grid));
    }

    /// <summary>A run's cost, entropy and branching factor, over heat maps of its trails: early, later and now.</summary>
    /// <param name="history">What has been recorded so far.</param>
    /// <param name="title">Goes above the panels.</param>
    /// <exception cref="ArgumentException">Nothing has been recorded.</exception>
    public static Figure OfTrails(TrailHistory history, string? title = null)
    {
        ArgumentNullException.ThrowIfNull(history);
        if (history.Samples is not [_, ..] samples)
        {
            throw new ArgumentException("No iteration has been recorded. Run solver.Solve(stop, history.Record) first.", nameof(history));
        }

        var maps = history.Maps();
        return new(picture => TrailsFigure.Draw(picture, title, samples, maps));
    }

    /// <summary>A tour or a fleet's routes on their map, an assignment, or a schedule's Gantt chart.</summary>
    /// <param name="problem">A <see cref="Tsp"/>, <see cref="Vrp"/>, <see cref="Qap"/> or <see cref="OpenShop"/>.</param>
    /// <param name="solution">As a solver gives it.</param>
    /// <param name="title">Goes before the cost.</param>
    /// <exception cref="ArgumentException">It is another kind of problem, or this is not one of its solutions.</exception>
    public static Figure OfSolution(IProblem problem, ReadOnlySpan<int> solution, string? title = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        int[] nodes = [.. solution];
        bool isSolution = problem switch
        {
            Vrp vrp => vrp.IsSolution(nodes),
            Tsp or Qap or OpenShop => nodes.Order().SequenceEqual(Enumerable.Range(0, problem.Size)),
            _ => throw new ArgumentException(
                $"Only a Tsp, Vrp, Qap or OpenShop can be drawn, and this is a {problem.GetType().Name}.", nameof(problem)),
        };

        return isSolution
            ? Of(SolutionView.Of(problem, nodes) with { Name = title })
            : throw new ArgumentException($"{Contracts.Guard.Show(nodes)} is not a solution of this problem.", nameof(solution));
    }

    /// <summary>The same for a problem from a file, with its names, units and clock times.</summary>
    /// <param name="convergence">The run that found it, to be drawn below.</param>
    /// <exception cref="ArgumentException">This is not one of its solutions.</exception>
    public static Figure OfInstance(Instance instance, ReadOnlySpan<int> solution, IEnumerable<SolveProgress>? convergence = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Of(SolutionView.Of(instance, instance.Checked(solution)) with { Convergence = [.. convergence ?? []] });
    }

    /// <summary>The pheromone of AS, MMAS and ACS, and of their strongly invariant twins, on one instance in two cost units.</summary>
    /// <param name="createSolver">Gives a solver of a variant and a normalization, on the instance with its costs times a factor.</param>
    /// <param name="scale">The factor of the second unit. That of the first is 1.</param>
    /// <param name="title">Goes above the panels.</param>
    public static Figure OfInvariance(
        Func<Variant, Invariance, double, IAntSolver> createSolver, double scale, int iterations, string title)
    {
        ArgumentNullException.ThrowIfNull(createSolver);
        return new(picture => new InvarianceFigure(createSolver, scale, iterations).Draw(picture, title));
    }

    /// <summary>Draws the figure, and replaces any file at one stroke.</summary>
    /// <param name="path">Ends in <c>.svg</c> or <c>.png</c>.</param>
    /// <exception cref="ArgumentException">It has another extension.</exception>
    /// <exception cref="PlatformNotSupportedException">SkiaSharp has no native code for this machine.</exception>
    public void Save(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (!Picture.IsPicturePath(path))
        {
            throw new ArgumentException($"A figure's file must end in .svg or .png, and '{path}' does not.", nameof(path));
        }

        if (!Picture.IsSupported)
        {
            throw new PlatformNotSupportedException("A figure needs SkiaSharp's native library, and it could not be loaded.");
        }

        AtomicFile.Write(path, Picture.Render(isSvg: path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase), _draw));
    }

    private static Figure Of(SolutionView view) => new(picture => SolutionFigure.Draw(picture, view));
}
