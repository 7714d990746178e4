using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk.Tests;

public partial class DistributionValueTests
{
    [ReferenceFact]
    public void Far_tails_match_fifty_digit_arithmetic() =>
        Assert.All(ReferenceJson("distribution_edge_cases.json")["cases"]!.AsArray(), test =>
        {
            string name = (string)test!["distribution"]!;
            double[] p =
            [
                .. Numbers()
                    .Matches(name[name.IndexOf('(', StringComparison.Ordinal)..])
                    .Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture)),
            ];
            double x = (double)test["argument"]!;
            double expected = (double)test["expected"]!;
            if (name.StartsWith("student_t", StringComparison.Ordinal))
            {
                var (below, above) = IncompleteBeta.Inverse(p[2] / 2, 0.5, 2 * (1 - x), 2 * x - 1);
                Close(expected, p[0] + p[1] * Math.Sqrt(p[2] * above / below));
                return;
            }

            Distribution distribution = name.Split('(')[0] switch
            {
                "gamma" => Gamma.FromShapeAndRate(p[0], p[1]),
                "chi_squared" => Gamma.ChiSquare(p[0]),
                "beta" => new Beta(p[0], p[1]),
                "lognormal" => Lognormal.FromMuAndSigma(p[0], p[1]),
                "exponential" => Exponential.FromRate(p[0]),
                _ => new Weibull(p[0], p[1]),
            };
            Close(
                expected,
                (string)test["function"]! switch
                {
                    "quantile" => distribution.Quantile(x),
                    "cdf" => distribution.Cdf(x),
                    _ => distribution.Density(x),
                }
            );
        });

    [Fact]
    public void Closed_forms_hold()
    {
        Close(7.619853024160527e-24, new Normal(0, 1).UpperTail(10));
        Close(Math.Exp(-500), new Exponential(2).UpperTail(1000));
        Close(Math.Exp(-1), new Gumbel(3, 2).Cdf(3));
        Close(1 / (1 + Math.Pow(2, -3)), new LogLogistic(3, 5).Cdf(10));
        Close(1 - 4 * Math.Exp(-3), new Gamma(2, 1).Cdf(3));
        Close((1 + 4 * 2 + 6) / 6.0, Beta.Pert(1, 2, 6).Mean);
        Close(0.2, new Triangular(1, 2, 6).Cdf(2));
        Close(Math.Sqrt(2 / Math.PI), new Normal(0, 1).Truncate(min: 0).Mean);
        Close(
            1005 * 2.637,
            Lognormal.FromMedianAndGeometricSd(1005, 2.637).Quantile(new Normal(0, 1).Cdf(1))
        );
    }

    [Fact]
    public void Every_family_keeps_the_mean_and_sd_it_was_given() =>
        ForAll(Gen.Select(Between(0.1, 1000), Between(0.05, 0.9)), given =>
        {
            double mean = given.Item1;
            double sd = mean * given.Item2;
            Distribution[] all =
            [
                Lognormal.FromMeanAndSd(mean, sd),
                Weibull.FromMeanAndSd(mean, sd),
                Gamma.FromMeanAndSd(mean, sd),
                Gumbel.FromMeanAndSd(mean, sd),
                LogLogistic.FromMeanAndSd(mean, sd),
                Beta.FromMeanAndSd(mean, sd, 0, 5 * mean),
            ];
            Assert.All(all, one => Close(mean, one.Mean));
            Assert.All(all, one => Close(sd, one.StandardDeviation, 1e-7));
        });

    [Fact]
    public void Discrete_values_keep_their_probabilities()
    {
        var distribution = new Discrete([3, 1, 2], [0.7, 0.1, 0.2]);
        Assert.Equal([1, 2, 2, 3], new[] { 0.1, 0.11, 0.3, 0.31 }.Select(p => distribution.Quantile(p)));
        Close(0.2 / 0.9, distribution.Truncate(min: 2).Cdf(2));
        Close(0.5, new Empirical([5, 7, 5, 9]).Density(5));
    }

    [Fact]
    public void Bad_parameters_are_named()
    {
        Refused(() => new Normal(1, -2), "sd is -2");
        Refused(() => new Triangular(0, 5, 2), "mode is 5");
        Refused(() => new Discrete([1, 2], [0.5, 0.6]), "sum to 1.1");
        Refused(() => new Uniform(0, 1).Truncate(min: 2), "no probability");
        Refused(() => new Normal(0, 1).Cdf(double.NaN), "NaN");
    }

    [Fact]
    public void Vector_exp_and_log_match_the_scalar_ones() => ForAll(Between(-650, 650).Array[8], values =>
        {
            double[] work = [.. values];
            Lanes.Of(work).Exp();
            Assert.All(values.Zip(work), pair => Close(Math.Exp(pair.First), pair.Second, 1e-15));
            Lanes.Of(work).Log();
            Assert.All(values.Zip(work), pair => Close(pair.First, pair.Second, 1e-15, 1e-15));
        });

    [GeneratedRegex(@"\d[\d.]*(e-?\d+)?")]
    private static partial Regex Numbers();
}
