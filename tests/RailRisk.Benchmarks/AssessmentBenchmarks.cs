using static RailRisk.Tests.Measurement;

namespace RailRisk.Tests;

internal static class AssessmentBenchmarks
{
    private static readonly string Path = Repository.Study("assessment-yoo");
    private static readonly AssessmentStudy Yoo = StudyFile.Assessment(Path);

    public static readonly AssessmentStudy Twin = StudyFile.Assessment(
        Repository.TestStudy("benchmark-tunnel")
    );

    /// <summary>As a whole command, with the browser's start.</summary>
    public static IEnumerable<Measurement> Reports()
    {
        using var scratch = new Scratch();
        Outcome Report() =>
            Repository
                .Run(
                    scratch.Folder,
                    "dotnet",
                    Repository.Command,
                    "report",
                    Repository.TestStudy("benchmark-tunnel"),
                    "--out",
                    "report.docx"
                )
                .Succeeded();
        yield return new("The twin bores reported in Word, s", Seconds(Report, runs: 1), AtMost: 120);
    }

    public static IEnumerable<Measurement> Run()
    {
        double six = Seconds(() => With(6000, 15).Assess());
        yield return new("One 6 km assessment, s", six, AtMost: 1);
        yield return new(
            "The twin bores of the best estimate, s",
            Seconds(() => Twin.Assess(), runs: 3),
            AtMost: 3
        );
        yield return new("Yoo's 300 cases, s", Seconds(AllCases, runs: 1), AtMost: 20);
        yield return new(
            "50 km against 6 km, times",
            Seconds(() => With(50_000, 15).Assess(), runs: 2) / six,
            AtMost: 8.3
        );
        yield return new(
            "50 km, peak MB",
            PeakMegabytes("assess", Path, "--set", "tunnel.length_m=50000"),
            AtMost: 1000
        );

        AssessmentStudy uncertain = Yoo with
        {
            FireRate = Gamma.FromMeanAndSd(0.012, 0.004),
            Events = Yoo.Events with { FansWork = Beta.FromMeanAndSd(0.9, 0.04) },
            Unknowns = new()
            {
                FireSize = Lognormal.FromMeanAndSd(1, 0.25),
                WalkingSpeed = Lognormal.FromMeanAndSd(1, 0.15),
            },
        };
        yield return new("Bands from 200 draws, s", Seconds(() => uncertain.Bands(200), runs: 1), AtMost: 60);
    }

    private static AssessmentStudy With(double length, double slope) =>
        Yoo with
        {
            Tunnel = Yoo.Tunnel with { Length = length, Slope = slope },
        };

    private static double[] AllCases() =>
        [
            .. from length in Steps.Even(2000, 6000, 5)
            from slope in Steps.Even(5, 25, 3)
            let first = With(length, slope).Assess()
            from fans in new[] { 0, 0.1, 0.5, 0.9, 1 }
            from against in new[] { 1, 0.9, 0.5, 0.1 }
            select first
                .Reassess(
                    first.Study with
                    {
                        Events = Yoo.Events with { FansWork = fans, AgainstAirflow = against },
                    }
                )
                .RiskIndex.Value,
        ];
}
