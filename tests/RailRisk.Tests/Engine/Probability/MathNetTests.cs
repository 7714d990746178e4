using MathNet.Numerics.Distributions;

namespace RailRisk.Tests;

public sealed class MathNetTests
{
    [Fact]
    public void A_distribution_of_MathNet_is_an_input()
    {
        // Rayleigh's tail is exp(-x² / 2).
        var gust = new Input("Gust", new Rayleigh(1));
        var model = new Model([gust], x => 3 - x[gust]);
        double exact = Math.Exp(-4.5);
        Assert.Equal(exact, model.Form().FailureProbability!.Value, 1e-3 * exact);
        Estimate counted = model.Simulate(100_000).FailureProbability;
        Assert.Equal(exact, counted.Value, 4 * counted.StandardError);
    }

    [Fact]
    public void Its_parameters_keep_MathNets_meaning()
    {
        Distribution byRate = Distribution.From(new MathNet.Numerics.Distributions.Gamma(2, rate: 4));
        Assert.Equal(0.5, byRate.Mean, 1e-12);
        Assert.Equal(1 - 5 * Math.Exp(-4), byRate.Cdf(1), 1e-9);
    }
}
