using static RailRisk.Tests.Measurement;

namespace RailRisk.Tests;

/// <summary>One hour of a 20 MW fire with layered smoke, on one core.</summary>
internal static class SmokeBenchmarks
{
    private static readonly DesignFire Fire = DesignFire.Tabulated([0, 300], [0, 20]);

    public static IEnumerable<Measurement> Run()
    {
        string peers = Environment.GetEnvironmentVariable("RAILRISK_PEERS") ?? "";
        foreach (int slope in (int[])[0, 15])
        {
            var tunnel = new Tunnel
            {
                Length = 6000,
                Area = 60,
                Height = 7.9,
                Slope = slope,
            };
            double own = Seconds(() => Hour(tunnel), runs: 40);
            double? peer = PeerSeconds(OwnPeer("two_layer_hour.py"), peers, $"{slope}");
            yield return new($"6 km at {slope} per mille, ms", 1000 * own);
            yield return new("  against two_layer.py, times", peer / own, AtLeast: 30);
        }

        double eighth = Seconds(() => Hour(TwinBores(57_000 / 8.0, passages: 22)));
        double whole = Seconds(() => Hour(TwinBores(57_000, passages: 176)));
        yield return new("Two bores of 57 km with 176 leaking passages, s", whole);
        yield return new("  against an eighth of that, times", whole / eighth, AtMost: 10);

        long before = GC.GetTotalAllocatedBytes();
        Hour(TwinBores(57_000, passages: 176));
        yield return new(
            "  all that it allocates, MB",
            (GC.GetTotalAllocatedBytes() - before) / 1e6,
            AtMost: 1000
        );

        string study = Repository.TestStudy("twin-bores");
        yield return new(
            "Assessing the twin bores of 9.5 km, s",
            Seconds(() => StudyFile.Assessment(study).Assess())
        );
        yield return new(
            "Assessing them at 57 km, peak MB",
            PeakMegabytes(
                "assess",
                study,
                "--set",
                "tunnel.length_m=57000",
                "--set",
                "tunnel.exit_spacing_m=323"
            ),
            AtMost: 1000
        );
    }

    private static Tunnel TwinBores(double length, int passages) =>
        new()
        {
            Length = length,
            Area = 41,
            Height = 6.5,
            Bores = 2,
            ExitSpacing = length / (passages + 1),
            CrossPassages = new() { LeakageArea = 0.01 },
            Profile = [new(0, 4), new(0.39 * length, -6.8)],
        };

    private static TunnelSmoke Hour(Tunnel tunnel) =>
        new TunnelFire
        {
            Tunnel = tunnel,
            Position = tunnel.Length / 2,
            Fire = Fire,
            SmokeModel = SmokeModel.Layered,
        }.Simulate(3600);
}
