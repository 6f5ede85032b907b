using System.Globalization;
using AcoGen.Data.Files;
using AcoGen.Files;

namespace AcoGen.Data.Reading;

/// <summary>The first lines of a file, as numbers and words. It is enough to tell the formats apart that have no keywords.</summary>
internal sealed class Outline
{
    // Some collections start with pages of prose.
    private const int MostLines = 400;
    private const int MostNumbers = 512;
    private const int MostLetters = 200;

    public Outline(InputFile file)
    {
        TextInput input = file.Tokens();
        input.CommasSeparate = true;
        var numbers = new List<double>();
        int lines = 0;
        bool isSizeLine = false;
        for (; lines < MostLines && input.NextLine(); lines++)
        {
            int start = input.Bookmark.Position;
            ReadOnlySpan<char> line = input.RestOfLine;
            numbers.Clear();
            while (numbers.Count < MostNumbers && !input.AtLineEnd
                && double.TryParse(input.ReadToken(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            {
                numbers.Add(number);
            }

            if (numbers.Count == 0)
            {
                Words.Add(line[..Math.Min(line.Length, MostLetters)].ToString());
                continue;
            }

            if (Rows.Count == 0)
            {
                bool followsEmptyCell = start > 0 && file.Text[start - 1] is ',' or ';';
                Preamble = file.Text[..start];
                StartsWithSize = !followsEmptyCell && IsSize(numbers[0]);
                isSizeLine = StartsWithSize && numbers.Count <= 2 && input.AtLineEnd && !line.ContainsAny(",;|\t");
            }

            Rows.Add([.. numbers]);
        }

        IsWhole = lines < MostLines;
        IsSizesAndRows = isSizeLine && Words.Count == 0 && Rows.Count > 1 && Rows[1].Length > Rows[0].Length + 1;
    }

    /// <summary>The numbers that each line starts with, for the lines that start with one.</summary>
    public List<double[]> Rows { get; } = [];

    /// <summary>The other lines, without comments.</summary>
    public List<string> Words { get; } = [];

    /// <summary>All that comes before the first number, with its comments.</summary>
    public string Preamble { get; } = "";

    /// <summary>Whether the first number could count jobs or facilities.</summary>
    public bool StartsWithSize { get; }

    /// <summary>Whether it is bare numbers: one or two sizes, and then longer rows. No table starts so.</summary>
    public bool IsSizesAndRows { get; }

    /// <summary>Whether these are all the file's lines.</summary>
    public bool IsWhole { get; }

    public static bool IsSize(double number) => number >= 1 && double.IsInteger(number);

    public bool Mentions(string text) => Preamble.Contains(text, StringComparison.OrdinalIgnoreCase);

    public bool HasLine(string start) => Words.Exists(line => line.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether some rows, from one on, all pass a test. Those beyond the outline are given the benefit of the doubt.</summary>
    public bool HasBlock(int first, double count, Predicate<double[]> fits)
    {
        for (int row = first; row < first + count; row++)
        {
            if (row >= Rows.Count || !fits(Rows[row]))
            {
                return row >= Rows.Count && row > first + 1 && !IsWhole;
            }
        }

        return true;
    }
}
