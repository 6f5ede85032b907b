using System.CommandLine;
using AcoGen.Benchmarks;
using AcoGen.Benchmarks.Clusters;
using AcoGen.Benchmarks.Comparisons;
using AcoGen.Benchmarks.Fleets;
using AcoGen.Benchmarks.InProcess;
using AcoGen.Benchmarks.Micro;
using AcoGen.Benchmarks.Models;
using AcoGen.Benchmarks.Own;
using AcoGen.Benchmarks.Programs;

var sections = new Dictionary<string, Action<Bench>>
{
    ["models"] = ModelQuality.Run,
    ["models-large"] = LargeModels.Run,
    ["models-speed"] = ModelSpeed.Run,
    ["models-replan"] = Replanning.Run,
    ["own-large"] = _ => OwnSpeed.RunLarge(),
    ["own"] = OwnQuality.Run,
    ["own-others"] = OwnQuality.RunOthers,
    ["own-penalties"] = PenaltyQuality.Run,
    ["own-general"] = OwnQuality.RunGeneral,
    ["own-alternatives"] = OwnQuality.RunAlternatives,
    ["own-speed"] = OwnSpeed.Run,
    ["throughput"] = Throughput.Run,
    ["equal-iterations"] = Throughput.RunQuality,
    ["classic"] = ClassicVariants.Run,
    ["hooks"] = OwnRules.Run,
    ["tsp"] = Quality.RunTsp,
    ["lkh"] = Leaders.RunLkh,
    ["eax"] = Leaders.RunEax,
    ["atsp"] = Quality.RunAtsp,
    ["qap"] = Quality.RunQap,
    ["qap-hard"] = Assignments.RunHard,
    ["qaplib"] = Assignments.RunLibrary,
    ["openshop"] = Quality.RunOpenShop,
    ["openshop-large"] = LargeShops.Run,
    ["cvrp"] = Routing.RunCapacitated,
    ["solomon"] = Routing.RunSolomon,
    ["vrp-rich"] = Routing.RunRich,
    ["vrp-trips-sites"] = Routing.RunTripsAndSites,
    ["vrp-days"] = DayQuality.Run,
    ["vrp-days-settings"] = DaySettings.Run,
    ["vrp-rules"] = RuleQuality.Run,
    ["vrp-pairs"] = PairedStops.Run,
    ["vrp-large"] = Routing.RunLarge,
    ["filo"] = Routing.RunFilo,
    ["time-tours"] = TimeLimits.RunTours,
    ["time-fleets"] = TimeLimits.RunFleets,
    ["second-core"] = SecondCore.Run,
    ["islands"] = IslandQuality.Run,
    ["cluster-speed"] = ClusterCosts.RunSpeed,
    ["cluster-migration"] = ClusterCosts.RunMigration,
    ["cluster-failures"] = ClusterCosts.RunFailures,
    ["start-up"] = StartUp.Run,
    ["large"] = LargeInstances.Run,
    ["threads"] = Throughput.RunThreads,
    ["crowding"] = CrowdingBenchmark.Run,
    ["deadlines"] = DeadlineBenchmark.Run,
    ["contract"] = ContractBenchmark.Run,
    ["generator"] = _ => GeneratorBenchmark.Run(),
    ["specialisation"] = _ => SpecialisationBenchmark.Run(),
    ["micro"] = MicroBenchmarks.Run,
};

// The families are the parts of "models", so a run of all sections leaves them out.
string[] all = [.. sections.Keys];
foreach (var (name, family) in ModelQuality.Families)
{
    sections.Add(name, family);
}

var chosen = new Argument<string[]>("sections") { Description = "The tables to print. The default is all.", Arity = ArgumentArity.ZeroOrMore };
chosen.AcceptOnlyFromAmong([.. sections.Keys]);
var data = new Option<DirectoryInfo>("--data") { Description = "Holds tsplib/, qaplib/, openshop/ and the sets in vrp/, each with an optima.tsv, and models/, own/ and qap-hard/.", Required = true };
data.AcceptExistingOnly();
var seeds = new Option<int>("--seeds") { Description = "The runs to average.", DefaultValueFactory = _ => 5 };
var jobs = new Option<int>("--jobs") { Description = "How many time-limited, one-thread runs go on at once.", DefaultValueFactory = _ => 1 };
var seconds = new Option<double?>("--seconds") { Description = "Replaces the time limit on models and fleets, except in vrp-large." };
var noOrTools = new Option<bool>("--no-or-tools", "--no-cp-sat") { Description = "Leaves OR-Tools out on models and fleets." };
var (acotsp, acoqap, faco, lkh) = (Peer("--acotsp"), Peer("--acoqap"), Peer("--faco"), Peer("--lkh"));
var (eax, hgs, hgsVrptw, filo) = (Peer("--eax"), Peer("--hgs"), Peer("--hgs-vrptw"), Peer("--filo2"));
var ails = new Option<DirectoryInfo>("--ails") { Description = "The folder of AILS-II's classes, which need java." }.AcceptExistingOnly();
var tool = new Option<FileInfo>("--tool") { Description = "An installed acogen, in place of the one that is built here." }.AcceptExistingOnly();
var figures = new Option<DirectoryInfo>("--figures") { Description = "Where to save the plots of quality against time." }.AcceptExistingOnly();

var command = new RootCommand("Runs AcoGen beside other solvers, and prints Markdown tables.")
{
    chosen, data, seeds, jobs, seconds, noOrTools, acotsp, acoqap, faco, lkh, eax, hgs, hgsVrptw, filo, ails, tool, figures, ModelCommand.Create(),
};
command.SetAction(given =>
{
    using var bench = new Bench(given.GetRequiredValue(data).FullName, given.GetValue(seeds), given.GetValue(jobs))
    {
        Tool = given.GetValue(tool)?.FullName ?? Binaries.BuiltTool,
        Figures = given.GetValue(figures)?.FullName,
        Seconds = given.GetValue(seconds),
        HasOrTools = !given.GetValue(noOrTools),
        AcoTsp = given.GetValue(acotsp)?.FullName,
        AcoQap = given.GetValue(acoqap)?.FullName,
        FocusedAco = given.GetValue(faco)?.FullName,
        Lkh = given.GetValue(lkh)?.FullName,
        Eax = given.GetValue(eax)?.FullName,
        Hgs = given.GetValue(hgs)?.FullName,
        HgsVrptw = given.GetValue(hgsVrptw)?.FullName,
        Filo = given.GetValue(filo)?.FullName,
        Ails = given.GetValue(ails)?.FullName,
    };
    foreach (string section in given.GetValue(chosen) is [_, ..] some ? some : all)
    {
        Console.WriteLine($"\n## {section}\n");
        sections[section](bench);
    }
});
return command.Parse(args).Invoke();

static Option<FileInfo> Peer(string flag) =>
    new Option<FileInfo>(flag) { Description = "The path of that program. Without it, its column is left out." }.AcceptExistingOnly();
