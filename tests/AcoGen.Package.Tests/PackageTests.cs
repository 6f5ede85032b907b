using System.IO.Compression;
using AcoGen.Tests;
using static AcoGen.Package.Tests.Processes;

namespace AcoGen.Package.Tests;

/// <summary>Packs the packages, and uses them from a folder outside the checkout, with a package cache of its own.</summary>
internal sealed partial class PackageTests
{
    private const string Release1 = "53bbf3328d3f7c29d3641bcf8199dccad62bce0d";
    private const string Release2 = "585172a22a631ae5b0e9d3a3e56a0a71bcd69e87";

    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <InvariantGlobalization>true</InvariantGlobalization>
            <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
            <RestorePackagesPath>../cache</RestorePackagesPath>
            <!-- Other people's packages are taken from where the checkout's build has put them. -->
            <Restored>$([System.Environment]::GetFolderPath(SpecialFolder.UserProfile))/.nuget/packages</Restored>
            <RestoreFallbackFolders Condition="Exists('$(Restored)')">$(Restored)</RestoreFallbackFolders>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="AcoGen" Version="1.0.0-test" />
          </ItemGroup>
        </Project>
        """;

    private const string Program = """
        using AcoGen;

        var costs = new double[40, 40];
        for (int i = 0; i < 1600; i++)
        {
            costs[i / 40, i % 40] = 1 + (i * i % 101);
        }

        using var solver = new RouteSolver(Tsp.FromMatrix(costs), new() { Seed = 1, Threads = 2 });
        var result = solver.Solve(Stop.AfterIterations(500) | Stop.AfterTime(System.TimeSpan.FromSeconds(60)));
        System.Console.WriteLine($"{result.Cost}: {string.Join(' ', result.Solution)}");

        [AntColony<Tsp>(Variant.MaxMinAntSystem, Ants = 25, Alpha = 1, Beta = 2, Candidates = 16)]
        [UpdateRule(Depositor.IterationBest, Evaporation = 0.2, MinTrailRatio = 0.001)]
        [Normalization(Invariance.Strong)]
        public partial class RouteSolver;
        """;

    // The README's model, which is solved with the tour so that one native build serves both.
    private const string ModelRun = """
        using var rotas = new RotaSolver(new Rota(nurses: 6, days: 14, wishes: [(0, 5), (0, 6), (1, 5), (2, 5), (3, 12)]));
        var rota = await rotas.SolveAsync(Stop.AfterIterations(300));
        System.Console.WriteLine($"{rota.Cost}: {string.Join(' ', rota.Solution)}");
        """;

    private const string ClusterProgram = """
        using AcoGen;
        using AcoGen.Orleans;
        using Microsoft.Extensions.DependencyInjection;
        using Microsoft.Extensions.Hosting;
        using Orleans;
        using Orleans.Hosting;

        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.UseOrleans(silo => silo.UseLocalhostClustering(int.Parse(args[0]), gatewayPort: 0).AddMemoryGrainStorageAsDefault()
            .AddAntSolver("route", Build, Create));
        using var host = builder.Build();
        await host.StartAsync();

        var (instance, options, stop) = (new byte[] { 40 }, new IslandOptions { Count = 3 }, Stop.AfterIterations(50));
        var there = await host.Services.GetRequiredService<IClusterClient>().SolveAsync("route", instance, options, stop);
        var here = Islands.Solve(seed => Create(Build(instance), seed), options, stop);
        System.Console.WriteLine($"{there.Cost}: {string.Join(' ', there.Solution)}\n{here.Cost}: {string.Join(' ', here.Solution)}");

        static IAntSolver Create(Tsp tsp, long seed) => new RouteSolver(tsp, new() { Seed = seed });

        static Tsp Build(byte[] bytes)
        {
            var costs = new double[bytes[0], bytes[0]];
            for (int i = 0; i < costs.Length; i++)
            {
                costs[i / bytes[0], i % bytes[0]] = 1 + (i * i % 101);
            }

            return Tsp.FromMatrix(costs);
        }

