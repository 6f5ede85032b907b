using AcoGen.Cli.Files;
using AcoGen.Cli.Instances;
using AcoGen.Numerics;

namespace AcoGen.Cli.Results;

/// <summary>The known solution that a run starts from, and that its result is measured against.</summary>
internal sealed record Baseline(int[] Solution, double Cost)
{
    public static Baseline Read(InputFile file, Instance instance, Terminal terminal)
    {
        var (solution, remark) = SolutionReader.ReadStart(file, instance, terminal);
        double cost = instance.Problem.Cost(solution);
        if (!double.IsFinite(cost) && instance.Complete(solution) is var whole && double.IsFinite(instance.Problem.Cost(whole)))
        {
            (solution, cost) = (whole, instance.Problem.Cost(whole));
            remark = $"what {file.Name} leaves out was added where it is cheapest.";
        }

        if (!double.IsFinite(cost))
        {
            throw new UsageException($"--initial: {file.Name} is infeasible: {remark ?? "it has no finite cost."}");
        }

        if (remark is not null)
        {
            terminal.Note(remark);
        }

        return new Baseline(solution, cost);
    }

    /// <summary>The share of this cost that another saves. A difference of rounding is none.</summary>
    public double Improvement(double cost) => Tolerance.IsLess(cost, Cost) ? (Cost - cost) / Cost : 0;
}
