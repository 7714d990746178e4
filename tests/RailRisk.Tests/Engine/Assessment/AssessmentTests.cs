using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public class AssessmentTests
{
    private static readonly AssessmentStudy Yoo = StudyFile.Assessment(Repository.Study("assessment-yoo"));
    private static readonly AssessmentStudy Yoon = StudyFile.Assessment(Repository.Study("assessment-yoon"));
    private static readonly AssessmentStudy Small = Yoo with
    {
        Trains = [Yoo.Trains[2] with { People = 80 }],
    };

    private static readonly Gen<AssessmentStudy> Studies = Gen.Select(
        Between(1500, 5000),
        Between(-25, 25),
        Between(-20, 20),
        Between(900, 6000),
        Gen.Enum<FanRule>(),
        Gen.Enum<SmokeSlowing>(),
        (length, slope, pressure, spacing, rule, slowing) =>
            Small with
            {
                Tunnel = Small.Tunnel with
                {
                    Length = length,
                    Slope = slope,
                    PortalPressure = pressure,
                    ExitSpacing = spacing,
                },
                Fans = new() { Rule = rule },
                Evacuation = new() { Slowing = slowing },
            }
    );

    [Theory]
    [InlineData(5, 1.1)]
    [InlineData(15, 1.93)]
    [InlineData(25, 2.42)]
    public void The_draught_turns_uphill_and_settles_at_Yoos_speed(double slope, double printed)
    {
        TunnelSmoke smoke = SixKilometres(slope, null);
        Assert.True(smoke.AirSpeed(60) < 0);
        Close(printed, smoke.AirSpeed(7200), 0.15);
    }

    [Theory]
    [InlineData(null, 700, 660, 0.6)]
    [InlineData(Direction.Down, 300, 290, 0.26)]
    [InlineData(Direction.Up, 290, 275, 0.25)]
    public void Concentrations_downstream_are_Yoos(
        Direction? fans,
        double monoxide,
        double soot,
        double dioxide
    )
    {
        TunnelSmoke smoke = SixKilometres(5, fans);
        Conditions[] air =
        [
            .. Steps
                .Even(100, 2900, 29)
                .Select(distance => smoke.At(3000 + (int)(fans ?? Direction.Up) * distance, 7200)),
        ];
        Close(monoxide, air.Average(one => one.CarbonMonoxide), 0.15);
        Close(soot, air.Average(one => one.Soot), 0.15);
        Close(dioxide, air.Average(one => one.CarbonDioxide), 0.15);
    }

    [Fact]
    public void A_mirrored_tunnel_has_the_same_risk() =>
        ForAll(
            Studies,
            study =>
            {
                Tunnel tunnel = study.Tunnel with { ExitPositions = [300] };
                double risk = (study with { Tunnel = tunnel }).Assess(4).RiskIndex.Value;
                Close(
                    risk,
                    (
                        study with
                        {
                            Tunnel = tunnel with
                            {
                                Slope = -tunnel.Slope,
                                PortalPressure = -tunnel.PortalPressure,
                                ExitPositions = [tunnel.Length - 300],
                            },
                        }
                    )
                        .Assess(4)
                        .RiskIndex.Value,
                    1e-6
                );
            },
            count: 8
        );

    [Fact]
    public void Twice_the_traffic_is_twice_the_risk() =>
        ForAll(
            Studies,
            study =>
                Close(
                    2 * study.Assess(4).RiskIndex.Value,
                    (
                        study with
                        {
                            Trains =
                            [
                                study.Trains[0] with
                                {
                                    TrainsPerDay = 2 * study.Trains[0].TrainsPerDay,
                                },
                            ],
                        }
                    )
                        .Assess(4)
                        .RiskIndex.Value
                ),
            count: 4
        );

    [Fact]
    public void Halving_the_grid_and_the_time_step_moves_the_risk_by_under_5_percent() =>
        Assert.All(
            [
                Yoo,
                Yoon,
                Yoo with
                {
                    Tunnel = Yoo.Tunnel with { Length = 2000, Slope = 5 },
                },
                Yoo with
                {
                    Tunnel = Yoo.Tunnel with { Slope = 0, ExitSpacing = 1000 },
                },
            ],
            study => Close(study.Assess(4).RiskIndex.Value, (
                        study with
                        {
                            Resolution = new() { CellLength = 10, TimeStep = 2.5 },
                        }
                    ).Assess(4).RiskIndex.Value, 0.05)
        );

    [Fact]
    public void New_probabilities_only_reweight()
    {
        Assessment first = Small.Assess(8);
        AssessmentStudy changed = Small with
        {
            Events = Small.Events with { FansWork = 0.2, AgainstAirflow = 0.5 },
            FireRate = 0.007,
        };
        Assessment second = first.Reassess(changed);
        Assert.Equal((0, changed.Assess(8).RiskIndex), (second.FiresComputed, second.RiskIndex));
        Assert.Equal(
            first.FiresComputed,
            first.Reassess(Small with { Tunnel = Small.Tunnel with { Slope = 1 } }).FiresComputed
        );
    }

    [Fact]
    public void If_everyone_dies_the_risk_is_fires_times_people()
    {
        SmokeCase[] lethal = UniformSmoke.Of(SmokeQuantity.CarbonMonoxide, 1e5);
        Assessment assessment = (
            Small with
            {
                Fans = null,
                Smoke = lethal,
                Trains = [Small.Trains[0] with { Cars = 1 }],
            }
        ).Assess(4);
        Close(0.012e-6 * 136 * 2 * 365 * 4 * 0.05 * 0.1 * 80, assessment.RiskIndex.Value);
        Assert.Equal(80, assessment.Risk.Curve.Points[^1].Deaths);
    }

    [Fact]
    public void The_interval_covers_a_long_runs_value_about_95_times_in_100()
    {
        AssessmentStudy study = Yoon with
        {
            Trains = [Yoon.Trains[0] with { People = 40 }],
            Events = new() { PutOut = 0 },
            Resolution = new() { CellLength = 50, TimeStep = 20 },
        };
        double value = study.Assess(4000, seed: 0).RiskIndex.Value;
        Assert.InRange(
            Enumerable.Range(1, 200).Count(seed => study.Assess(16, seed).RiskIndex.Contains(value)),
            180,
            198
        );
    }

    [Fact]
    public async Task The_command_keeps_its_contract()
    {
        async Task<JsonNode> Assess(params string[] more) =>
            JsonNode.Parse(
                (
                    await Command([
                        "assess",
                        Repository.Study("assessment-yoo"),
                        "--json",
                        "--samples",
                        "4",
                        .. more,
                    ])
                )
                    .Succeeded()
                    .Output
            )!;
        JsonNode open = await Assess();
        JsonNode withExits = await Assess("--set", "tunnel.exit_spacing_m=1000");
        double[][] points =
        [
            .. open["fn"]!.AsArray().Select(pair => new[] { (double)pair![0]!, (double)pair[1]! }),
        ];
        Close(
            (double)open["riskIndex"]!,
            points.Zip(points.Prepend([0, 0]), (point, before) => (point[0] - before[0]) * point[1]).Sum()
        );
        Assert.True(
            (double)withExits["riskIndex"]! < (double)open["riskIndex"]! / 2
                && (int)open["scenarios"]! > 100
                && (double)open["seconds"]! > 0
        );
    }

    [Theory]
    [InlineData("tunnel.length_m=4", "tunnel.length_m", "in m")]
    [InlineData("tunnel.slope=15", "Did you mean 'slope_per_mille'", "tunnel.slope")]
    [InlineData("ventilation.fans_work_probability=90", "ventilation.fans_work_probability", "percentage")]
    [InlineData(
        "evacuation.walking_speed_m_s={ distribution = \"normal\", mean = 0.5, sd = 0.4 }",
        "walking_speed_m_s",
        "min = 0"
    )]
    [InlineData("trains.MTX.fire.peak_mw=20000", "trains.3.fire", "in MW")]
    [InlineData("trains.MTX.name=KTX10", "same name", "Rename")]
    [InlineData("acceptance.criterion=mem", "acceptance.people", "missing")]
    public void A_faulty_study_is_refused_by_key(string setting, string first, string second) =>
        Refused(() => StudyFile.Assessment(Repository.Study("assessment-yoo"), setting), first, second);

    private static TunnelSmoke SixKilometres(double slope, Direction? fans) =>
        (Yoo with { Tunnel = Yoo.Tunnel with { Length = 6000, Slope = slope } })
            .FireOf(new("MTX", 3000) { Direction = Direction.Down, Fans = fans })
            .Simulate(7200);
}
