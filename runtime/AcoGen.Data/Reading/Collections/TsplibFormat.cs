using AcoGen.Data.Instances;
using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Problems;

namespace AcoGen.Data.Reading;

/// <summary>TSPLIB, and the other problems that borrow its keywords.</summary>
internal static class TsplibFormat
{
    public static Verdict Judge(Source source)
    {
        string type = TypeOf(source);
        return OtherProblem(type) is { } what ? Foreign.Refusal(source, Fit.Marked, $"{what} (TSPLIB, TYPE {type})")
            : type.Length > 0 || source.File.Extension is ".tsp" or ".atsp" ? new Verdict(Fit.Marked, () => Read(source))
            : Verdict.None;
    }

    /// <summary>The file's TYPE, which is TSP if it has the other keywords without it, and empty if it has none.</summary>
    public static string TypeOf(Source source)
    {
        TextInput input = source.File.Tokens();
        string type = "TSP";
        bool hasKeywords = false;
        for (int line = 0; line < Table.HeadRows && input.NextLine(); line++)
        {
            var keyword = TsplibKeyword.Read(input);
            type = keyword.Key == "TYPE" && !input.AtLineEnd ? keyword.ReadWord(input) : type;
            hasKeywords |= keyword.Key
                is "EDGE_WEIGHT_TYPE" or "EDGE_WEIGHT_SECTION" or "EDGE_DATA_SECTION" or "NODE_COORD_SECTION" or "TOUR_SECTION";
        }

        return hasKeywords ? type : "";
    }

    private static string? OtherProblem(string type) => type switch
    {
        "SOP" => "a sequential ordering problem",
        "HCP" or "HPP" => "a Hamiltonian cycle or path problem",
        "GTSP" or "AGTSP" => "a generalised travelling salesman problem",
        "PDTSP" or "TSPPD" => "a pickup and delivery problem",
        "OP" => "an orienteering problem",
        _ => null,
    };

    private static Instance Read(Source source)
    {
        TsplibFile file = TsplibReader.Read(source.File.Tokens());
        TspInstance tour = TspInstance.From(source.File.Title, file);
        return tour.Noting(
            tour.Tsp.Dimensions == 2 && Degrees.LookLikeDegrees(tour.Points!),
            "the coordinates may be degrees. If they are latitude and longitude, EDGE_WEIGHT_TYPE GEOM gives metres.");
    }
}
