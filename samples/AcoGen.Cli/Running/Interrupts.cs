using System.Runtime.InteropServices;

namespace AcoGen.Cli.Running;

/// <summary>While it lives, the first Ctrl-C or SIGTERM asks the work to wind up. A later one ends the process as usual.</summary>
internal sealed class Interrupts : IDisposable
{
    /// <summary>Launchers such as <c>dotnet run</c> and <c>timeout</c> pass on a signal that their child has also received.</summary>
    private const long EchoMilliseconds = 1000;

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;
    private long _firstAt;

    public Interrupts() => _registrations =
        [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];

    public CancellationToken Token => _source.Token;

    // The source is left to the collector, since a handler may still be running.
    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext context)
    {
        long now = Environment.TickCount64;
        long first = Interlocked.CompareExchange(ref _firstAt, now, 0);
        context.Cancel = first == 0 || now - first < EchoMilliseconds;
        _source.Cancel();
    }
}
