using AcoGen.Migration;
using AcoGen.Orleans.Clients;
using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans.Tests;

/// <summary>The package against silos in this process. The tool's tests kill real processes.</summary>
internal sealed class ClusterTests
{
    private static readonly IslandOptions Four = new() { Count = 4, Seed = 9, Interval = 10 };
    private static readonly Stop Short = Stop.AfterIterations(120);

    private Rig _rig;
    private byte[] _instance;

    private IClusterClient Client => _rig.Silos.Client;

    [OneTimeSetUp]
    public async Task StartSilos() => _rig = await Rig.StartAsync(silos: 2);

    [OneTimeTearDown]
    public async Task StopSilos() => await _rig.DisposeAsync();

    [SetUp]
    public void MakeInstance()
    {
        TestContext.CurrentContext.Random.NextBytes(_instance = new byte[40]);
        _rig.OptionsOf(0).CheckpointInterval = _rig.OptionsOf(1).CheckpointInterval = new WorkerOptions().CheckpointInterval;
        _rig.Builders.Clear();
        _rig.Creators.Clear();
    }

    [TearDown]
    public void Nothing_is_left_in_storage() => Assert.That(_rig.Records, Is.Empty);

    [Test]
    public async Task Islands_spread_evenly_share_their_workers_problem_and_give_the_in_process_result()
    {
        AssertAsInProcess(await SolveAsync(Short), Short);
        Assert.That(_rig.Builders, Is.Unique.And.Exactly(2).Items);
        Assert.That(_rig.Creators.CountBy(silo => silo).Select(count => count.Value), Is.EqualTo(new[] { 2, 2 }));
    }

    [Test]
    public async Task Targets_stagnation_and_a_known_solution_work_as_in_process()
    {
        SolveResult known = InProcess(Short);
        foreach (Stop stop in (Stop[])[Stop.AtCost(known.Cost), Stop.AfterStagnation(15), Stop.AfterIterations(0)])
        {
            AssertAsInProcess(await SolveAsync(stop), stop);
        }

        SolveResult warm = await SolveAsync(Stop.AfterIterations(1), options: Four with { Initial = known.Solution });
        Assert.That(warm.Solution, Is.EqualTo(known.Solution));
    }

    [Test]
    public async Task How_broken_a_reported_solution_is_survives_messages_and_storage()
    {
        Report report = new(double.PositiveInfinity, [0], 1, default, StopReason.Iterations, Maximize: false) { Grade = new(1.5, -7) };
        IRunGrain run = Client.GetGrain<IRunGrain>("broken");
        await run.Keep(Standing.Start.After([report]));
        Standing kept = await run.Read();
        await run.Clear(islands: 0);

        Assert.That(kept.Best.Grade, Is.EqualTo(report.Grade));
    }

    [Test]
    public async Task A_client_that_died_is_picked_up_where_it_was()
    {
        await DieAtAsync(60);
        List<long> seen = [];
        AssertAsInProcess(await SolveAsync(Short, progress => seen.Add(progress.Iterations)), Short);
        Assert.That(seen, Is.Not.Empty.And.All.GreaterThanOrEqualTo(50));
    }

    [Test]
    public async Task A_run_starts_over_if_storage_has_lost_an_island()
    {
        await DieAtAsync(60);
        GrainId island = _rig.Records.Keys.First(grain => grain.Type.ToString() == "island");
        await Client.GetGrain<IIslandGrain>(island).Clear();
        AssertAsInProcess(await SolveAsync(Short), Short);
    }

    [Test]
    public async Task Two_clients_with_one_run_both_get_its_result() =>
        Array.ForEach(await Task.WhenAll(SolveAsync(Short), SolveAsync(Short)), result => AssertAsInProcess(result, Short));

    [Test]
    public async Task A_client_that_leaves_does_not_take_the_run_from_another()
    {
        using CancellationTokenSource first = new(), second = new();
        long reached = 0, leftAt = long.MaxValue;
        Task<SolveResult> staying = Client.SolveAsync("ranking", _instance, Four, default, Observe, second.Token);
        SolveResult left = await Client.SolveAsync(
            "ranking", _instance, Four, default, _ => (Volatile.Read(ref reached) > 200 ? first : null)?.Cancel(), first.Token);
        Assert.That(_rig.Records, Has.Count.EqualTo(5));
        Volatile.Write(ref leftAt, left.Iterations);

        SolveResult stayed = await staying;
        Assert.That(stayed.Cost, Is.GreaterThanOrEqualTo(left.Cost));
        Assert.That(stayed.Iterations, Is.GreaterThan(left.Iterations));

        void Observe(SolveProgress progress)
        {
            Volatile.Write(ref reached, progress.Iterations);
            (progress.Iterations - 50 > Volatile.Read(ref leftAt) ? second : null)?.Cancel();
        }
    }

