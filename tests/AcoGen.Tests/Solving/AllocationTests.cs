using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime;
using System.Runtime.Loader;
using AcoGen.CompilerServices;
using AcoGen.Tests.Samples;
using AcoGen.Tests.Solvers;
using AcoGen.Tests.Variants;
using AcoGen.Threading;

namespace AcoGen.Tests.Solving;

/// <summary>The solvers run in a second copy of the assemblies, so that no other test can have paid for a first use on their behalf.</summary>
internal sealed class AllocationTests
{
    private static readonly Lazy<Func<string, string, int, long>> MeasureCold = new(() => new ColdContext()
        .LoadFromAssemblyName(typeof(AllocationTests).Assembly.GetName()).GetType(typeof(AllocationTests).FullName!)!
        .GetMethod(nameof(Measure), BindingFlags.Static | BindingFlags.NonPublic)!.CreateDelegate<Func<string, string, int, long>>());

    private static IEnumerable<TestCaseData> Cases => Scenario.WithEverySolver()
        .Where(test => test.Arguments is ["Mmas" or "SiAcs" or "SiBwas" or "Paco" or "Focused", _]
            or [_, Scenario { Name: "ties, 2-opt" }]);

    [Test]
    public void No_background_collection_can_disturb_a_count_of_allocated_bytes() =>
        Assert.That(GCSettings.LatencyMode, Is.EqualTo(GCLatencyMode.Batch));

    [TestCaseSource(nameof(Cases))]
    public void No_step_allocates_on_any_thread(string solver, Scenario scenario)
    {
        Assert.That(MeasureCold.Value(solver, scenario.Name, 2), Is.Zero, "On two threads");
        Assert.That(MeasureCold.Value(solver, scenario.Name, 1), Is.Zero, "On one thread");
    }

    [TestCaseSource(typeof(PublishedVariantTests), nameof(PublishedVariantTests.Names))]
    public void No_step_of_a_published_variant_allocates(string sample) => Assert.That(MeasureCold.Value(sample, null, 2), Is.Zero);

    [TestCaseSource(typeof(SharedVariantTests), nameof(SharedVariantTests.Cases))]
    public void No_step_of_a_shared_variant_allocates(string variant, Scenario scenario) =>
        Assert.That(MeasureCold.Value(variant, scenario.Name, 2), Is.Zero);

    [Test]
    public void Keeping_the_least_broken_solution_of_a_model_does_not_allocate([Values] bool searches)
    {
        var model = new TightRota(new(), early: 4);
        using var warm = new OnModels.Mmas(model, Options());
        using var solver = new OnModels.Mmas(model, Options());
        warm.Step();

        Assert.That(BytesOfSteps(solver), Is.Zero);

        SolverOptions Options() => new() { Ants = 2, Threads = 2, LocalSearch = searches ? () => new Descent(model) : null };
    }

    [Test]
    public void The_measurement_sees_an_allocation_on_a_worker()
    {
        using var meeting = new Barrier(2);
        int caller = Environment.CurrentManagedThreadId;
        using var solver = new OnTours.As(Examples.Points(8), new() { Ants = 2, Threads = 2, LocalSearch = () => new Meddler(Allocate) });

        Assert.That(BytesOfSteps(solver), Is.GreaterThan(100_000));

        void Allocate()
        {
            // Every worker takes part in a job that lasts.
            Thread.Sleep(2);
            meeting.SignalAndWait();
            GC.KeepAlive(Environment.CurrentManagedThreadId == caller ? null : new byte[10_000]);
        }
    }

    private static long Measure(string name, string scenario, int threads)
    {
        using IAntSolver solver = scenario is null ? PublishedVariantTests.Create(name, options: new() { Threads = threads })
            : SharedVariants.Published.Contains(name) ? SharedVariants.Create(name, Scenario.Named(scenario), threads: threads)
            : Scenario.Named(scenario).Create(name, change: options => options with { Threads = threads });
        return BytesOfSteps((SolverBase)solver);
    }

    private static long BytesOfSteps(SolverBase solver)
    {
        // On a busy machine the constructor leaves some of this for later.
        solver.CurrentRun.TryBuildTables();
        long[] bytes = new long[solver.Colony.Workers.Count];
        Action<int> subtractFromNow = worker => bytes[worker] = GC.GetAllocatedBytesForCurrentThread() - bytes[worker];
        Job before = new(subtractFromNow), after = new(subtractFromNow);
        solver.Colony.Workers.Run(before, items: 0);

        // Focused takes longer to reach every part of its schedule.
        solver.After(solver.Colony is ChangingColony or RoutingColony or ModelColony ? 1500 : solver.Colony is FocusedColony ? 400 : 32);
        solver.Colony.Workers.Run(after, items: 0);
        return bytes.Sum();
    }

    private sealed class ColdContext : AssemblyLoadContext
    {
        private static readonly string[] Own =
            ["AcoGen", "AcoGen.Tests", "CustomVariant", "JobOrder", "Knapsack", "PublishedVariants", "Timetable"];

        // Resolving a reference calls back into this class, which would allocate in the middle of a step.
        public ColdContext()
        {
            foreach (Assembly assembly in Own.Select(name => LoadFromAssemblyName(new(name))))
            {
                using var image = new PEReader(File.OpenRead(assembly.Location));
                foreach (TypeReferenceHandle type in image.GetMetadataReader().TypeReferences)
                {
                    assembly.ManifestModule.ResolveType(MetadataTokens.GetToken(type));
                }
            }
        }

        protected override Assembly? Load(AssemblyName name) =>
            Own.Contains(name.Name) ? LoadFromAssemblyPath(Assembly.Load(name).Location) : null;
    }
}
