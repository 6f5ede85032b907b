namespace AcoGen.Cli.Claims;

/// <summary>One of the paper's theorems, and what two runs in lockstep showed of it.</summary>
/// <param name="Needs">The least verdict under which it holds.</param>
internal sealed record Claim(int Theorem, string Algorithm, string Statement, InvarianceVerdict Needs, InvarianceReport Report)
{
    public bool Holds => Report.Verdict >= Needs;

    public string Finding => Report.Verdict switch
    {
        InvarianceVerdict.Strong => "same solutions, same state",
        InvarianceVerdict.Weak => "same solutions, different state",
        _ => $"solutions differ in iteration {Report.Iteration}{(Report.Ant is { } ant ? $", ant {ant + 1}" : "")}",
    };
}
