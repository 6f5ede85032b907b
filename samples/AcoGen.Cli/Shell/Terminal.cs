using System.Diagnostics;
using System.Text;
using AcoGen.Data;

namespace AcoGen.Cli;

/// <summary>What a command sees of its process. Results go to <see cref="Out"/>, and everything else to <see cref="Error"/>.</summary>
/// <param name="IsInteractive">Whether <see cref="Error"/> is a screen, on which a line can be redrawn.</param>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Out, TextWriter Error, bool IsInteractive)
{
    /// <summary>Runs from the start of the command.</summary>
    public Stopwatch Clock { get; init; } = Stopwatch.StartNew();

    public static Terminal OfProcess()
    {
        var clock = Stopwatch.StartNew();
        return new Terminal(
            Console.OpenStandardInput,
            Console.IsOutputRedirected ? Utf8(Console.OpenStandardOutput()) : Console.Out,
            Console.IsErrorRedirected ? Utf8(Console.OpenStandardError()) : Console.Error,
            !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb")
        { Clock = clock };
    }

    /// <summary>A library's sentence, to follow "note:" or "error:".</summary>
    public static string AsClause(string sentence) => sentence is [var first, .. var rest] ? char.ToLowerInvariant(first) + rest : sentence;

    /// <summary>Users' text on one line, without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public void Note(IEnumerable<Note> notes)
    {
        foreach (Note note in notes)
        {
            Note(note.ToString());
        }
    }

    public void Note(string message) => Error.WriteLine($"note: {Printable(FlagWording.Of(message))}");

    public void Fail(string message) => Error.WriteLine($"error: {Printable(FlagWording.Of(message))}");

    private static StreamWriter Utf8(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };
}
