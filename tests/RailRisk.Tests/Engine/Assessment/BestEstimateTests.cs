using System.Text.Json.Nodes;

namespace RailRisk.Tests;

/// <summary>The two sets of assumptions, and what must hold under the best estimate.</summary>
public class BestEstimateTests
{
    private static readonly string DesignPath = Repository.Study("assessment-design");
    private static readonly AssessmentStudy Design = StudyFile.Assessment(DesignPath);

    private static readonly Gen<AssessmentStudy> Studies = Gen.Select(
        Between(1500, 3500),
        Between(-20, 20),
        Between(300, 900),
        Gen.Int[1, 2],
        Gen.Bool,
        Gen.Enum<TrainCategory>(),
        (length, slope, spacing, bores, hasFans, category) =>
            new AssessmentStudy
            {
                Tunnel = Design.Tunnel with
                {
                    Length = length,
                    Slope = slope,
                    ExitSpacing = spacing,
                    Bores = bores,
                },
                Trains =
                [
                    Design.Trains[0] with
                    {
                        People = 200,
                        Category = category,
                        Fire = KnownFire.Named("carleton-intercity"),
                    },
                ],
                FireRate = 0.04,
                Events = new() { PutOut = 0.5 },
                Fans = hasFans ? new() : null,
                StopZones = 2,
            }.Under(Assumptions.BestEstimate)
    );

    private static readonly int Cases = Environment.GetEnvironmentVariable("RAILRISK_FULL_TESTS") is null
        ? 3
        : 12;

    [Fact]
    public void A_file_without_the_key_has_the_papers_set_and_says_what_that_leaves_out()
    {
        Assert.Equal(Design, StudyFile.Assessment(DesignPath, "assumptions=papers"));
        Mentions(
            Assert
                .Single(Design.Assess(4).CodedWarnings, warning => warning.Code == WarningCode.EffectsLeftOut)
                .Text,
            "smoke slowing people",
            "other trains"
        );
        Assert.False(Design.Under(Assumptions.BestEstimate).Assess(4).HasWarning(WarningCode.EffectsLeftOut));
    }

    [Fact]
    public void Any_key_overrides_its_part_of_the_set_even_with_the_papers_value()
    {
        AssessmentStudy study = StudyFile.Assessment(
            DesignPath,
            "assumptions=best-estimate",
            "evacuation.smoke_slowing=none",
            "evacuation.door_flow_per_m_s=hydraulic"
        );
        Assert.Equal(
            (SmokeSlowing.None, null, false),
            (study.Evacuation.Slowing, study.Evacuation.DoorFlow, study.Events.RunsOn)
        );
        Assert.Equal((0.05, SmokeModel.Layered), (study.Evacuation.ReducedMobility, study.SmokeModel));
        Assert.Equal(Design, study.Under(Assumptions.Papers));
    }

    [Fact]
    public void A_mirrored_tunnel_has_the_same_risk() =>
        ForAll(
            Studies,
            study =>
            {
                Tunnel tunnel = study.Tunnel with { RescuePoints = [new(500) { Length = 300 }] };
                Tunnel mirror = RandomTunnels.Mirrored(tunnel) with
                {
                    RescuePoints = [new(tunnel.Length - 500) { Length = 300 }],
                };
                Assessment assessment = (study with { Tunnel = tunnel, Fans = new() }).Assess(16);
                Close(
                    assessment.RiskIndex.Value,
                    assessment.Reassess(assessment.Study with { Tunnel = mirror }).RiskIndex.Value,
                    0.01
                );
            },
            Cases
        );

    [Fact]
    public void A_safer_walkway_door_or_spacing_does_not_raise_the_risk() =>
        ForAll(
            Studies,
            study =>
            {
                Tunnel tunnel = study.Tunnel;
                Assessment before = study.Assess(16);
                AssessmentStudy[] safer =
                [
                    study with
                    {
                        Tunnel = tunnel with { WalkwayWidth = 1.2 },
                    },
                    study with
                    {
                        Tunnel = tunnel with { ExitWidth = 2 },
                    },
                    study with
                    {
                        Tunnel = tunnel with { ExitSpacing = tunnel.ExitSpacing / 2 },
                    },
                    study with
                    {
                        Trains = [study.Trains[0] with { DoorsPerCar = 2 }],
                    },
                ];
                Assert.All(safer, one =>
                    Near(
                        before.RiskIndex.Value,
                        AtLeast(before.Reassess(one).RiskIndex, before.RiskIndex.Value)
                    )
                );
            },
            Cases
        );

