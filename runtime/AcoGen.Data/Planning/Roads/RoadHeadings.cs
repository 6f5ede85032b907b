using AcoGen.Data.Tables;

namespace AcoGen.Data.Planning;

/// <summary>Tells distances from driving times, by a column's heading or a matrix's corner.</summary>
internal static class RoadHeadings
{
    public const string DistanceWords = "distance distances dist km miles";
    public const string DurationWords = "duration durations time times minutes";

    public static bool IsTime(string heading) =>
        SpeaksOfTime(heading) && !Says(heading, $"{DistanceWords} speed cost departure arrival start end window");

    public static bool IsDistance(string heading) => !SpeaksOfTime(heading)
        && (Says(heading, $"{DistanceWords} entfernung distanz distancia") || StatedUnit.In(heading) is { Kind: StatedUnit.Length });

    public static bool IsCost(string heading) => IsDistance(heading) || Says(heading, "cost length weight");

    // A lone m is as likely to be metres.
    private static bool SpeaksOfTime(string heading) => Says(heading, $"{DurationWords} durée temps dauer fahrzeit tiempo")
        || HeadingWords.Of(heading).Any(term => term != "m" && double.IsFinite(Clock.MinutesIn(term)));

    private static bool Says(string heading, string words) => HeadingWords.Of(heading).AnyIn(words);
}
