using AcoGen.Cli.Instances;
using AcoGen.Cli.Output;
using ScottPlot;

namespace AcoGen.Cli.Plots;

/// <summary>A solution, with the run's convergence curve below it.</summary>
internal static class SolutionFigure
{
    public const int Width = 1000;

    private const int CurveHeight = 260;

    public static void Save(OutputFile file, Instance instance, int[] solution, IReadOnlyList<SolveProgress> samples)
    {
        int height = instance switch
        {
            TourInstance tour => TourPanel.Height(tour),
            ShopInstance shop => GanttPanel.Height(shop),
            _ => AssignmentPanels.Height,
        };
        using var picture = new Picture(Width, height + CurveHeight);
        double cost = instance.Problem.Cost(solution);
        string name = Style.Caption(instance.Name);
        string title = $"{name}: {instance.Description}, {(instance is ShopInstance ? "makespan" : "cost")} " +
            (instance.Unit is null ? $"{cost:G10}" : TextReport.Cost(instance, cost));
        switch (instance)
        {
            case TourInstance tour:
                TourPanel.Draw(Titled(picture, title, height), tour, solution);
                break;
            case ShopInstance shop:
                GanttPanel.Draw(Titled(picture, title, height), shop, solution);
                break;
            case AssignmentInstance assignment:
                AssignmentPanels.Draw(picture, title, assignment.Qap, solution);
                break;
        }

        DrawCurve(picture.AddPanel(0, height, Width, CurveHeight), samples, cost, instance.Unit);
        picture.Save(file);
    }

    private static Plot Titled(Picture picture, string title, int height)
    {
        Plot plot = picture.AddPanel(0, 0, Width, height);
        plot.Title(title);
        plot.Layout.Fixed(new PixelPadding(100, 30, 55, 45));
        return plot;
    }

    private static void DrawCurve(Plot plot, IReadOnlyList<SolveProgress> samples, double finalCost, string? unit)
    {
        (double X, double Y)[] best = Series(sample => sample.BestCost) is { Length: > 0 } found ? found : [(0, finalCost)];
        if (Series(sample => sample.IterationBestCost) is { Length: > 1 } ants)
        {
            plot.Line(ants, Style.Grey, 1).LegendText = "Best of the iteration";
        }

        var curve = plot.Line(best, Style.Blue, 2);
        curve.ConnectStyle = ConnectStyle.StepHorizontal;
        curve.LegendText = "Best so far";
        plot.Dots([best[^1]], Style.Blue, 7);

        plot.Axes.Margins(0.02, 0.1);
        AxisLimits limits = plot.Axes.GetLimits();
        double last = Math.Max(best[^1].X, Math.Floor(best[0].X) + 1);
        plot.Axes.SetLimitsX(Math.Floor(best[0].X) - (0.01 * last), 1.01 * last);
        if (best[0].Y == finalCost && samples.All(sample => sample.IterationBestCost == finalCost) && finalCost > 0)
        {
            plot.Axes.SetLimitsY(0.98 * finalCost, 1.02 * finalCost);
        }
        else
        {
            plot.Axes.SetLimitsY(limits.Bottom, limits.Top);
        }

        plot.Axes.Bottom.UsePowersOfTen(0, last);
        plot.XLabel("Iteration");
        plot.YLabel(unit is null ? "Cost" : $"Cost ({unit})");
        plot.ShowLegend(Alignment.UpperRight).Orientation = Orientation.Horizontal;
        plot.Layout.Fixed(new PixelPadding(100, 30, 55, 15));

        (double, double)[] Series(Func<SolveProgress, double> cost) =>
            [.. samples.Where(sample => double.IsFinite(cost(sample))).Select(sample => (Math.Log10(sample.Iterations), cost(sample)))];
    }
}
