using AcoGen.Data.Files;
using AcoGen.Data.Planning;
using AcoGen.Data.Reading;

namespace AcoGen.Data;

/// <summary>
/// Reads a problem from a table, a workbook, a map, JSON or a research file. What is not certain is refused, with its cause.
/// </summary>
public static class InstanceReader
{
    /// <summary>Reads whichever problem a file holds.</summary>
    /// <param name="file">A path or a stream.</param>
    /// <exception cref="InputFormatException">A file is broken or ambiguous, or the options do not fit it.</exception>
    /// <exception cref="ArgumentException">An option is malformed, or two contradict each other.</exception>
    /// <exception cref="IOException">A file cannot be opened.</exception>
    public static Instance Read(DataFile file, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        using var scope = InvariantScope.Enter();
        options ??= new();
        InputFile input = file.Open();
        if (!options.HasFleet && options.FirstForTables is { } option)
        {
            throw new ArgumentException($"ReadOptions.{option} is for a fleet. Give one with {AnyFormat.FleetOptions}.");
        }

        Instance instance = options.HasFleet && !AnyFormat.HasOwnFleet(input) ? Planner.Read(input, options) : ReadAlone(input, options);
        if (options.Rounding is not null && instance is not VrpInstance { Vrp.Model.Travel.Lengths.Dimensions: > 0 })
        {
            throw input.Error("ReadOptions.Rounding is for a routing problem whose distances come from coordinates, which this is not.");
        }

        instance.GatherNotes(input);
        return instance;
    }

    /// <summary>Reads one tour or path: stops with their coordinates, a matrix, pairs, or TSPLIB.</summary>
    /// <inheritdoc cref="Read"/>
    public static TspInstance ReadTsp(DataFile file, ReadOptions? options = null) =>
        As<TspInstance>(Read(file, Insisting(options, ProblemKind.Tsp)), file);

    /// <summary>Reads a routing problem: a research file, or a table of stops with the fleet that the options give.</summary>
    /// <inheritdoc cref="Read"/>
    public static VrpInstance ReadVrp(DataFile file, ReadOptions? options = null) =>
        As<VrpInstance>(Read(file, Insisting(options, ProblemKind.Vrp)), file);

    private static ReadOptions Insisting(ReadOptions? options, ProblemKind kind) => (options ?? new()) with { Problem = kind };

    private static T As<T>(Instance instance, DataFile file)
        where T : Instance => instance as T ?? throw new InputFormatException(file.Name, 0, $"this is {instance.Description}.");

    /// <summary>A file that holds its whole problem. A research file has its own fleet, of which only the size may be changed.</summary>
    private static Instance ReadAlone(InputFile file, ReadOptions options)
    {
        Instance instance = AnyFormat.Read(file, options);
        if (options.FirstForTables is { } option)
        {
            throw file.Error($"ReadOptions.{option} is for a table of stops, and this file has its own fleet.");
        }

        if (instance is TspInstance { Tsp.Dimensions: 0 } matrix)
        {
            matrix.Columns = [.. matrix.Columns, matrix.DescribeCosts(file.Name)];
        }

        if (options.Vehicles is { } count)
        {
            ((VrpInstance)instance).SetVehicles(count, file.Error);
        }

        if (options is { Start: null, End: null, IsOpenEnded: false })
        {
            return instance;
        }

        return instance is TspInstance tour ? tour.WithEnds(options, file.Error) : throw file.Error(
            "ReadOptions.Start, ReadOptions.End and ReadOptions.IsOpenEnded are for tours and tables of stops, " +
            $"but this is {instance.Description}.");
    }
}
