namespace AcoGen.Benchmarks;

/// <summary>Prints a table row by row, so that a long benchmark shows its results as they come.</summary>
internal static class Markdown
{
    public static void Header(params IEnumerable<string> titles)
    {
        Row(titles);
        Console.WriteLine("|---|" + string.Concat(titles.Skip(1).Select(_ => "--:|")));
    }

    public static void Row(params IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
