using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using AcoGen.Cli.Running;

namespace AcoGen.Cli.Bench;

/// <summary>Runs whatever a journal lacks of every trial with every seed.</summary>
internal sealed class Experiment(Trial[] trials, int seeds, Journal journal)
{
    // Seed by seed, so that an experiment that is cut short has covered its trials evenly.
    private readonly (Trial Trial, int Seed)[] _runs =
        [.. from seed in Enumerable.Range(1, seeds) from trial in trials.DistinctBy(trial => trial.Key) select (trial, seed)];

    public int Total => _runs.Length;

    public int Finished => _runs.Count(run => journal.Find(run.Trial, run.Seed) is not null);

    public RunRecord[] Results(Trial trial) =>
        [.. Enumerable.Range(1, seeds).Select(seed => journal.Find(trial, seed)).OfType<RunRecord>()];

    public void Run(int jobs, ProgressLine? progress, CancellationToken cancellation)
    {
        var pending = new ConcurrentQueue<(Trial Trial, int Seed)>(_runs.Where(run => journal.Find(run.Trial, run.Seed) is null));
        using var abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task[] workers = [.. Enumerable.Range(0, Math.Min(jobs, pending.Count)).Select(_ => Task.Factory.StartNew(
            () => Work(pending, abort), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        try
        {
            while (!Task.WaitAll(workers, millisecondsTimeout: 100, CancellationToken.None))
            {
                if (progress is { IsDue: true })
                {
                    progress.Show($"{Finished} of {Total} runs");
                }
            }
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private void Work(ConcurrentQueue<(Trial Trial, int Seed)> pending, CancellationTokenSource abort)
    {
        try
        {
            while (!abort.IsCancellationRequested && pending.TryDequeue(out var run))
            {
                if (run.Trial.Run(run.Seed, abort.Token) is { } record)
                {
                    journal.Add(run.Trial, run.Seed, record);
                }
            }
        }
        catch
        {
            abort.Cancel();
            throw;
        }
    }
}
