using System.Diagnostics;

namespace RailRisk.Tests;

/// <summary>The clone that is being tested.</summary>
internal static class Repository
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    /// <summary>The folder of other people's data and answers, which are not part of the project.</summary>
    public static string? ReferenceFolder =>
        Environment.GetEnvironmentVariable("RAILRISK_REFERENCE_DATA") is { Length: > 0 } folder
            ? folder
            : null;

    /// <summary>The command as built in the same configuration as the tests.</summary>
    public static string Command =>
        PathOf(
            $"src/RailRisk.Cli/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name}/net10.0/RailRisk.Cli.dll"
        );

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static string Study(string name) => PathOf($"data/studies/{name}.toml");

    /// <summary>A study that only tests and benchmarks use.</summary>
    public static string TestStudy(string name) => PathOf($"tests/fixtures/studies/{name}.toml");

    public static string Reference(string relative) => Path.Combine(ReferenceFolder!, relative);

    public static bool HasProgram(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder =>
                File.Exists(Path.Combine(folder, name)) || File.Exists(Path.Combine(folder, $"{name}.exe"))
            );

    /// <summary>
    /// Runs a program to its end. An argument like NAME=value before the program sets its environment.
    /// </summary>
    public static Outcome Run(string folder, params string[] command)
    {
        using Process process = Start(folder, command);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(25)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"It did not end: {string.Join(' ', command)}");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }

    public static Process Start(string folder, params string[] command)
    {
        string[][] variables =
        [
            .. command
                .TakeWhile(word => word.Contains('=', StringComparison.Ordinal))
                .Select(word => word.Split('=', 2)),
        ];
        var start = new ProcessStartInfo(command[variables.Length], command[(variables.Length + 1)..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string[] variable in variables)
        {
            start.Environment[variable[0]] = variable[1];
        }

        return Process.Start(start)!;
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "RailRisk.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public Outcome Succeeded() =>
        ExitCode == 0
            ? this
            : throw new InvalidOperationException($"Exit code {ExitCode}.\n{Output}\n{Error}");
}
