namespace AcoGen.Cli.Tables;

/// <summary>What the user has said about a table that cannot be read without it.</summary>
/// <param name="Columns">The value of <c>--columns</c>.</param>
/// <param name="DecimalMark">The value of <c>--decimal</c>.</param>
internal sealed record TableHints(string? Columns = null, char? DecimalMark = null);
