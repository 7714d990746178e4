using System.Diagnostics;
using System.Text.Json.Nodes;

namespace RailRisk.Tests;

internal sealed record Measurement(string Name, double? Value, double? AtLeast = null, double? AtMost = null)
{
    /// <summary>Debian's NumPy, SciPy and OpenTURNS belong to the system's Python.</summary>
    private static readonly string Python = Environment.GetEnvironmentVariable("RAILRISK_PYTHON")
        ?? "/usr/bin/python3";

    /// <summary>
    /// The best of some runs, as the peers time themselves. The first also pays for compiling.
    /// </summary>
    public static double Seconds(Func<object> work, int runs = 4) =>
        Enumerable
            .Range(0, runs)
            .Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                work();
                return clock.Elapsed.TotalSeconds;
            });

    /// <summary>The "seconds" that a Python script prints as JSON; null if it cannot run.</summary>
    public static double? PeerSeconds(string script, params string[] arguments) =>
        File.Exists(script)
        && File.Exists(Python)
        && Repository.Run(".", [Python, script, .. arguments]) is { ExitCode: 0 } outcome
            ? (double)JsonNode.Parse(outcome.Output)!["seconds"]!
            : null;

    public static string OwnPeer(string name) => Repository.PathOf($"tests/RailRisk.Benchmarks/peers/{name}");

    /// <summary>The most memory that the command holds, in MB.</summary>
    public static double PeakMegabytes(params string[] arguments)
    {
        using Process process = Repository.Start(
            Repository.Root,
            ["dotnet", Repository.Command, .. arguments]
        );
        long peak = 0;
        try
        {
            for (; !process.WaitForExit(10); process.Refresh())
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            // It ended between the two calls.
        }

        return process.ExitCode == 0
            ? peak / 1e6
            : throw new InvalidOperationException(process.StandardError.ReadToEnd());
    }
}