        [AntColony<Tsp>(Variant.Focused)]
        public partial class RouteSolver;
        """;

    // Compiling the tool's libraries ahead of time would take a minute, and test nothing of ours.
    private const string OnlyOursAheadOfTime = """
        <Project>
          <Target Name="ExcludeLibraries" AfterTargets="_ComputeAssembliesToPostprocessOnPublish">
            <ItemGroup>
              <PublishReadyToRunExclude Include="@(ResolvedFileToPublish->HasMetadata('NuGetPackageId')->'%(Filename)%(Extension)')" />
            </ItemGroup>
          </Target>
        </Project>
        """;

    private string _folder = "";

    [OneTimeSetUp]
    public void PackAll()
    {
        _folder = Directory.CreateTempSubdirectory("acogen-package-").FullName;
        File.WriteAllText(At("ours.targets"), OnlyOursAheadOfTime);
        Pack(Repository.Root, "samples/AcoGen.Cli", "feed", "build", $"-p:CustomAfterMicrosoftCommonTargets={At("ours.targets")}");
        foreach (string library in (string[])["AcoGen", "AcoGen.Data", "AcoGen.Experiments", "AcoGen.Orleans"])
        {
            Pack(Repository.Root, $"runtime/{library}", "feed", "build");
        }
    }

    [OneTimeTearDown]
    public void DeleteFolder() => Directory.Delete(_folder, recursive: true);

    [Test]
    public void The_package_holds_the_runtime_and_the_analyzers_and_depends_on_nothing()
    {
        using ZipArchive package = ZipFile.OpenRead(At("feed/AcoGen.1.0.0-test.nupkg"));

        Assert.That(package.Entries.Select(entry => entry.FullName), Is.SupersetOf((string[])
        [
            "README.md", "LICENSE", "lib/net10.0/AcoGen.dll", "lib/net10.0/AcoGen.xml",
            "analyzers/dotnet/cs/AcoGen.Generators.dll", "analyzers/dotnet/cs/AcoGen.CodeFixes.dll", "buildTransitive/AcoGen.targets",
        ]));
        Assert.That(Manifest("AcoGen"), Does.Not.Contain("<dependency "));
    }

    /// <summary>The baseline is built from the history, so that it needs neither a feed nor a binary in the repository.</summary>
    [TestCase(Release1, "AcoGen")]
    [TestCase(Release2, "AcoGen")]
    [TestCase(Release2, "AcoGen.Orleans")]
    public void A_package_is_compatible_with_each_release(string commit, string package)
    {
        Extract(commit);
        Pack(At(commit), $"runtime/{package}", $"{commit}-feed", $"{commit}-build");

        Pack(
            Repository.Root, $"runtime/{package}", $"{commit}-validated", "build", "-p:EnablePackageValidation=true",
            $"-p:PackageValidationBaselinePath={At($"{commit}-feed/{package}.1.0.0-test.nupkg")}",
            "-p:ApiCompatEnableRuleCannotChangeParameterName=true");
    }

    [Test]
    public void A_tour_and_a_model_have_the_same_solutions_under_the_JIT_and_as_Native_AOT()
    {
        string app = WriteApp("app", Program.Replace("[AntColony<", $"{ModelRun}\n[AntColony<"));
        string readme = File.ReadAllText(Repository.File("README.md"));
        File.WriteAllText(At("app/Rota.cs"), "using System;\nusing AcoGen;\nusing AcoGen.Modeling;\n" + readme[readme.IndexOf("[AntColony<Rota>", StringComparison.Ordinal)..].Split("```")[0]);
        string output = Dotnet(app, "run");
        string[][] results = [.. output.Trim().Split('\n').Select(line => line.Split(": "))];
        Assert.That(results[0][1].Split(' ').Select(int.Parse).Order(), Is.EqualTo(Enumerable.Range(0, 40)));
        Assert.That((results[1][0], results[1][1].Split(' ').Length), Is.EqualTo(("1", 6 * 14)));

        if (!OperatingSystem.IsLinux() || !(File.Exists("/usr/bin/gcc") || File.Exists("/usr/bin/clang")))
        {
            Assert.Ignore("The JIT half passed. Native AOT is tested on Linux, where it needs gcc or clang.");
        }

        Dotnet(app, "publish", "-p:PublishAot=true", "-o", "native");
        Assert.That(Run(Path.Combine(app, "native", "App"), app), Is.EqualTo((0, output)));
    }

    [Test]
    public void A_wrong_declaration_fails_the_build_but_a_warning_that_release_2_did_not_give_stays_a_warning()
    {
        string program = Program.Replace("Evaporation = 0.2", "Evaporation = 2") + """

