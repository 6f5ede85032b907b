using System.CommandLine;
using AcoGen.Cli.Defaults;
using AcoGen.Cli.Solvers;
using AcoGen.Data;

namespace AcoGen.Cli.Flags;

/// <summary>The flags that choose the algorithm, laid over the instance's defaults, a variant's published ones or a saved run.</summary>
internal sealed class AlgorithmFlags
{
    private const Parameters MaxMinOnly =
        Parameters.Beta | Parameters.Candidates | Parameters.Evaporation | Parameters.PBest | Parameters.RestartAfter;

    private readonly ChoiceFlag<Variant> _algorithm = new(
        "--algorithm",
        "The variant, with its published parameters. By default, the best configuration for the instance.",
        Array.ConvertAll(SolverTable.Variants, row => row.Name),
        Array.ConvertAll(SolverTable.Variants, row => row.Variant));

    private readonly ChoiceFlag<Invariance> _normalization =
        new("--normalization", "The pheromone's units.", Names.Normalizations.Names, Names.Normalizations.Values);

    private readonly ChoiceFlag<Depositor> _depositor =
        new("--depositor", $"Who deposits ({WithDepositors}).", Names.Depositors.Names, Names.Depositors.Values);

    private readonly Option<string?> _search = Flag.Text(
        "--local-search", "NAME",
        "none; for tours 2opt, oropt or lk; for fleets strings; for the QAP auto, 2opt or tabu; for the open shop constraint.");

    private readonly Dictionary<ParameterFlag, Option<double?>> _parameters =
        ParameterFlag.All.ToDictionary(flag => flag, Declare, (IEqualityComparer<ParameterFlag>)ReferenceEqualityComparer.Instance);
    private readonly Option[] _all;

    public AlgorithmFlags(Command command) =>
        command.AddAll(_all = [_algorithm, _normalization, _depositor, _search, .. _parameters.Values]);

    private static string WithDepositors => SolverTable.Having(row => row.HasChoiceOfDepositor);

    /// <summary>The flags as given, as a value of <c>--config</c>.</summary>
    public string Repeat(ParseResult parsed) => string.Join(' ', parsed.Repeat(_all).Select(word => word.Replace(" ", "")));

    public Configuration Configure(Instance instance, ParseResult parsed) => Overlay(
        _algorithm.In(parsed) is { } variant ? PublishedDefaults.For(variant, instance.Problem) : DefaultsFor(instance, parsed),
        instance,
        parsed);

    /// <summary>The saved run's configuration, which the flags may repeat but not change.</summary>
    public Configuration Continue(SavedRun saved, Instance instance, ParseResult parsed)
    {
        if (_algorithm.In(parsed) is { } variant)
        {
            saved.Require(_algorithm.Name, Names.Of(variant), Names.Of(saved.Variant));
        }

        string? search = instance.Searches().FirstOrDefault(search => search.SavedName == saved.SearchName)?.Name;
        Configuration defaults = (saved.Variant == Variant.MaxMinAntSystem ? instance.MaxMinDefaults(search) : null) ?? instance.Defaults();
        Configuration restored = saved.Restore(
            StartedFrom(defaults, saved, parsed) ? defaults : PublishedDefaults.For(saved.Variant, instance.Problem), instance.Searches());
        Configuration asked = Overlay(restored, instance, parsed);
        saved.Require(_normalization.Name, Names.Of(asked.Invariance), Names.Of(restored.Invariance));
        saved.Require(_depositor.Name, Names.Of(asked.Depositor), Names.Of(restored.Depositor));
        saved.Require(_search.Name, asked.Search.Name, restored.Search.Name);
        foreach (var (flag, option) in _parameters)
        {
            if (parsed.GetValue(option) is { } given && saved.Values.TryGetValue(flag.Parameter, out double value) && given != value)
            {
                saved.Require(flag.Name, $"{given}", double.IsNaN(value) ? null : $"{value}");
            }
        }

        return asked;
    }

