using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RailRisk.Cli;

internal static class ChildProcess
{
    /// <summary>Runs a program to its end and collects what it prints.</summary>
    public static (int ExitCode, string Output, string Error) Capture(
        string program,
        params string[] arguments
    )
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, error.Result);
    }

    /// <summary>
    /// Runs a program on this terminal. Ctrl-C is left to it, and it does not outlive this process.
    /// </summary>
    public static int Attach(
        string program,
        string[] arguments,
        string folder,
        (string Name, string Value) variable
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            Environment = { [variable.Name] = variable.Value },
        };
        using Process process = Process.Start(start)!;
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
            signal.Cancel = true
        );
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ =>
            process.Kill(entireProcessTree: true)
        );
        process.WaitForExit();
        return process.ExitCode;
    }
}
