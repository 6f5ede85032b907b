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

    public void Run(IRunner runner, ProgressLine? progress, CancellationToken cancellation)
    {
        var pending = new ConcurrentQueue<(Trial Trial, int Seed)>(_runs.Where(run => journal.Find(run.Trial, run.Seed) is null));
        using var abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Dictionary<int, Task> lanes = [];
        try
        {
            do
            {
                // A cluster gains and loses lanes with its workers.
                foreach (int lane in Enumerable.Range(0, runner.Lanes).TakeWhile(_ => !pending.IsEmpty && !abort.IsCancellationRequested))
                {
                    if (lanes.GetValueOrDefault(lane) is null or { IsCompletedSuccessfully: true })
                    {
                        lanes[lane] = Task.Factory.StartNew(
                            () => Work(runner, lane, pending, abort),
                            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
                    }
                }

                if (progress is { IsDue: true })
                {
                    progress.Show($"{Finished} of {Total} runs");
                }
            }
            while (!Task.WaitAll([.. lanes.Values], millisecondsTimeout: 100, CancellationToken.None));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private void Work(IRunner runner, int lane, ConcurrentQueue<(Trial Trial, int Seed)> pending, CancellationTokenSource abort)
    {
        try
        {
            while (!abort.IsCancellationRequested && lane < runner.Lanes && pending.TryDequeue(out var run))
            {
                if (runner.Run(run.Trial, run.Seed, lane, abort.Token) is { } record)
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
