using static RailRisk.Tests.Measurement;

namespace RailRisk.Tests;

internal static class SensitivityBenchmarks
{
    public static IEnumerable<Measurement> Run()
    {
        const int Samples = 1 << 18;
        SurvivalStudy study = SurvivalBenchmarks.Kwak;
        double ours = Seconds(() => study.SobolIndices(Samples), runs: 10);
        double? theirs = PeerSeconds(OwnPeer("sobol_peer.py"), $"{Samples}");
        yield return new("Sobol indices from 2^18 base samples, ms", 1000 * ours);
        yield return new("OpenTURNS, ms", 1000 * theirs);
        yield return new("Times OpenTURNS", theirs / ours, AtLeast: 10);

        Sweep Map() =>
            study.Sweep([
                study.Vary(s => s.EscapeDistance, 250, 3000, 25),
                study.Vary(s => s.RescueArrival, 300, 1500, 25, Aspect.ScaledMean),
            ]);
        yield return new("25 x 25 sweep, s", Seconds(Map), AtMost: 1);
        yield return new(
            "Its largest standard error",
            Map().Points.Max(point => point.Response.StandardError),
            AtMost: 0.001
        );
    }
}
