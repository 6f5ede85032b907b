using System.IO.Compression;
using System.Text;

namespace AcoGen.Tests;

/// <summary>The ways in which editors, spreadsheets and shells save one and the same text.</summary>
internal static class SavedForms
{
    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["UTF-8 with a mark"] = text => Marked(Encoding.UTF8, text),
        ["UTF-16 with a mark"] = text => Marked(Encoding.Unicode, text),
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["big-endian UTF-16 with a mark"] = text => Marked(Encoding.BigEndianUnicode, text),
        ["big-endian UTF-16 without a mark"] = Encoding.BigEndianUnicode.GetBytes,
        ["UTF-32"] = text => Marked(Encoding.UTF32, text),
        ["Windows-1252"] = text => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes($"# Café\n{text}"),
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["no last line feed"] = text => Encoding.UTF8.GetBytes(text.TrimEnd('\n')),
        ["Ctrl-Z at the end"] = text => Encoding.UTF8.GetBytes($"{text}\u001A"),
        ["blank lines"] = text => Encoding.UTF8.GetBytes($"\n{text.ReplaceLineEndings("\n \n\n")}"),
        ["comments"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n# checked twice, 3\" off\n")),
        ["a title"] = text => Encoding.UTF8.GetBytes($"Plan for the spring\n\n{text}"),
        ["gzip"] = text => Gzip(Encoding.UTF8.GetBytes(text)),
        ["gzip of UTF-16"] = text => Gzip(Marked(Encoding.Unicode, text)),
    };

    public static IEnumerable<string> Names => Forms.Keys;

    public static byte[] Save(string text, string form) => Forms[form](text);

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>A seeded copy of a file with a few bytes changed, dropped, repeated, or replaced by a token that readers trip on.</summary>
    public static byte[] Damage(byte[] file, Random random)
    {
        string[] tokens =
            ["-1", "0", "NaN", "inf", "1e999", "2147483648", "9999", "\"", ",", ";", "\t", "\n", " ", "#", "1,234", "EOF", "°", "{", "x"];
        List<byte> bytes = [.. file];
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            int length = random.Next(5) == 0 ? bytes.Count - at : Math.Min(random.Next(8), bytes.Count - at);
            byte[] replacement = random.Next(4) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                2 => [.. bytes.GetRange(at, length), .. bytes.GetRange(at, length)],
                _ => Encoding.UTF8.GetBytes(tokens[random.Next(tokens.Length)]),
            };
            bytes.RemoveRange(at, length);
            bytes.InsertRange(at, replacement);
        }

        return [.. bytes];
    }

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
}
