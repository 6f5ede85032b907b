using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Theorems;

/// <summary>Measures the count that docs/invariance.md gives.</summary>
[Explicit("It takes half a minute of processor time.")]
internal sealed class FloatingPointTests
{
    [Test]
    public void Long_runs_on_real_instances_are_identical(
        [Values("ts225", "d198")] string instance, [Values("As", "Mmas", "Acs")] string solver)
    {
        Tsp tsp = Tsplib.Read(Repository.Data($"tsplib/{instance}.tsp"));
        var rivals = new[] { (Name: "Si" + solver, Scale: 1), (Name: solver, Scale: 1000), (Name: solver, Scale: 0.3048) };

        int identical = Enumerable.Range(1, 10).Sum(seed => rivals.Count(rival =>
        {
            var options = new SolverOptions { Seed = seed, Ants = 10 };
            using IAntSolver first = Catalogue.Create(solver, tsp, options);
            using IAntSolver second = Catalogue.Create(rival.Name, tsp.Scaled(rival.Scale), options);
            return InvarianceCheck.Compare(first, second, iterations: 500).Verdict != InvarianceVerdict.Neither;
        }));

        Assert.That(identical, Is.EqualTo(30));
    }
}
