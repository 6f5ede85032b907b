using System.Globalization;

namespace AcoGen.Colonies;

/// <summary>Saves a run, and loads it only into the run that it belongs to.</summary>
internal static class Checkpoint
{
    private const string DiscoveredSetting = "Discovered = ";

    // One fixed name, so that the next save clears away what a killed process left.
    public static void Save(string path, Action<Stream> write) => AtomicFile.Write(path, ".partial", write);

    public static void Write(Run run, Stream stream) => CheckpointFormat.Write(stream, IdentityOf(run.Colony), run.Save());

    /// <summary>Returns a checked state, and the colony for it: a new one if the file has other values for tunable defaults.</summary>
    public static (Colony Colony, RunState State) Read(Stream stream, string name, Colony colony, Func<Declaration, Colony>? createColony)
    {
        try
        {
            var (identity, state) = CheckpointFormat.Read(stream);
            CheckInstance(identity, colony);
            Declaration declaration = Resuming(identity, colony);
            CheckNumbers(state, colony.IsSigned);
            bool isKnown = identity.Fingerprint != 0 && identity.Fingerprint == colony.Problem.Fingerprint;
            state = SavedCosts.Check(state, colony, isKnown);
            colony = declaration == colony.Declaration ? colony : createColony!(declaration);
            if (state.IsStarted)
            {
                colony.Check(state);
            }

            return (colony, state);
        }
        catch (InvalidDataException exception)
        {
            throw CheckpointStreams.Refusal(name, exception);
        }
    }

    private static RunIdentity IdentityOf(Colony colony) =>
        new(colony.Size, colony.Problem.Fingerprint, SettingsOf(colony.Declaration, colony.LocalSearch))
        {
            SearchEffort = (colony.LocalSearch as IEffort)?.Effort ?? 0,
        };

    private static string[] SettingsOf(Declaration declaration, ILocalSearch? search)
    {
        string[] settings =
            [$"Algorithm = {declaration.Algorithm}", $"LocalSearch = {search?.GetType().Name ?? "none"}", .. declaration.Describe()];
        return declaration.Undiscovered is null ? settings : [.. settings, DiscoveredSetting + declaration.Discoveries];
    }

    private static void CheckInstance(RunIdentity saved, Colony colony)
    {
        // Format 1 hashed the sines of places on the globe, which differ between maths libraries. Their solutions' costs tell them apart.
        bool mayBeOnGlobe = saved.Version == 1 && colony.Problem is ITourProblem { Dimensions: 3 };
        if (saved.Size != colony.Size || (saved.Fingerprint != colony.Problem.Fingerprint && !mayBeOnGlobe))
        {
            throw new InvalidDataException("it was saved for another instance, or at another scale");
        }
    }

    /// <summary>
    /// Only what the user set must match the file. A default that has changed since, or a parameter that has been added,
    /// must not lock a checkpoint out.
    /// </summary>
    private static Declaration Resuming(RunIdentity saved, Colony colony)
    {
        Declaration declaration = WithSavedDiscoveries(colony.Declaration.AsDeclared, saved.Settings);
        declaration = WithSavedDepositor(declaration, saved.Settings);
        string[] own = SettingsOf(declaration, colony.LocalSearch);

        // NaN stands for a parameter that could have been set, and was not.
        foreach (string setting in saved.Settings.Except(own).Where(setting => !IsUnsetAndAbsent(setting, own) && !IsDiscovery(setting)))
        {
            if (WithSavedDefault(declaration, setting) is { } resuming)
            {
                declaration = resuming;
                continue;
            }

            string key = setting.Split(' ')[0];
            string instead = own.FirstOrDefault(other => other.Split(' ')[0] == key) ?? $"no {key}";
            throw new InvalidDataException($"it was saved with {setting}, and this solver has {instead}");
        }

        return declaration;
    }

    /// <summary>Null unless the setting is of a parameter that the user has left at its default.</summary>
    private static Declaration? WithSavedDefault(Declaration declaration, string setting)
    {
        if (setting.Split(" = ") is not [var name, var text] || !double.TryParse(text, CultureInfo.InvariantCulture, out double value))
        {
            return null;
        }

        return !Enum.TryParse(name, out Parameters parameter) ? declaration.ResumingOwn(name, value)
            : declaration.IsSet(parameter) ? null
            : declaration.Resuming(parameter, value);
    }

    /// <summary>A run that began without the problem's optional interfaces goes on without them.</summary>
    private static Declaration WithSavedDiscoveries(Declaration declaration, string[] saved)
    {
        if (declaration.Undiscovered is not { } undiscovered || saved.Any(IsDiscovery))
        {
            return declaration;
        }

        // A solver that names the problem's own class has nothing to discover, and only its Beta shows that it had the heuristic.
        bool hadHeuristic = undiscovered[Parameters.Beta] == 0 && !saved.Contains("Beta = 0");
        return hadHeuristic ? declaration : declaration.ResumingUndiscovered();
    }

    /// <summary>Releases 1 and 2 let the iteration's best deposit by default, and a run that they began goes on that way.</summary>
    private static Declaration WithSavedDepositor(Declaration declaration, string[] saved)
    {
        if (!declaration.IsScheduledByDefault)
        {
            return declaration;
        }

        Declaration former = declaration.ResumingIterationBest();
        return saved.Contains($"Algorithm = {former.Algorithm}") ? former : declaration;
    }

    private static bool IsDiscovery(string setting) => setting.StartsWith(DiscoveredSetting, StringComparison.Ordinal);

    private static bool IsUnsetAndAbsent(string setting, string[] own) =>
        setting.Split(" = ") is [var name, "NaN"] && !own.Any(other => other.StartsWith(name + " ", StringComparison.Ordinal));

    private static void CheckNumbers(RunState state, bool isSigned)
    {
        bool areSane = state.Iterations is >= 0 and < long.MaxValue / 2 && (state.IsStarted || state.Iterations == 0)
            && state is { IterationsSinceRestart: >= 0, IterationsSinceImprovement: >= 0 }
            && double.IsNormal(state.InitialTrail) && state.InitialTrail > 0
            && state.OtherTrails is >= 0 and < double.PositiveInfinity
            && (state.ReferenceValue >= 0 || double.IsInfinity(state.ReferenceValue) || (isSigned && state.ReferenceValue < 0));
        if (!areSane)
        {
            throw new InvalidDataException("it holds a number that no run can reach");
        }
    }
}
