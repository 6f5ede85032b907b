using AcoGen.Tests.Checkpoints;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Reference;

/// <summary>Focused works a trail out in closed form, when it is read. Here every trail is updated in every iteration instead.</summary>
internal sealed class FocusedTrailTests : CheckpointFixture
{
    // Every edge is a candidate, so the test does not depend on how candidates are chosen.
    private const int Candidates = 64;
    private const double Rho = 0.2, Lowest = 0.05;

    [Test]
    public void The_trails_are_those_of_MMAS_with_the_source_tour_depositing(
        [Values("Focused", "SiFocused")] string name, [Values] bool symmetric, [Values] bool searches)
    {
        // Too small for a population.
        Tsp tsp = Examples.Matrix(15, symmetric, limit: 1000);
        var graph = new TourGraph(tsp, Candidates, ownHeuristic: null);
        var options = new SolverOptions { Ants = 4, Candidates = Candidates, Evaporation = Rho, MinTrailRatio = Lowest };
        using IAntSolver solver = Catalogue.Create(name, tsp, options with { LocalSearch = searches ? () => new OrOpt(tsp) : null });
        var shares = Enumerable.Range(0, tsp.Size).SelectMany(from => graph.Listed(from).Select(to => (from, to)))
            .ToDictionary(edge => edge, _ => 1.0);
        var sources = new HashSet<string>();
        for (int iteration = 1; iteration <= 210; iteration++)
        {
            solver.After(1).SaveCheckpoint(Saved);
            int[] source = ReadSaved().State.Current.Nodes;
            sources.Add(string.Join(' ', source));
            var edges = graph.Edges(source).ToHashSet();
            foreach (var (from, to) in shares.Keys)
            {
                bool deposits = edges.Contains((from, to)) || (symmetric && edges.Contains((to, from)));
                shares[(from, to)] = Math.Max(Lowest, ((1 - Rho) * shares[(from, to)]) + (deposits ? Rho : 0));
            }

            // Definitions 14 and 20.
            double max = (name == "Focused" ? 1 / Rho : solver.ReferenceCost) / solver.BestCost;
            double error = shares.Max(trail => Math.Abs((solver.Pheromone(trail.Key.from, trail.Key.to) / max) - trail.Value));
            Assert.That(error, Is.LessThan(1e-6), $"After iteration {iteration}");
        }

        Assert.That(sources, Has.Count.GreaterThan(1), "Edges must enter and leave the source");
    }
}