            [AntColony<Tsp>(Variant.AntSystem)]
            public partial class Guarded
            {
                [Deposit]
                private static double Amount(DepositContext c) => 1 / (c.Cost + float.Epsilon + 1e-3f);
            }
            """;

        var (status, output) = Run("dotnet", WriteApp("wrong", program), "build", "-warnaserror");

        Assert.That(status, Is.Not.Zero);
        Assert.That(output, Does.Match(@"Program.cs\(14,\d+\): error ACO\d+: .*Evaporation").And.Not.Contain("error CS"));
        Assert.That(output, Does.Contain("warning ACO036").And.Not.Contain("error ACO036"));
    }

    [Test]
    public void The_Orleans_package_brings_its_own_runtime_with_the_generator_and_gives_the_in_process_result()
    {
        Assert.That(Manifest("AcoGen.Orleans"), Does.Contain("id=\"AcoGen\" version=\"[1.0.0-test]\""));

        string[] lines = Dotnet(WriteApp("cluster", ClusterProgram, "AcoGen.Orleans"), "run", $"{Loopback.FreePort()}").Trim().Split('\n');
        Assert.That(lines, Has.Length.EqualTo(2).And.All.EqualTo(lines[0]).And.All.Match(@"^\d+:( \d+){40}$"));
    }

    [Test]
    public void The_tool_installs_and_solves_a_sample()
    {
        Dotnet(_folder, "tool", "install", "AcoGen.Cli", "--version", "1.0.0-test", "--source", At("feed"), "--tool-path", At("tool"));

        var (status, output) = Run(At("tool/acogen"), _folder, "solve", Repository.File("samples/data/stops.csv"), "--json", "--plot", "route.png");

        Assert.That((status, File.Exists(At("route.png"))), Is.EqualTo((0, true)), output);
        Assert.That(output, Does.Contain("\"labels\""));
    }

    private void Extract(string commit)
    {
        if (!Path.Exists(Repository.File(".git")) || Run("git", Repository.Root, "cat-file", "-e", commit).Status != 0)
        {
            Assert.Ignore("This checkout lacks the commit of the release. In a shallow clone, run 'git fetch --unshallow'.");
        }

        if (!Directory.Exists(At(commit)))
        {
            Assert.That(Run("git", Repository.Root, "archive", "--output", At($"{commit}.zip"), commit), Is.EqualTo((0, "")));
            ZipFile.ExtractToDirectory(At($"{commit}.zip"), At(commit));
        }
    }

    private void Pack(string root, string project, string feed, string build, params string[] more) => Dotnet(
        root, ["pack", project, "-o", At(feed), "--artifacts-path", At(build), "-p:Version=1.0.0-test", "-p:RunAnalyzers=false", .. more]);

    private string At(string path) => Path.Combine(_folder, path);

    private string Manifest(string name) => Packed(At($"feed/{name}.1.0.0-test.nupkg"), $"{name}.nuspec");

    private string WriteApp(string name, string program, string package = "AcoGen")
    {
        Directory.CreateDirectory(At(name));
        File.WriteAllText(At($"{name}/App.csproj"), Project.Replace("\"AcoGen\"", $"\"{package}\""));
        File.WriteAllText(At($"{name}/Program.cs"), program);
        return At(name);
    }
}
