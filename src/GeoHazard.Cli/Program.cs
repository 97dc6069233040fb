using System.Runtime.InteropServices;
using System.Text;
using GeoHazard.Cli;

// SIGXFSZ: at a quota on file size the write then fails, as on a full disk, and the process lives to clean up.
// It comes first and is never released, since the start-up profile writes at both ends of the run.
_ = GCHandle.Alloc(OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create((PosixSignal)25, signal => signal.Cancel = true));
using var profile = StartupProfile.Start(args);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupted = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt);
return App.Run(args, new Terminal(Console.Out, Console.Error, ShowsProgress: !Console.IsErrorRedirected), interrupted.Token);

// The first signal lets the job stop and clean up; a second ends the process at once.
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interrupted.IsCancellationRequested;
    interrupted.Cancel();
}
