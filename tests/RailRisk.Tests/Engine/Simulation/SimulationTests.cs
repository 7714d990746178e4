using MathNet.Numerics.Statistics;

namespace RailRisk.Tests;

public class SimulationTests
{
    private static readonly Input Load = new("Load", new Normal(600, 100));
    private static readonly Input Strength = new("Strength", new Normal(900, 150));
    private static readonly Model Race = new([Load, Strength], x => x[Strength] - x[Load]);
    private static readonly double Exact = MathNet.Numerics.Distributions.Normal.CDF(
        300,
        double.Hypot(100, 150),
        0
    );

    public static TheoryData<SamplingMethod> Methods => [.. Enum.GetValues<SamplingMethod>()];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Intervals_cover_the_exact_value_about_95_times_in_100(SamplingMethod method)
    {
        SimulationResult[] runs =
        [
            .. Enumerable
                .Range(1, 1000)
                .Select(seed =>
                    Race.Simulate(
                        new SimulationOptions
                        {
                            Samples = 8192,
                            Seed = seed,
                            Method = method,
                            Threads = 1,
                        }
                    )
                ),
        ];

        // Three binomial standard deviations of 1000 trials are 21.
        Assert.InRange(runs.Count(run => run.FailureProbability.Contains(Exact)), 929, 975);
        Assert.InRange(runs.Count(run => run.Margin.Mean.Contains(300)), 929, 975);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_result_is_the_same_on_any_number_of_threads(SamplingMethod method) =>
        ForAll(
            Gen.Select(Gen.Long[1, 400_000], Gen.Long),
            given =>
            {
                var options = new SimulationOptions
                {
                    Samples = given.Item1,
                    Seed = given.Item2,
                    Method = method,
                };
                SimulationResult one = Race.Simulate(options with { Threads = 1 });
                SimulationResult two = Race.Simulate(options with { Threads = 2 });
                Assert.Equal(
                    (given.Item1, one.FailureProbability, one.Margin),
                    (two.Samples, two.FailureProbability, two.Margin)
                );
            },
            8
        );

    [Theory]
    [MemberData(nameof(Methods))]
    public void With_no_failures_the_interval_still_has_an_upper_end(SamplingMethod method)
    {
        SimulationResult result = Race.With(Strength, 5000).Simulate(10_000, method: method);
        Assert.Equal((0, 0), (result.FailureProbability.Value, result.FailureProbability.Lower));
        Close(1 - Math.Pow(0.025, 1e-4), result.FailureProbability.Upper);
        Mentions(Assert.Single(result.Warnings), "too few");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_run_stops_at_its_target_or_says_that_it_missed(SamplingMethod method)
    {
        var options = new SimulationOptions { Method = method, TargetStandardError = 3e-4 };
        SimulationResult met = Race.Simulate(options);
        SimulationResult missed = Race.Simulate(options with { Samples = 2000 });
        Assert.True(met.Converged && met.FailureProbability.StandardError <= 3e-4 && met.Samples < 2_000_000);
        Near(Exact, met.FailureProbability);
        Assert.False(missed.Converged);
        Mentions(missed.ToString(), "not reached");
    }

    [Fact]
    public void A_Latin_hypercube_puts_one_sample_in_each_slice()
    {
        var input = new Input("u", new Uniform(0, 1000));
        var values = new Model([input], x => x[input])
            .Simulate(
                new SimulationOptions
                {
                    Samples = 2000,
                    Replications = 2,
                    Method = SamplingMethod.LatinHypercube,
                }
            )
            .Margin.Values;
        Assert.Equal(Enumerable.Range(0, 1000), values.Take(1000).Select(value => (int)value).Order());
    }

    [Fact]
    public void Correlated_inputs_have_the_rank_correlation_asked_for() =>
        ForAll(
            Between(-1, 1),
            rank =>
            {
                SimulationResult result = Race.With(Load, new Exponential(500))
                    .Correlate(Load, Strength, rank)
                    .Simulate(20_000);
                Close(
                    rank,
                    Correlation.Spearman(result.KeptInputs[0].Values, result.KeptInputs[1].Values),
                    0,
                    0.025
                );
                Close(500, result.KeptInputs[0].Values.Average(), 0.03);
            },
            10
        );

    [Fact]
    public void Contradictory_correlations_are_refused()
    {
        var third = new Input("Third", new Normal(0, 1));
        Model model = new Model([Load, Strength, third], x => x[third])
            .Correlate(Load, Strength, 0.9)
            .Correlate(Load, third, 0.9)
            .Correlate(Strength, third, -0.9);
        Refused(() => model.Simulate(), "contradict");
    }

    [Fact]
    public void Progress_rises_to_one_and_cancelling_stops_the_run()
    {
        List<double> heard = [];
        Race.Simulate(new SimulationOptions { Samples = 1_000_000 }, new Listener(heard.Add));
        Assert.Equal(heard.Order(), heard);
        Assert.Equal(1, heard[^1]);

        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            Race.Simulate(
                new SimulationOptions { Samples = 1_000_000_000 },
                new Listener(_ => source.Cancel()),
                source.Token
            )
        );
    }

    [Fact]
    public void The_convergence_trace_ends_at_the_result()
    {
        SimulationResult result = Race.Simulate(100_000);
        Assert.Equal(new(100_000, result.FailureProbability), result.Convergence[^1]);
        Close(result.FailureProbability.Value, result.Replications.Average(one => one.Value));
    }

    [Fact]
    public void A_function_that_gives_NaN_is_refused_with_its_inputs() =>
        Refused(() => new Model([Load], x => Math.Sqrt(x[Load] - 600)).Simulate(), "is NaN at Load = ");

    [Fact]
    public void An_input_left_out_of_the_model_is_named() =>
        Refused(() => new Model([Load], x => x[Strength]).Simulate(), "'Strength' is not an input");

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
