using System.Text.Json;

namespace AcoGen.Cli.Tests;

/// <summary>What a command printed, and its exit status.</summary>
internal sealed record Outcome(int Status, string Out, string Error)
{
    public JsonElement Json => Out.Length > 0 ? JsonElement.Parse(Out) : throw new AssertionException($"Nothing was printed but: {Error}");

    public double Cost => Json.GetProperty("cost").GetDouble();

    public int[] Solution => [.. Json.GetProperty("solution").EnumerateArray().Select(node => node.GetInt32())];

    public string[] Labels => [.. Json.GetProperty("labels").EnumerateArray().Select(label => label.GetString())];

    /// <summary>A member of the JSON result, as text.</summary>
    public string this[string member] => Json.GetProperty(member).ToString();

    public void AssertRefused(string cause)
    {
        Assert.That(Error, Does.Contain(cause).And.Not.Contain("Exception"));
        Assert.That((Status, Out), Is.EqualTo((ExitStatus.BadInput, "")));
    }
}
