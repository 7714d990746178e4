namespace RailRisk.Tests;

public class SweepTests
{
    private static readonly SurvivalStudy Kwak = StudyFile.Survival(Repository.Study("survival-kwak"));
    private static readonly Input Load = new("Load", new Normal(600, 100));
    private static readonly Input Strength = new("Strength", new Normal(900, 150));
    private static readonly Model Race = new([Load, Strength], x => x[Strength] - x[Load]);

    [Fact]
    public void A_sweep_of_mean_and_spread_follows_the_closed_form() =>
        Assert.All(
            Race.Sweep([Load.Vary(500, 900, 5, Aspect.Mean), Load.Vary(0, 200, 3, Aspect.Spread)]).Points,
            point => Near(Phi((point.At[0] - 900) / double.Hypot(point.At[1], 150)), point.Response)
        );

    [Fact]
    public void Shared_random_numbers_make_a_noisy_sweep_monotone()
    {
        double[] values =
        [
            .. Race.Sweep(Load.Vary(600, 601, 50), new() { Samples = 20_000 })
                .Points.Select(point => point.Response.Value),
        ];
        Assert.Equal(values.Order(), values);
    }

    [Fact]
    public void The_concluding_sweeps_of_Choi_give_the_checked_figures()
    {
        static void Check(Sweep sweep, double first, double second) =>
            Assert.All(sweep.Points.Zip([first, second]), pair =>
                Near(pair.Second / 100, pair.First.Response, 5e-4)
            );
        Check(Kwak.Sweep(s => s.DetectionTime, 100, 420, 2, Aspect.ScaledMean), 10.8, 21.4);
        Check(
            Kwak.OnlyRandom(s => s.RescueArrival).Sweep(s => s.RescueArrival, 500, 900, 2, Aspect.ScaledMean),
            2.6,
            16.6
        );
        Check((Kwak with { SmokeSpeed = 2.5 }).Sweep(s => s.WalkingSpeed, 2, 1.5, 2), 1.4, 7.5);
    }

    [Fact]
    public void Every_family_takes_the_mean_that_a_sweep_gives_it() =>
        Assert.All(
            new Distribution[]
            {
                5,
                new Uniform(2, 8),
                new Triangular(1, 2, 9),
                Beta.Pert(1, 2, 9),
                new Weibull(2, 5),
                new Exponential(5),
                new Histogram([1, 2, 7], [1, 3]),
                new Empirical([2, 3, 9]),
            },
            distribution =>
            {
                var input = new Input("x", distribution);
                Assert.All(
                    new Model([input], x => x[input])
                        .AsQuantity()
                        .Sweep(input.Vary(4, 7, 2, Aspect.Mean))
                        .Points,
                    point => Near(point.At[0], point.Response, 1e-3)
                );
            }
        );

    [Fact]
    public void A_target_has_one_answer_several_or_none()
    {
        Near(900 - 1.6448536 * 150, Assert.Single(Race.Solve(Load.Vary(300, 900), 0.05).Answers));

        // Under the published criterion, mortality rises to 28 % near 1 km and falls again.
        Variation distance = Kwak.Vary(s => s.EscapeDistance, 250, 3000);
        Assert.Equal([true, false], Kwak.Solve(distance, 0.25).Answers.Select(answer => answer.Value < 1000));
        Mentions(Kwak.Solve(distance, 0.05).Conclusion, "no answer", "always over");
        Refused(() => Kwak.Solve(distance, 5), "fraction");
    }

    [Fact]
    public void A_tornado_ranks_inputs_by_their_swing()
    {
        Tornado tornado = Race.Tornado();
        Assert.Equal([Strength, Load], tornado.Bars.Select(bar => bar.Input));
        Near(Phi((600 - (900 - 1.6448536 * 150)) / 100), tornado.Bars[0].AtLow);
    }

    [Fact]
    public void An_impossible_variation_is_refused_with_its_value()
    {
        Refused(() => Kwak.Sweep(s => s.SmokeSpeed, -1, 1), "Smoke speed (m/s) cannot be -1");
        Refused(() => Kwak.Sweep(s => s.SmokeSpeed, 0, 1, aspect: Aspect.Spread), "no spread");
        Refused(() => Kwak.Sweep(s => s.TunnelLength, 0, 1), "does not name an input");
        Refused(() => Race.Sweep([Load.Vary(0, 1, 1000), Strength.Vary(0, 1, 1000)]), "100,000");
    }

    private static double Phi(double score) => MathNet.Numerics.Distributions.Normal.CDF(0, 1, score);
}
