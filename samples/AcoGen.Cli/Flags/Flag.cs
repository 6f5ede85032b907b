using System.CommandLine;
using System.Globalization;
using AcoGen.Data;

namespace AcoGen.Cli.Flags;

/// <summary>Declares flags whose errors say what the flag takes.</summary>
internal static class Flag
{
    /// <summary>About 30 years: far past any run, and well within a <see cref="TimeSpan"/>.</summary>
    private const double MaxSeconds = 1e9;

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string?> Text(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    public static Option<double?> Number(string name, string description) => Number(name, "X", description, "a number", _ => true);

    public static Option<double?> Number(string name, string valueName, string description, string expected, Func<double, bool> isValid) =>
        Parsed<double>(name, valueName, description, expected, text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) && isValid(value)
                ? value
                : null);

    public static Option<double?> Seconds(string name, string description) =>
        Number(name, "SECONDS", description, "a number of seconds, from 0 to 1e9", value => value is >= 0 and <= MaxSeconds);

    public static Option<double?> Scale(string description) =>
        Number("--scale", "G", description, "a factor from 1e-100 to 1e100", value => value is >= 1e-100 and <= 1e100);

    /// <summary>Applies the value of <see cref="Scale"/>.</summary>
    public static Instance InUnit(this Instance instance, double? scale)
    {
        try
        {
            return scale is { } factor ? instance.Scaled(factor) : instance;
        }
        catch (ArgumentException)
        {
            throw new UsageException($"--scale {scale} takes the costs of {instance.Name} out of the range of numbers.");
        }
    }

    public static Option<long?> Whole(string name, string description, long min = long.MinValue, long max = long.MaxValue)
    {
        string range = max < long.MaxValue ? $" from {min} to {max}" : min > long.MinValue ? $", {min} or more" : "";
        return Parsed<long>(name, "N", description, $"a whole number{range}", text =>
            long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out long value) && value >= min && value <= max
                ? value
                : null);
    }

    public static void AddAll(this Command command, params ReadOnlySpan<Option> options)
    {
        foreach (Option option in options)
        {
            command.Add(option);
        }
    }

    /// <summary>Those of some flags that were given, as words that parse to the same values.</summary>
    public static string[] Repeat(this ParseResult parsed, IEnumerable<Option> options) =>
    [
        .. from option in options
           let given = parsed.GetResult(option)
           where given is { Implicit: false }
           from word in given.Tokens.Select(token => $"{option.Name}={token.Value}").DefaultIfEmpty(option.Name)
        select word,
    ];

    private static Option<T?> Parsed<T>(string name, string valueName, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = valueName,
            CustomParser = result =>
            {
                T? value = parse(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name} takes {expected}, not '{result.Tokens[0].Value}'.");
                }

                return value;
            },
        };
}
