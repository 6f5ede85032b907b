using AcoGen.Numerics;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Checkpoints;

/// <summary>
/// Files that release 2 saved in the middle of a run, for every engine and each phase of a tour. Every later release must open them, so
/// they are never saved again.
/// </summary>
internal sealed class Format2Tests : CheckpointFixture
{
    private const int HashedIterations = 150;

    private static readonly SavedRun[] Files =
    [
        new("tour-unsearched", "Focused", "grid, Lin-Kernighan", 0, 47.384823019828836, "975a41175b3f0409"),
        new("tour-descent", "Focused", "grid, Lin-Kernighan", 3, 44.21325014457502, "ade20698ec845973"),
        new("tour-filling", "Focused", "grid, Lin-Kernighan", 8, 44.21325014457502, "60a9f57ce90e3172"),
        new("tour-generations", "SiFocused", "ties, 2-opt", 91, 29, "5616fb062099a2e9"),
        new("tour-best-joined", "Focused", "asymmetric, Or-opt", 53, 18, "6fe96b16c3a55146"),
        new("tour-annealing", "Focused", "path, Or-opt", 598, 28, "ef4ba829e71219c8"),
        new("qap-filling", "Focused", "QAP flows", 1, 583, "0829977e333c7a49"),
        new("qap", "SiFocused", "QAP flows", 130, 562, "14e3f0c6fa0dce5e"),
        new("shop", "Focused", "open shop", 25, 57, "07b2d84b41080c87"),
        new("fleet-exploring", "Focused", "fleet, every constraint", 664, 148, "e4d53ccf21808c52"),
        new("fleet-recombining", "SiFocused", "fleet", 218, 122, "654137d4b95c928a"),
        new("order-descent", "Focused", "jobs", 4, 344, "5c9200a6576b7f37"),
        new("order", "Focused", "jobs", 900, 258, "83dc1a02def81be9"),
        new("order-interrupted", "Focused", "shortcuts", 701, 1632, "73f12a31d4e93d4e"),
        new("choices", "SiFocused", "choices", 900, 92, "dcdb090fdad9a989"),
        new("choices-interrupted", "Focused", "choices", 16728, 92, "9344a508ee90f2db"),
        new("sequence", "Focused", "sparse graph", 600, 80, "7f0121fcbf28d090"),
        new("sequence-interrupted", "Focused", "knapsack", 400, 97, "e7751443628770be"),
        new("slots", "Paco", "ties, 5 candidates", 12, 29, "6ab17e0cac520ca5"),
        new("slots-choices", "Paco", "choices", 12, 99, "1bbbb07c9b77a7d9"),
        new("mmas", "Mmas", "ties, 5 candidates", 12, 33, "c2c3e00c946a3b80"),
        new("mmas-order", "Mmas", "jobs", 12, 316, "18941802c0104069"),
        new("mmas-choices", "SiMmas", "choices", 12, 106, "be7990007a2285be"),
        new("mmas-ragged", "Mmas", "sparse graph", 12, 80, "4bd0344c0c6a9de0"),
        new("acs-fleet", "Acs", "fleet", 12, 122, "966f2116a6f4e1f7"),
    ];

    [TestCaseSource(nameof(Files))]
    public void A_checkpoint_of_format_2_opens_whole(SavedRun file)
    {
        using IAntSolver solver = file.Resume();
        solver.SaveCheckpoint(Saved);

        Assert.That((solver.Iterations, solver.BestCost), Is.EqualTo((file.Iterations, file.BestCost)));
        Assert.That(File.ReadAllBytes(Saved), Is.EqualTo(File.ReadAllBytes(file.Path)));
    }

    /// <summary>
    /// Two fields that changed places would be saved again as they were read, and only the rest of the run shows it. A deliberate change to
    /// an engine's search may change its hashes here, and nothing else may.
    /// </summary>
    [TestCaseSource(nameof(Files))]
    public void A_checkpoint_of_format_2_goes_on_as_the_run_that_saved_it(SavedRun file)
    {
        using IAntSolver solver = file.Resume();
        Hash64 sequence = default;
        for (int iteration = 0; iteration < HashedIterations; iteration++)
        {
            solver.Step();
            for (int ant = 0; ant < solver.Ants; ant++)
            {
                sequence.Add(solver.Solution(ant));
            }
        }

        Assert.That($"{sequence.Value:x16}", Is.EqualTo(file.SequenceHash));
    }

    /// <param name="SequenceHash">Of every ant's solution in the iterations that followed.</param>
    internal sealed record SavedRun(string Name, string Solver, string ScenarioName, long Iterations, double BestCost, string SequenceHash)
    {
        public string Path => Repository.File($"tests/AcoGen.Tests/Checkpoints/Format2/{Name}.checkpoint");

        public IAntSolver Resume()
        {
            IAntSolver solver = Scenario.Named(ScenarioName).Create(Solver);
            solver.LoadCheckpoint(Path);
            return solver;
        }

        public override string ToString() => Name;
    }
}
