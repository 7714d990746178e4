namespace RailRisk.Tests;

/// <summary>Assessments of tunnels that are more than a plain tube.</summary>
public class NetworkAssessmentTests
{
    private static readonly AssessmentStudy Design = StudyFile.Assessment(
        Repository.Study("assessment-design")
    );
    private static readonly AssessmentStudy Twin = StudyFile.Assessment(
        Repository.TestStudy("twin-bores"),
        "numerics.stop_zones=2",
        "trains.Intercity.fire.growth_kw_s2=0.0469"
    );

    [Fact]
    public void A_mirrored_tunnel_has_the_same_risk()
    {
        AssessmentStudy study = Twin with { Fans = Twin.Fans! with { Rule = FanRule.Uphill } };
        Assessment assessment = study.Assess(8);
        Assert.True(
            assessment.RiskIndex.Value > 0 && assessment.HasWarning(WarningCode.SmokeOutsideMeasuredRange)
        );
        Close(
            assessment.RiskIndex.Value,
            assessment.Reassess(study with { Tunnel = RandomTunnels.Mirrored(study.Tunnel) }).RiskIndex.Value,
            0.005
        );
    }

    [Fact]
    public void Uphill_is_where_the_fire_is()
    {
        Tunnel tunnel = Design.Tunnel with
        {
            Slope = 0,
            Profile = [new(0, 10), new(1500, 0), new(2500, -10)],
        };
        Assessment assessment = (
            Design with
            {
                Tunnel = tunnel,
                Fans = new() { Rule = FanRule.Uphill },
                StopZones = 3,
            }
        ).Assess(4);
        IEnumerable<Incident> blown = assessment
            .Tree.Sequences.Select(assessment.IncidentOf)
            .OfType<Incident>()
            .Where(incident => incident.Fans is not null);
        Assert.Equal(
            ["2000 Down", "2000 Up", "3333 Down", "667 Up"],
            blown
                .Select(incident => $"{incident.Position:F0} {incident.Fans}")
                .Distinct()
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_varying_portal_pressure_gives_the_mean_of_the_risks_at_its_values()
    {
        double At(double pressure) =>
            (Design with { Tunnel = Design.Tunnel with { PortalPressure = pressure } })
                .Assess(8)
                .RiskIndex.Value;
        AssessmentStudy varying = Design with { Weather = new(new Discrete([-20, 30], [0.25, 0.75])) };
        Close(0.25 * At(-20) + 0.75 * At(30), varying.Assess(8).RiskIndex.Value);
    }

    /// <summary>Each half of a normal distribution has its mean sd √(2 / π) from the middle.</summary>
    [Fact]
    public void A_level_of_pressure_is_the_mean_of_its_band()
    {
        var levels = new Weather(new Normal(5, 10)) { Levels = 2 }.Branches();
        Close(5 - 10 * Math.Sqrt(2 / Math.PI), levels[0].Pressure, absolute: 0.02);
        Close(5 + 10 * Math.Sqrt(2 / Math.PI), levels[1].Pressure, absolute: 0.02);
    }

    [Fact]
    public void People_who_breathe_higher_up_are_at_more_risk()
    {
        AssessmentStudy layered = Design with { SmokeModel = SmokeModel.Layered };
        Assert.True(
            (layered with { Evacuation = layered.Evacuation with { HeadHeight = 3 } })
                .Assess(8)
                .RiskIndex.Value
                > 1.2 * layered.Assess(8).RiskIndex.Value
        );
    }

    [Fact]
    public void Halving_the_cells_and_the_step_moves_the_risk_by_under_a_tenth()
    {
        AssessmentStudy layered = Design with { SmokeModel = SmokeModel.Layered };
        Close(layered.Assess().RiskIndex.Value, (
                layered with
                {
                    Resolution = new() { CellLength = 10, TimeStep = 2.5 },
                }
            ).Assess().RiskIndex.Value, 0.1);
    }

    /// <summary>This is why parcels are kept.</summary>
    [Fact]
    public void Neither_network_model_keeps_the_design_example_within_a_tenth_of_its_risk()
    {
        double Ratio(SmokeModel model) =>
            (Design with { SmokeModel = model }).Assess().RiskIndex.Value / Design.Assess().RiskIndex.Value;
        Assert.InRange(Ratio(SmokeModel.Layered), 0, 0.9);
        Assert.InRange(Ratio(SmokeModel.Mixed), 1.1, 10);
    }

    [Fact]
    public void Designs_whose_smoke_models_differ_are_not_compared_in_silence()
    {
        DesignComparison Weighed(AssessmentStudy study) =>
            study
                .Assess(4)
                .Compare(
                    [
                        new(
                            "Shaft",
                            study with
                            {
                                Tunnel = study.Tunnel with { Shafts = [new(2000, 20, 50)] },
                            },
                            1e6
                        ),
                    ],
                    new() { ValueOfLife = 1e6 }
                );
        Assert.True(Weighed(Design).HasWarning(WarningCode.SmokeModelsDiffer));
        Assert.False(
            Weighed(Design with { SmokeModel = SmokeModel.Layered }).HasWarning(WarningCode.SmokeModelsDiffer)
        );
    }

    [Fact]
    public void A_tunnels_own_fans_are_not_left_out_in_silence() =>
        Refused(() => (Twin with { Fans = null }).Assess(), "has fans", "[ventilation]");
}
