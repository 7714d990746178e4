using static RailRisk.Tests.Measurement;

namespace RailRisk.Tests;

internal static class ExplorationBenchmarks
{
    private static readonly string[] Ranges =
    [
        "tunnel.walkway_width_m=0.7:1.4",
        "tunnel.exit_spacing_m=250:500",
        "alarm.detection_time_s=60:240",
        "trains.Intercity.people=300:600",
        "trains.Intercity.fire.peak_mw=8:20",
        "fires.put_out_probability=0.3:0.7",
        "tunnel.area_m2=45:65",
        "traffic.time_to_stop_s=120:360",
    ];

    public static IEnumerable<Measurement> Run()
    {
        foreach (string name in new[] { "assessment-design", "assessment-yoo" })
        {
            yield return new(
                $"{name}: precision per second, times the release's",
                AgainstRelease(Repository.Study(name)),
                AtLeast: 4
            );
        }

        AssessmentStudy twin = AssessmentBenchmarks.Twin;
        yield return new(
            "A tornado of 8 inputs, s",
            Seconds(() => twin.Explore(Ranges).Tornado(), runs: 1),
            AtMost: 30
        );
        yield return new(
            "Three sliders, s",
            Seconds(() => twin.Explore(Ranges[..3]).Sliders().Chart(), runs: 1),
            AtMost: 60
        );
        yield return new(
            "Sobol indices of 8 inputs, s",
            Seconds(() => twin.Explore(Ranges).SobolIndices(), runs: 1),
            AtMost: 180
        );

        LineTunnel TunnelOf(int number)
        {
            double length = 800 + 180 * number;
            Tunnel tunnel = twin.Tunnel with
            {
                Length = length,
                Bores = length > 4000 ? 2 : 1,
                Profile = [new(0, 8), new(length / 2, -12)],
                Shafts = [],
            };
            return new($"Tunnel {number + 1}", 12_000 * number, twin with { Tunnel = tunnel });
        }

        yield return new(
            "A line of 50 tunnels of 0.8 to 9.6 km, s",
            Seconds(() => new RailwayLine(Enumerable.Range(0, 50).Select(TunnelOf)).Assess(), runs: 1),
            AtMost: 120
        );
    }

    /// <summary>
    /// Both as whole commands, turn and turn about. Null unless RAILRISK_RELEASE names the release's
    /// RailRisk.Cli.dll.
    /// </summary>
    private static double? AgainstRelease(string study)
    {
        const int Seeds = 30;
        if (Environment.GetEnvironmentVariable("RAILRISK_RELEASE") is not { Length: > 0 } release)
        {
            return null;
        }

        (double Risk, double Seconds) Assess(string command, int seed)
        {
            var result = System.Text.Json.Nodes.JsonNode.Parse(
                Repository
                    .Run(".", "dotnet", command, "assess", study, "--json", "--seed", $"{seed}")
                    .Succeeded()
                    .Output
            )!;
            return ((double)result["riskIndex"]!, (double)result["seconds"]!);
        }

        static double Precision(IEnumerable<(double Risk, double Seconds)> runs)
        {
            double mean = runs.Average(run => run.Risk);
            return 1
                / (runs.Average(run => run.Seconds) * runs.Average(run => Math.Pow(run.Risk / mean - 1, 2)));
        }

        var pairs = Enumerable
            .Range(1, Seeds)
            .Select(seed => (Own: Assess(Repository.Command, seed), Released: Assess(release, seed)))
            .ToArray();
        return Precision(pairs.Select(pair => pair.Own)) / Precision(pairs.Select(pair => pair.Released));
    }
}
