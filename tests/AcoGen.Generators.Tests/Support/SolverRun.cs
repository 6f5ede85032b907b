namespace AcoGen.Generators.Tests.Support;

internal static class SolverRun
{
    /// <summary>Runs a generated solver on the one of the <see cref="Fixtures"/> that it takes, and checks the result.</summary>
    public static void AssertSolves(Type solverType)
    {
        var problemType = solverType.GetConstructors().Single().GetParameters()[0].ParameterType;
        var problem = (IProblem)Activator.CreateInstance(problemType, problemType.Name == "Ring" ? [1.0] : [])!;
        using var solver = (IAntSolver)Activator.CreateInstance(solverType, problem, null)!;

        var result = solver.Solve(Stop.AfterIterations(6));

        int[] solution = [.. result.Solution];
        int length = problemType.Name.EndsWith("Pick", StringComparison.Ordinal) ? 3 : problem.Size;
        Assert.That(solution, Has.Length.EqualTo(length).And.Unique.And.All.InRange(0, problem.Size - 1), solverType.Name);
        Assert.That((result.Cost, result.Iterations), Is.EqualTo((problem.Cost(solution), 6)), solverType.Name);
    }
}
