using static RailRisk.Tests.Measurement;

namespace RailRisk.Tests;

internal static class SurvivalBenchmarks
{
    public static SurvivalStudy Kwak => StudyFile.Survival(Repository.Study("survival-kwak"));

    public static IEnumerable<Measurement> Run()
    {
        SurvivalStudy study = Kwak;
        Model lambda = AsLambda(study);
        string peers = Path.Combine(
            Environment.GetEnvironmentVariable("RAILRISK_PEERS") ?? "",
            "survival_peers.py"
        );
        double? numpy = PeerSeconds(peers, "numpy", "5e7") / 5e7 * 1e9;
        double? openTurns = PeerSeconds(peers, "openturns", "5e6") / 5e6 * 1e9;
        double plain = Seconds(() => study.Simulate(200_000_000)) / 2e8 * 1e9;
        double scalar = Seconds(() => lambda.Simulate(50_000_000)) / 5e7 * 1e9;
        yield return new("RailRisk, ns a sample", plain);
        yield return new("RailRisk with a lambda, ns a sample", scalar);
        yield return new("NumPy, ns a sample", numpy);
        yield return new("OpenTURNS, ns a sample", openTurns);
        yield return new("Times NumPy", numpy / plain, AtLeast: 5);
        yield return new("Times OpenTURNS", openTurns / plain, AtLeast: 20);
        yield return new("Lambda, times NumPy", numpy / scalar, AtLeast: 1);

        // The true error, from many seeds, at a size where Sobol's is near 1e-4.
        const long Samples = 1 << 20;
        double[] values =
        [
            .. Enumerable
                .Range(1, 200)
                .Select(seed => study.Simulate(Samples, seed, SamplingMethod.Sobol).Mortality.Value),
        ];
        double mean = values.Average();
        double error = Math.Sqrt(values.Sum(value => Math.Pow(value - mean, 2)) / (values.Length - 1));
        yield return new("Sobol standard error at 2^20 samples", error, AtMost: 1e-4);
        yield return new(
            "Plain samples for 1e-4, over 2^20",
            mean * (1 - mean) / 1e-8 / Samples,
            AtLeast: 10
        );
        yield return new(
            "Peak MB for 1e9 samples",
            PeakMegabytes("survival", Repository.Study("survival-kwak"), "--samples", "1e9"),
            AtMost: 200
        );
    }

    /// <summary>The same model as a student would write it in a cell.</summary>
    private static Model AsLambda(SurvivalStudy study)
    {
        Input speed = new("Speed", study.WalkingSpeed);
        Input leave = new("Leave", study.DetectionTime);
        Input rescue = new("Rescue", study.RescueArrival);
        Input flashover = new("Flashover", study.FlashoverTime);
        return new([speed, leave, rescue, flashover], x =>
            x[flashover]
            + 3000 / 2.0
            - x[leave]
            - Math.Min(3000 / x[speed], x[rescue] + (3000 - x[speed] * x[rescue]) / (x[speed] + 2))
        );
    }
}
