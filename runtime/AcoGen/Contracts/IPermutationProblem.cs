namespace AcoGen;

/// <summary>A problem whose solutions list every node once. It needs only a size and a cost.</summary>
public interface IPermutationProblem : IProblem
{
    /// <summary>What the colony learns. The default is <see cref="PheromoneOn.Positions"/>.</summary>
    PheromoneOn PheromoneOn => PheromoneOn.Positions;
}
