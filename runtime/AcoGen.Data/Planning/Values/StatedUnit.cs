namespace AcoGen.Data.Planning;

/// <summary>A unit of weight, volume or length that a heading names. <see cref="Tables.Clock"/> knows those of time.</summary>
/// <param name="Size">In kilograms, litres or kilometres.</param>
/// <param name="Spellings">Separated by spaces. Messages use the first.</param>
internal sealed record StatedUnit(string Kind, double Size, string Spellings)
{
    public const string Length = "length";

    private static readonly StatedUnit[] All =
    [
        new("weight", 0.001, "grams g gram grammes"),
        new("weight", 0.45359237, "lb lbs pound pounds"),
        new("weight", 1, "kg kgs kilo kilos kilogram kilograms"),
        new("weight", 1000, "tonnes t tonne ton tons tonnen"),
        new("volume", 1, "litres l litre liter liters"),
        new("volume", 28.316846592, "ft3 cuft"),
        new("volume", 100, "hl"),
        new("volume", 1000, "m3 cbm"),
        new(Length, 0.001, "metres m metre meter meters"),
        new(Length, 1, "km kms kilometre kilometres kilometer kilometers"),
        new(Length, 1.609344, "miles mi mile"),
    ];

    public string Name => Spellings.Split(' ')[0];

    public static StatedUnit? Named(string word) => Array.Find(All, unit => unit.Spellings.Split(' ').Contains(word));

    /// <summary>The last that a heading names, as units follow what they measure.</summary>
    public static StatedUnit? In(string heading)
    {
        string[] terms = HeadingWords.Of(heading);
        StatedUnit? last = terms.Select(Named).LastOrDefault(unit => unit is not null);
        return !terms.AnyIn("cubic cu") ? last : last?.Name == "metres" ? Named("m3") : terms.AnyIn("ft feet") ? Named("ft3") : last;
    }
}