    [Fact]
    public void A_measure_that_backfires_is_explained()
    {
        // An exit with a narrow door lies just short of the portal, and people take it.
        AssessmentStudy study = PlainStudy.Plain with
        {
            Tunnel = PlainStudy.Plain.Tunnel with { Length = 300, ExitWidth = 0.6 },
            Trains = [PlainStudy.Car with { People = 400, DoorsPerCar = 6 }],
            Smoke = UniformSmoke.Of(SmokeQuantity.CarbonMonoxide, 1500),
        };
        AssessmentStudy withExits = study with { Tunnel = study.Tunnel with { ExitPositions = [5, 295] } };
        DesignComparison comparison = study
            .Assess()
            .Compare([new("Exits", withExits)], new() { ValueOfLife = 1 });
        Mentions(
            Assert
                .Single(comparison.CodedWarnings, warning => warning.Code == WarningCode.MeasureRaisesRisk)
                .Text,
            "Exits:",
            "queue"
        );
    }

    [SlowFact]
    public void The_interval_covers_a_long_runs_value()
    {
        AssessmentStudy study = (Design with { Trains = [Design.Trains[0] with { People = 80 }] }).Under(
            Assumptions.BestEstimate
        );
        Assessment longRun = study.Assess(2000, seed: 0);
        using var monitor = new WorkMonitor("", null, default);
        Findings first = AssessmentPipeline.Run(study, new(16, 1), monitor);
        int covered = Enumerable
            .Range(1, 200)
            .Count(seed =>
                AssessmentPipeline
                    .Run(study, new(32, seed), monitor, first)
                    .Risk.RiskIndex.Contains(longRun.RiskIndex.Value)
            );
        Assert.InRange(covered, 180, 199);
    }

    /// <summary>A replay follows each person alone, and an assessment sixteen at a time.</summary>
    [Fact]
    public void A_replay_has_the_deaths_of_the_sample_nearest_the_mean() =>
        ForAll(
            Studies,
            study =>
            {
                Assessment assessment = study.Assess(16);
                Close(1, assessment.Scenarios.Sum(one => one.Share));
                Close(
                    assessment.RiskIndex.Value,
                    assessment.Scenarios.Sum(one => one.Frequency * one.Deaths.Value)
                );
                foreach (AssessedScenario scenario in assessment.Scenarios.Take(4))
                {
                    IncidentResult replay = scenario.Replay();
                    double nearest = replay
                        .Deaths.Values.Where(deaths => deaths > 0)
                        .Min(deaths => Math.Abs(deaths - replay.MeanDeaths.Value));
                    Close(nearest, Math.Abs(replay.Explanation.Casualties.Count - replay.MeanDeaths.Value));
                    Near(replay.MeanDeaths.Value, scenario.Deaths, 4 * replay.MeanDeaths.StandardError);
                    Mentions(Views.Text(Views.Of(scenario)), "a typical one of", "Their dose is CO");
                }
            },
            Cases
        );

    [Fact]
    public async Task The_design_examples_verdict_does_not_hold_and_each_case_is_a_separate_assessment()
    {
        async Task<JsonNode> Assess(params string[] more) =>
            JsonNode.Parse((await Command(["assess", DesignPath, "--json", .. more])).Succeeded().Output)!;
        JsonNode tried = await Assess("--robustness");
        JsonNode Case(string words) =>
            tried["robustness"]!
                .AsArray()
                .Single(one => ((string)one!["assumption"]!).Contains(words, StringComparison.Ordinal))!;

        Assert.False((bool)tried["verdictHolds"]!);
        Assert.Equal("intolerable", (string)Case("Fridolf")["zone"]!);
        Close(13, (double)Case("Fridolf")["riskIndex"]! / (double)tried["riskIndex"]!, 0.1);
        Assert.Equal(
            (double)(await Assess("--set", "evacuation.smoke_slowing=fridolf"))["riskIndex"]!,
            (double)Case("Fridolf")["riskIndex"]!
        );
        Assert.Equal(
            (double)(await Assess("--set", "assumptions=best-estimate"))["riskIndex"]!,
            (double)Case("best estimate")["riskIndex"]!
        );
        Assert.Matches(
            @"^ALARP under \d of 10 alternatives; intolerable if ",
            (string)tried["robustnessSummary"]!
        );
    }

    [Fact]
    public void A_verdict_holds_where_nobody_can_be_harmed() =>
        Mentions(
            PlainStudy.Plain.Assess(4).Robustness() is { VerdictHolds: true } robustness
                ? robustness.ToString()
                : "",
            "Acceptable under all"
        );

    [Theory]
    [InlineData(22, "22 times over the limit")]
    [InlineData(1.004, "1.004 times over the limit")]
    [InlineData(0.045, "4.5 % of the limit")]
    public void A_verdict_says_how_far_from_the_limit_it_is(double ratio, string words) =>
        Mentions(
            new Risk([new Scenario("Fire", ratio * 1e-4, 10)]).Judge(Criteria.HongKong).ToString(),
            words
        );

    private static Estimate AtLeast(Estimate estimate, double least) =>
        estimate with
        {
            Value = Math.Max(estimate.Value, least),
        };
}