    [Test]
    public async Task A_client_returns_the_best_that_it_has_shown_though_the_cluster_has_lost_it([Values(10, long.MaxValue)] long interval)
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        _rig.OptionsOf(0).CheckpointInterval = _rig.OptionsOf(1).CheckpointInterval = TimeSpan.FromSeconds(0.02);
        double shown = 0;
        SolveResult result = await Client.SolveAsync("ranking", _instance, Four with { Interval = interval }, default, Observe, cancellation.Token);
        Assert.That(result.Cost, Is.GreaterThanOrEqualTo(shown).And.EqualTo(new Ranking(_instance).Cost(result.Solution)));
        Assert.That(shown, Is.Positive);

        void Observe(SolveProgress progress)
        {
            GrainId[] islands = [.. _rig.Records.Keys.Where(grain => grain.Type.ToString() == "island")];
            if (progress.Iterations >= 100 && islands.Length == 4 && !cancellation.IsCancellationRequested)
            {
                shown = progress.BestCost;
                Task.WaitAll(islands.Select(island => Client.GetGrain<IIslandGrain>(island).Clear()));
                cancellation.Cancel();
            }
        }
    }

    [Test]
    public void A_storage_that_keeps_losing_checkpoints_ends_the_run([Values(10, long.MaxValue)] long interval)
    {
        _rig.OptionsOf(0).CheckpointInterval = _rig.OptionsOf(1).CheckpointInterval = TimeSpan.FromSeconds(0.02);
        Assert.That(
            () => SolveAsync(Stop.AfterTime(TimeSpan.FromMinutes(1)), _ => _rig.Records.Clear(), Four with { Interval = interval }),
            Throws.TypeOf<ClusterException>().With.Message.Contains("has lost checkpoints of this run twice"));
    }

    [Test]
    public async Task An_instance_past_the_limit_of_a_message_arrives_whole()
    {
        byte[] huge = new byte[(100 << 20) + 12_345];
        new Random(1).NextBytes(huge);
        SolveResult result = await Client.SolveAsync("digest", huge, Four, Short);

        _instance = System.Security.Cryptography.SHA256.HashData(huge);
        AssertAsInProcess(result, Short);
    }

    [Test]
    public async Task A_long_leg_is_saved_and_seen_as_it_goes_and_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        _rig.OptionsOf(0).CheckpointInterval = _rig.OptionsOf(1).CheckpointInterval = TimeSpan.FromSeconds(0.02);
        double best = 0;
        SolveResult result =
            await Client.SolveAsync("ranking", _instance, Four with { Interval = long.MaxValue }, default, Observe, cancellation.Token);
        Assert.That(result.StopReason, Is.EqualTo(StopReason.Cancelled));
        Assert.That(result.Cost, Is.GreaterThanOrEqualTo(best).And.EqualTo(new Ranking(_instance).Cost(result.Solution)));
        Assert.That(best, Is.Positive);

        void Observe(SolveProgress progress)
        {
            if (_rig.Records.Count == 4 && !cancellation.IsCancellationRequested)
            {
                best = progress.BestCost;
                cancellation.Cancel();
            }
        }
    }

    [Test]
    public async Task A_run_with_no_time_still_has_a_solution()
    {
        SolveResult result = await SolveAsync(Stop.AfterTime(TimeSpan.Zero));
        Assert.That((result.StopReason, result.IsFeasible), Is.EqualTo((StopReason.Time, true)));
    }

    [Test]
    public async Task A_run_alone_is_the_plain_solvers_and_tells_its_improvements()
    {
        Stop stop = Stop.AfterStagnation(25);
        List<SolveProgress> here = [], there = [];
        using var solver = new RankingSolver(new Ranking(_instance), new() { Seed = 3 });
        SolveResult plain = solver.Solve(stop, here.Add);
        SolveResult alone = await Client.SolveAloneAsync("ranking", _instance, seed: 3, stop, there.Add);

        Assert.That((alone.Cost, alone.Iterations, alone.StopReason), Is.EqualTo((plain.Cost, plain.Iterations, plain.StopReason)));
        Assert.That(there.Select(Reached), Is.SubsetOf(here.Select(Reached)).And.Contain(Reached(here[0])));
        Assert.That(there.Select(progress => progress.Elapsed), Is.Ordered.And.All.GreaterThan(TimeSpan.Zero));
        Assert.That((there[^1].BestCost, there[^1].Elapsed), Is.EqualTo((alone.Cost, alone.Elapsed)));

        static (long, double) Reached(SolveProgress progress) => (progress.Iterations, progress.BestCost);
    }

    [Test]
    public async Task Runs_alone_at_one_time_take_a_thread_each()
    {
        using Cluster cluster = await Cluster.JoinAsync(Client, "ranking", CancellationToken.None);
        await Task.WhenAll(Enumerable.Range(1, 2).Select(seed =>
            LoneRun.SolveAsync(cluster, new(_instance), seed, Short, observer: null, CancellationToken.None)));
        Assert.That(_rig.Creators, Is.Unique.And.Exactly(2).Items);
    }

    [Test]
    public void A_worker_runs_only_what_it_has_registered() => Assert.That(
        () => Client.SolveAsync(typeof(RankingSolver).FullName, _instance, Four, Short),
        Throws.TypeOf<ClusterException>().With.Message.Contains("has no solver named"));

    [Test]
    public void A_failure_in_the_users_code_is_reported_and_not_retried()
    {
        Assert.That(
            () => Client.SolveAsync("ranking", [], Four, Short), Throws.TypeOf<ClusterException>().With.Message.Contains("no scores"));
        Assert.That(
            () => SolveAsync(Short, options: Four with { Initial = [1] }),
            Throws.TypeOf<ClusterException>().With.Message.Contains("not a solution"));
    }

    [Test]
    public async Task A_worker_of_another_version_refuses_the_client_and_the_others_do_the_run()
    {
        try
        {
            _rig.OptionsOf(0).Version = "0.9";
            AssertAsInProcess(await SolveAsync(Short), Short);
            Assert.That(_rig.Creators, Is.All.EqualTo(_rig.Silos.Silos[1].Name));

            _rig.OptionsOf(1).Version = "0.9";
            Assert.That(() => SolveAsync(Short), Throws.TypeOf<ClusterException>().With.Message.Contains("has version 0.9"));
        }
        finally
        {
            _rig.OptionsOf(0).Version = _rig.OptionsOf(1).Version = Need.OwnVersion;
        }
    }

    [Test]
    public async Task A_worker_that_joins_gets_islands_and_one_that_leaves_gives_them_back()
    {
        long? leftAt = null;
        Task<SolveResult> run = SolveAsync(Short, progress =>
        {
            if (progress.Iterations == 30)
            {
                _rig.Silos.StartAdditionalSiloAsync().Wait();
            }

            // The client asks who is there every two seconds, and a busy machine may need several rounds.
            if (progress.Iterations >= 30 && _rig.Creators.Distinct().Count() < 3)
            {
                Thread.Sleep(3000);
            }
            else if (progress.Iterations >= 70 && leftAt is null)
            {
                _rig.Silos.StopSiloAsync(_rig.Silos.Silos[2]).Wait();
                leftAt = progress.Iterations;
            }
        });

        AssertAsInProcess(await run, Short);
        Assert.That(leftAt, Is.LessThan(120));
        Assert.That(_rig.Creators.Distinct(), Has.Exactly(3).Items);
    }

    private Task<SolveResult> SolveAsync(Stop stop, Action<SolveProgress> observer = null, IslandOptions options = null) =>
        Client.SolveAsync("ranking", _instance, options ?? Four, stop, observer);

    private SolveResult InProcess(Stop stop) =>
        Islands.Solve(seed => new RankingSolver(new Ranking(_instance), new() { Seed = seed }), Four, stop);

    private void AssertAsInProcess(SolveResult actual, Stop stop)
    {
        SolveResult expected = InProcess(stop);
        Assert.That(
            (actual.Cost, actual.Iterations, actual.StopReason), Is.EqualTo((expected.Cost, expected.Iterations, expected.StopReason)));
        Assert.That(actual.Solution, Is.EqualTo(expected.Solution));
    }

    private async Task DieAtAsync(long iterations)
    {
        Task run = SolveAsync(Short, progress => ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(progress.Iterations, iterations));
        await run.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Assert.That(run.Exception?.InnerException, Is.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(_rig.Records, Has.Count.EqualTo(5));
    }
}
