namespace AcoGen.Cli.Tables;

/// <summary>A row that is not blank, with its cells unquoted and trimmed.</summary>
/// <param name="Line">Where it starts, from 1.</param>
/// <param name="IsMarked">Whether it starts with an unquoted <c>#</c>, <c>//</c> or Markdown fence.</param>
internal sealed record TableRow(int Line, string[] Cells, bool IsMarked)
{
    /// <summary>Whether it is surely a comment. <c>#4</c> and <c>#Depot</c> may be names.</summary>
    public bool IsComment => IsMarked && !(Cells[0] is ['#', var next, ..] && char.IsLetterOrDigit(next));

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>A cell, which is empty past the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}
