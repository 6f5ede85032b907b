namespace AcoGen.Cli.Running;

/// <summary>The course of a run, thinned as it grows so that a night's run takes no more memory than a minute's.</summary>
internal sealed class Convergence
{
    private readonly List<SolveProgress> _samples = [];
    private SolveProgress? _last;

    public IReadOnlyList<SolveProgress> Samples => _last is { } last && last != _samples[^1] ? [.. _samples, last] : _samples;

    public void Record(SolveProgress progress)
    {
        // The curve has a logarithmic axis, on which this keeps about 230 points in each decade.
        if (_samples.Count == 0 || progress.Iterations - _samples[^1].Iterations > (progress.Iterations - _samples[0].Iterations) / 100)
        {
            _samples.Add(progress);
        }

        _last = progress;
    }
}