    private static Option<double?> Declare(ParameterFlag flag) => flag.IsWhole
        ? Flag.Number(flag.Name, "N", flag.Help, "a whole number", value => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue)
        : Flag.Number(flag.Name, flag.Help);

    private static Search FindSearch(string name, Instance instance, Search tuned)
    {
        Search[] searches = tuned.IsBuiltIn ? [.. instance.Searches().Prepend(tuned).DistinctBy(search => search.Name)]
            : [Search.None, .. instance.Searches()];
        return searches.Prepend(tuned).FirstOrDefault(search => search.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException(
                $"--local-search takes one of {string.Join(", ", searches.Select(search => search.Name))} " +
                $"for {instance.Description}, not '{name}'.");
    }

    private static UsageException NotIn(Variant variant, string flag, string owners) =>
        new($"{Names.Of(variant)} does not have {flag}. Remove it, or choose with --algorithm a variant that does: {owners}.");

    /// <summary>Release 1 ran MMAS on a QAP or an open shop, so flags that only make sense for that still choose it.</summary>
    private Configuration DefaultsFor(Instance instance, ParseResult parsed)
    {
        Configuration defaults = instance.Defaults();
        string? search = parsed.GetValue(_search);
        bool asksForMaxMin = _depositor.In(parsed) is not null || _normalization.In(parsed) == Invariance.HyperCube
            || (search is not null && !search.Equals(defaults.Search.Name, StringComparison.OrdinalIgnoreCase))
            || _parameters.Any(pair => MaxMinOnly.HasFlag(pair.Key.Parameter) && parsed.GetValue(pair.Value) is not null);
        return (asksForMaxMin ? instance.MaxMinDefaults(search) : null) ?? defaults;
    }

    /// <summary>
    /// A checkpoint does not say whether its run began with <c>--algorithm</c>, which decides the default stop and, in format 1, how long
    /// a search works. So that flag's absence has a vote, as has each parameter that the defaults set and no flag does.
    /// </summary>
    private bool StartedFrom(Configuration defaults, SavedRun saved, ParseResult parsed)
    {
        bool[] votes =
        [
            _algorithm.In(parsed) is null,
            .. from flag in ParameterFlag.All
               where flag.Get(defaults.Options) is not null && parsed.GetValue(_parameters[flag]) is null
               select flag.Get(defaults.Options) == saved.Values.GetValueOrDefault(flag.Parameter, double.NaN),
        ];
        return defaults.Variant == saved.Variant && 2 * votes.Count(vote => vote) > votes.Length;
    }

    private Configuration Overlay(Configuration configuration, Instance instance, ParseResult parsed)
    {
        if (_depositor.In(parsed) is not null && !SolverTable.Of(configuration.Variant).HasChoiceOfDepositor)
        {
            throw NotIn(configuration.Variant, _depositor.Name, WithDepositors);
        }

        return configuration with
        {
            Options = SetParameters(configuration, parsed),
            Invariance = _normalization.In(parsed) ?? configuration.Invariance,
            Depositor = _depositor.In(parsed) ?? configuration.Depositor,
            Search = parsed.GetValue(_search) is { } name ? FindSearch(name, instance, configuration.Search) : configuration.Search,
        };
    }

    private SolverOptions SetParameters(Configuration configuration, ParseResult parsed)
    {
        if (parsed.GetValue<double?>("--p-best") is not null && parsed.GetValue<double?>("--min-trail-ratio") is not null)
        {
            throw new UsageException("--p-best and --min-trail-ratio both set the lower trail limit. Give one of them.");
        }

        SolverOptions options = configuration.Options;
        foreach (var (flag, option) in _parameters)
        {
            // ACS is defined with alpha = 1, so saying so asks for nothing new.
            bool isImplied = flag.Parameter == Parameters.Alpha && parsed.GetValue(option) == 1;
            if (parsed.GetValue(option) is { } value)
            {
                options = SolverTable.Of(configuration.Variant).Has(flag.Parameter) ? flag.Set(options, value)
                    : isImplied ? options
                    : throw NotIn(configuration.Variant, flag.Name, flag.VariantNames);
            }
        }

        return options;
    }
}
