namespace AcoGen.Data.Instances;

/// <summary>A solution as its file lists it, before any repair.</summary>
/// <param name="Notes">Those on reading the file.</param>
/// <param name="IsStart">Whether it is to be repaired, and not judged as it stands.</param>
internal sealed record ListedSolution(Evaluation Listed, string FileName, IReadOnlyList<Note> Notes, bool IsStart)
{
    public SavedSolution For(Instance instance) => new(this, () =>
    {
        using var scope = InvariantScope.Enter();
        bool needsRepair = IsStart && !double.IsFinite(instance.Problem.Cost(Listed.Solution));
        var (solution, remark) = (needsRepair ? instance.Repair(Listed.Solution) : null) ?? Listed;
        return (solution, instance.Problem.Cost(solution), remark is null ? Notes : [.. Notes, new(FileName, remark)]);
    });
}
