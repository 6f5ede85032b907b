using System.Text.RegularExpressions;
using AcoGen.Data;

namespace AcoGen.Cli;

/// <summary>AcoGen.Data names the option that would settle a doubt. This puts its flag in the option's place.</summary>
internal static partial class FlagWording
{
    public static string Of(string message)
    {
        message = message.Replace("add areFullyLoaded", "add --fully-loaded", StringComparison.Ordinal)
            .Replace("with VrpInstance.ReplanFrom", "with --now", StringComparison.Ordinal);
        return message.Contains("ReadOptions.", StringComparison.Ordinal) || message.Contains("DataFile.", StringComparison.Ordinal)
            ? Setting().Replace(message, match => $"--{FlagOf(match.Groups["name"].Value)}{ValueOf(match.Groups["value"].Value)}")
            : message;
    }

    private static string FlagOf(string option) => option switch
    {
        "CodePage" => "encoding",
        "DecimalMark" => "decimal",
        "InstanceNumber" => "instance",
        "PairsAreOneWay" => "pairs",
        "IsOpenEnded" => "open",
        _ => string.Concat(option.Select((letter, index) => char.IsUpper(letter) && index > 0 ? $"-{letter}" : $"{letter}"))
            .ToLowerInvariant(),
    };

    private static string ValueOf(string value) => value switch
    {
        "" => "",
        "'.'" => " point",
        "','" => " comma",
        "true" => " one-way",
        "false" => " both",
        ['"', .. var text, '"'] => $" {text}",
        ['[', .. var list, ']'] => $" {list.Replace(", ", "+", StringComparison.Ordinal)}",
        _ => $" {value.ToLowerInvariant()}",
    };

    [GeneratedRegex("""\b(ReadOptions|DataFile)\.(?<name>[A-Z]\w+)( = (?<value>"[^"]*"|'.'|\[[^\]]*\]|\w+))?""")]
    private static partial Regex Setting();
}
