using MathNet.Numerics.Integration;

namespace RailRisk.Tests;

/// <summary>What must hold for every family.</summary>
public class DistributionContractTests
{
    private static readonly Dictionary<string, Distribution> Continuous = new()
    {
        ["normal"] = new Normal(420, 84),
        ["lognormal"] = Lognormal.FromMeanAndSd(900, 600),
        ["weibull"] = new Weibull(1.7, 30),
        ["gamma"] = new Gamma(2.5, 40),
        ["exponential"] = new Exponential(12),
        ["gumbel"] = new Gumbel(5, 2),
        ["log-logistic"] = new LogLogistic(6, 300),
        ["uniform"] = new Uniform(-1, 3),
        ["triangular"] = new Triangular(1, 2, 6),
        ["pert"] = Beta.Pert(1, 2, 6),
        ["histogram"] = new Histogram([0, 1, 3, 4], [2, 5, 1]),
        ["truncated normal"] = new Normal(0.5, 0.4).Truncate(min: 0),
        ["truncated far tail"] = new Normal(0, 1).Truncate(min: 8),
        ["truncated gamma"] = new Gamma(2, 3).Truncate(1, 9),
    };

    public static TheoryData<string> Names => [.. Continuous.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Quantile_undoes_the_distribution_function(string name) => ForAll(Between(0.001, 0.999), p =>
        {
            Distribution distribution = Continuous[name];
            Close(p, distribution.Cdf(distribution.Quantile(p)), 1e-9);
            Close(p, distribution.UpperTail(distribution.UpperQuantile(p)), 1e-9);
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void Density_integrates_to_the_distribution_function(string name)
    {
        Distribution distribution = Continuous[name];
        Close(
            0.8,
            SimpsonRule.IntegrateComposite(
                distribution.Density,
                distribution.Quantile(0.1),
                distribution.Quantile(0.9),
                200_000
            ),
            1e-4
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Samples_have_the_stated_mean_and_spread(string name)
    {
        var input = new Input("x", Continuous[name]);
        SampledQuantity sampled = new Model([input], x => x[input])
            .Simulate(1 << 18, method: SamplingMethod.Sobol)
            .Margin;
        Close(input.Distribution.Mean, sampled.Mean.Value, 1e-3);
        Close(input.Distribution.StandardDeviation, sampled.StandardDeviation, 1e-2);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Vector_quantiles_equal_scalar_ones(string name)
    {
        double[] probabilities =
        [
            1e-15,
            1e-9,
            1e-4,
            0.07,
            0.08,
            1 - 1e-4,
            1 - 1e-9,
            0.93,
            .. Steps.Even(0.01, 0.99, 64),
        ];
        double[] values = [.. probabilities];
        Continuous[name].Quantiles(values);
        Assert.All(probabilities.Zip(values).Skip(2), pair =>
            Close(Continuous[name].Quantile(pair.First), pair.Second, 1e-7)
        );
        Assert.All(values, value =>
            Assert.InRange(value, Continuous[name].Minimum, Continuous[name].Maximum)
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_ends_of_the_line_give_no_NaN(string name)
    {
        Distribution distribution = Continuous[name];
        Assert.Equal(
            (0, 1, 0),
            (
                distribution.Cdf(double.NegativeInfinity),
                distribution.Cdf(double.PositiveInfinity),
                distribution.Density(double.PositiveInfinity)
            )
        );
        Assert.Equal(
            (distribution.Minimum, distribution.Maximum),
            (distribution.Quantile(0), distribution.Quantile(1))
        );
    }
}
