using System.Runtime.InteropServices;
using AcoGen.Cli;

// SIGXFSZ would end the process in the middle of a write. Without it the write fails, and is reported.
const PosixSignal FileTooLarge = (PosixSignal)25;
using PosixSignalRegistration? ignored =
    OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
return Tool.Run(args, Terminal.OfProcess());
