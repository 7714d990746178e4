using static MathNet.Numerics.SpecialFunctions;

namespace RailRisk.Tests;

public class StructureTests
{
    [Fact]
    public void Targets_and_indices_are_those_of_Spehl()
    {
        Close(1.667e-3, Eurocode.TargetGivenFire(6e-4), 3e-4);
        Close(2.935, Reliability.Beta(Eurocode.TargetGivenFire(6e-4)), 0, 5e-4);
        Assert.All(new[] { 1.282, 2.326, 3.090, 3.719, 4.265, 4.753, 5.199 }.Index(), row =>
            Close(row.Item, Reliability.Beta(Math.Pow(10, -1 - row.Index)), 0, 5e-4)
        );
        Close(1e-6, Reliability.Probability(4.753424), 1e-5);
        Close(2, Eurocode.Beta(new Normal(20, 3), new Normal(10, 4)));
        Close(100 - 0.8 * 3 * 10, Eurocode.DesignValue(new Normal(100, 10), Eurocode.ResistanceAlpha, 3));
        Close(
            (100 + 0.7 * 3 * 10) / 116.448536,
            Eurocode.PartialFactor(new Normal(100, 10), Eurocode.LoadAlpha, 3),
            1e-7
        );
    }

    [Fact]
    public void Fire_curves_pass_through_their_tabulated_points()
    {
        Assert.Equal(
            [842, 945, 1049],
            new[] { 30, 60, 120 }.Select(minutes => Math.Round(FireCurve.Iso834.Temperature(60 * minutes)))
        );
        Assert.Equal(
            [948, 1098],
            new[] { 5, 30 }.Select(minutes => Math.Round(FireCurve.Hydrocarbon.Temperature(60 * minutes)))
        );
        Assert.Equal(
            (1350, 607.5),
            (FireCurve.Rws.Temperature(3600), FireCurve.RabtRail.Temperature(115 * 60))
        );
    }

    [Fact]
    public void A_natural_fire_short_of_air_burns_longer_and_cools()
    {
        // 10 m2 at 0.2 m/s brings 0.559 kg of oxygen a second, which is 7.32 MW. The fire has 36 GJ.
        DesignFire fire = DesignFire.Tabulated([0, 1, 1800, 1801], [0, 20, 20, 0]);
        FireCurve starved = FireCurve.Natural(fire, area: 10, height: 5, airSpeed: 0.2);
        Close(20 + 17.5 * Math.Pow(7320, 2.0 / 3) / Math.Pow(5, 5.0 / 3), starved.Temperature(4000), 1e-3);
        Close(36_000 / 7.32 + 3600, starved.Duration, 0.005);
        Assert.Equal(20, starved.Temperature(starved.Duration));
        Mentions(starved.Warnings[0], "7.32 MW");
        Refused(() => FireCurve.Natural(DesignFire.TSquared(0.05, 20), 50, 5, 2), "still burning");
    }

    [Fact]
    public void Conduction_matches_the_closed_form_and_converges_at_second_order()
    {
        // Carslaw and Jaeger's half space, heated by convection from gas at a fixed temperature.
        const double K = 1.5;
        const double Capacity = 2.2e6;
        const double H = 100;
        const double Time = 3600;
        double root = Math.Sqrt(K / Capacity * Time);
        double Exact(double x) =>
            1000
            * (
                Erfc(x / (2 * root))
                - Math.Exp(H * x / K + Math.Pow(H * root / K, 2)) * Erfc(x / (2 * root) + H * root / K)
            );
        double Error(double cell)
        {
            WallTemperatures wall = new Conduction(_ => K, _ => Capacity, 0).Solve(
                new("Step", Time / 60, H, _ => 1020),
                0.4,
                cell
            );
            return new[] { 0, 0.02, 0.04, 0.1 }.Max(x => Math.Abs((wall.At(x, Time) - 20) / Exact(x) - 1));
        }

        Assert.InRange(Error(Conduction.UsualCell), 0, 0.001);
        Assert.InRange(Error(0.01) / Error(0.005), 3, 5);
    }

    [Fact]
    public void Real_concrete_converges_under_refinement() =>
        Close(
            new Concrete().Heat(FireCurve.RabtRail, 0.3, 0.00125).Peak(0.05),
            new Concrete().Heat(FireCurve.RabtRail, 0.3).Peak(0.05),
            0.002
        );

    [Fact]
    public void The_margin_is_that_of_a_hand_calculation() =>
        ForAll(
            Gen.Select(Between(0.02, 0.09), Between(0.6, 1.3)),
            given =>
            {
                var (cover, severity) = given;
                var study = new LiningStudy
                {
                    Fire = FireCurve.Hydrocarbon,
                    Cover = cover,
                    FireSeverity = severity,
                    BarStrength = 500,
                    ConcreteStrength = 40,
                    Moment = 100,
                    Thrust = 0,
                    ModelFactor = 1,
                };
                WallTemperatures wall = study.Concrete.Heat(
                    new("Scaled", 120, 50, minutes =>
                        20 + severity * (FireCurve.Hydrocarbon.Temperature(60 * minutes) - 20)
                    ),
                    0.4
                );
                double cold = 500e3 * Math.PI * 0.01 * 0.01 / 0.15;
                double hot = cold * study.Concrete.BarStrengthLeft(wall.Peak(cover + 0.01));
                double depth = 0.4 - cover - 0.01;
                double lost = Steps
                    .Even(0.0005, 0.3995, 400)
                    .Sum(z => 0.001 * (1 - study.Concrete.ConcreteStrengthLeft(wall.Peak(z))));
                Close(
                    Math.Min(hot * (depth - hot / 80e3), cold * (depth - lost - cold / 80e3)) - 100,
                    study.ToModel().Simulate().Margin.Mean.Value,
                    0,
                    1
                );
            },
            10
        );

    [Theory]
    [InlineData(0.04)]
    [InlineData(0.045)]
    public void FORM_finds_the_hot_bars_although_they_lose_nothing_at_first(double cover)
    {
        Model lining = new LiningStudy
        {
            Fire = FireCurve.Iso834,
            Cover = Lognormal.FromMeanAndSd(cover, 0.008),
        }.ToModel();
        Estimate plain = lining.Simulate(2_000_000).FailureProbability;
        Assert.Equal(2, lining.Form().DesignPoints.Count);
        ReliabilityResult sampled = lining.ImportanceSampling(5000);
        Assert.True(sampled.Converged);
        Near(plain.Value, sampled.FailureProbability, 3 * plain.StandardError);
    }

    [Fact]
    public void The_check_sums_its_scenarios_and_agrees_with_plain_sampling()
    {
        var lining = new LiningStudy { Fire = FireCurve.Rws };
        Model known = GlobalSensitivityTests.Over([new Normal(3, 1)], x => x[0]);
        var check = new StructuralCheck([new("Tanker", 1e-5, lining), new("Known", 2e-4, known, Share: 3)]);
        Estimate plain = lining.ToModel().Simulate(400_000).FailureProbability;
        Near(1e-5 * plain.Value + 2e-4 * 1.349898e-3, check.Yearly, 4e-5 * plain.StandardError);
        Close(0.75e-6 / 2e-4, check.Scenarios[1].Target);
        Assert.Equal(
            [true, false],
            new[] { 7e-4, 8e-4 }.Select(frequency =>
                new StructuralCheck([new("Known", frequency, known)]).IsMet
            )
        );
    }
}
