using System.Text;
using AcoGen.Files;

namespace AcoGen.Data.Files;

/// <summary>What a file's content is wrapped in.</summary>
internal enum Container
{
    Text,
    Json,
    Xml,
    Workbook,
}

/// <summary>A file or a stream, decoded once so that it can be looked at before it is read.</summary>
/// <param name="Text">Empty for a workbook.</param>
internal sealed record InputFile(string Name, string Text)
{
    /// <summary>What had to be assumed to get at its content.</summary>
    public IReadOnlyList<Note> Notes { get; init; } = [];

    /// <summary>The bytes of a workbook.</summary>
    public byte[]? Workbook { get; init; }

    /// <summary>In lower case, and from under any <c>.gz</c>.</summary>
    public string Extension => Path.GetExtension(Unpacked(Name)).ToLowerInvariant();

    /// <summary>The name without folder or extension.</summary>
    public string Title { get => field ?? Path.GetFileNameWithoutExtension(Unpacked(Name)); init; }

    /// <summary>
    /// A table may start with a bracket too, as in <c>[km]</c> or <c>&lt;none&gt;</c>, so the next letters count as well.
    /// </summary>
    public Container Container => Workbook is not null ? Container.Workbook : Tokens().PeekAll().TrimStart('\u001E') switch
    {
        ['{' or '[', .. var rest] when rest.TrimStart() is [] or ['{' or '[' or '"' or '}' or ']' or '/', ..] => Container.Json,
        ['{' or '[' or '/', ..] when Extension.EndsWith("json", StringComparison.Ordinal) => Container.Json,
        ['/', '*', ..] text when text.TrimEnd() is [.., '}' or ']'] => Container.Json,
        ['<', '?' or '!', ..] => Container.Xml,
        ['<', ..] text when text.TrimEnd()[^1] == '>' || Extension is ".gpx" or ".kml" => Container.Xml,
        _ => Container.Text,
    };

    public static InputFile Read(Stream stream, string name, Encoding? codePage)
    {
        List<Note> notes = [];
        ArraySegment<byte> bytes = TextDecoder.ReadBytes(stream, name);
        ArraySegment<byte>? content = TextDecoder.IsZip(bytes) ? Archive.Unpack(bytes, name, note => notes.Add(new(name, note))) : bytes;
        if (content is null || TextDecoder.IsCompoundFile(bytes))
        {
            return new InputFile(name, "") { Workbook = [.. bytes] };
        }

        var (text, isGuessed) = TextDecoder.Decode(content.Value, name, codePage ?? DeclaredEncoding(content.Value));
        if (isGuessed)
        {
            notes.Add(new(name, "it is not Unicode, so it was read as windows-1252. If names look wrong, give its DataFile.CodePage."));
        }

        text = WithoutFence(text);
        return string.IsNullOrWhiteSpace(text)
            ? throw new InputFormatException(name, 0, "the file is empty.")
            : new InputFile(name, text) { Notes = notes };
    }

    /// <summary>A code page by its name, if there is one.</summary>
    private static Encoding? FindEncoding(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public InputFormatException Error(string cause) => new(Name, 0, cause);

    public TextInput Tokens() => new(Text, Name);

    public Stream ToStream() => new MemoryStream(Encoding.UTF8.GetBytes(Text));

    /// <summary>The code page that XML declares. A claim of Unicode is left to the bytes, as editors do not update it.</summary>
    private static Encoding? DeclaredEncoding(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("<?xml"u8) && bytes.IndexOf("?>"u8) is > 0 and var end
        && Encoding.ASCII.GetString(bytes[..end]).Split("encoding") is [_, var rest] && rest.Split('"', '\'') is [_, var name, ..]
        && !name.StartsWith("utf", StringComparison.OrdinalIgnoreCase)
            ? FindEncoding(name)
            : null;

    /// <summary>Text that was copied from Markdown may still have its fence. The lines keep their numbers.</summary>
    private static string WithoutFence(string text) =>
        text.StartsWith("```", StringComparison.Ordinal) && text.IndexOf('\n', StringComparison.Ordinal) is > 0 and var end
            ? text[end..].TrimEnd().TrimEnd('`')
            : text;

    private static string Unpacked(string name) => name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name;
}
