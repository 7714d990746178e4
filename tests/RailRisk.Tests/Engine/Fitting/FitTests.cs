using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public class FitTests
{
    public static TheoryData<Family> Families => [.. Enum.GetValues<Family>()];

    public static Distribution Source(Family family) =>
        FamilyForm.Of(family).Create(FamilyForm.Of(family).IsPositive ? new(5, 0.4) : new(200, 30));

    public static double[] Draw(Distribution source, int count, int seed) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => source.Quantile(new RandomStream(77).Branch(seed).Uniform(i))),
        ];

    [ReferenceFact]
    public void Estimates_and_statistics_match_SciPy_and_fitdistrplus()
    {
        JsonNode expected = ReferenceJson("fitting/expected.json")["datasets"]!;
        foreach (string name in new[] { "groundbeef", "dental_grouped", "groundbeef_grouped" })
        {
            Fits fits = Reference($"{name}.csv").Fit(new FitOptions { Resamples = 19 });
            JsonNode all = expected[name]!["fits"]!;
            Assert.Equal((double)expected[name]!["n"]!, fits.Data.Count);
            Close((double)all["lnorm"]!["meanlog"]!, fits[Family.Lognormal].Parameters["mu"].Value, 1e-5);
            Close((double)all["lnorm"]!["sdlog"]!, fits[Family.Lognormal].Parameters["sigma"].Value, 1e-5);
            Close((double)all["weibull"]!["scale"]!, fits[Family.Weibull].Parameters["scale"].Value, 1e-5);
            Close((double)all["gamma"]!["rate"]!, 1 / fits[Family.Gamma].Parameters["scale"].Value, 1e-5);
            foreach (
                var (key, family) in new[]
                {
                    ("lnorm", Family.Lognormal),
                    ("weibull", Family.Weibull),
                    ("gamma", Family.Gamma),
                }
            )
            {
                var one = all[key]!;
                var fit = fits[family];
                Close((double)one["aic"]!, fit.Aic, 1e-7);
                Close(
                    (double?)one["shape"] ?? 0,
                    fit.Parameters.GetValueOrDefault("shape")?.Value ?? 0,
                    1e-5
                );
                if (one["ks"] is { } ks)
                {
                    Close((double)ks, fit.Tests.KolmogorovSmirnov!.Statistic, 1e-5);
                    Close((double)one["anderson_darling"]!, fit.Tests.AndersonDarling!.Statistic, 1e-5);
                }
                else if ((double)one["smallest_expected"]! >= 5)
                {
                    Close((double)one["p_value"]!, fit.Tests.ChiSquare!.PValue, 1e-4);
                    Assert.Equal((int)one["df"]!, fit.Tests.ChiSquare.DegreesOfFreedom);
                }
                else
                {
                    Assert.InRange(fit.Tests.ChiSquare!.DegreesOfFreedom!.Value, 1, (int)one["df"]! - 1);
                }
            }
        }
    }

    [ReferenceFact]
    public void Published_censored_open_and_ill_conditioned_cases_match()
    {
        Fit salinity = Reference("salinity_censored.csv").Fit(Family.Lognormal);
        Fit beef = Reference("groundbeef.csv").Fit(Family.Weibull);
        Close(3.3854, salinity.Parameters["mu"].Value, 1e-4);
        Close(0.4961, salinity.Parameters["sigma"].Value, 1e-4);
        Close(0.1046, beef.Parameters["shape"].StandardError, 1e-3);
        Close(2.5269, beef.Parameters["scale"].StandardError, 1e-3);
        Close(
            1996.903649,
            Reference("open_last_bin_grouped.csv").Fit(Family.Exponential).Distribution.Mean,
            1e-6
        );

        // NIST's certified sd divides by n - 1.
        foreach (
            var (file, mean, sd) in new[]
            {
                ("nist_Michelso.dat", 299.8524, 0.0790105478190518),
                ("nist_NumAcc4.dat", 10000000.2, 0.1),
            }
        )
        {
            Fit fit = Reference(file).Fit(Family.Normal);
            Close(mean, fit.Distribution.Mean, 1e-13);
            Close(
                sd,
                fit.Distribution.StandardDeviation * Math.Sqrt(fit.Data.Count / (fit.Data.Count - 1)),
                1e-7
            );
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void A_familys_own_equations_and_the_general_search_agree(Family family)
    {
        // A truncation far beyond the data changes nothing, but takes the general road.
        Observations data = Observations.Exact(Draw(Source(family), 300, 1));
        Assert.All(data.Fit(family).Parameters.Zip(data.Fit(family, new() { Max = 1e12 }).Parameters), pair =>
            Close(pair.First.Value.Value, pair.Second.Value.Value, 1e-6)
        );
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_method_recovers_a_family_from_its_exact_bin_shares(Family family)
    {
        Distribution source = Source(family);
        double[] edges =
        [
            double.NegativeInfinity,
            .. new[] { 0.03, 0.1, 0.4, 0.5, 0.8, 0.97 }.Select(p => source.Quantile(p)),
            double.PositiveInfinity,
        ];
        var data = Observations.Binned(
            edges,
            edges.Zip(edges.Skip(1), (from, to) => 1000 * source.ProbabilityBetween(from, to))
        );
        Assert.All(
            Enum.GetValues<FitMethod>()
                .Where(method => (family, method) != (Family.Gamma, FitMethod.ProbabilityPaper)),
            method =>
                Close(
                    source.Quantile(0.99),
                    data.Fit(family, new() { Method = method }).Distribution.Quantile(0.99),
                    1e-5
                )
        );
    }

    [Fact]
    public void A_change_of_unit_changes_only_the_scale() =>
        ForAll(
            Gen.Select(Between(-9, 9), Gen.Int[1, 1000], Gen.Enum<FitMethod>(), Gen.Bool),
            given =>
            {
                double factor = Math.Pow(10, given.Item1);
                Observations data = Observations.Exact(
                    Draw(new Gamma(4, 50), 200, given.Item2).Select(value => Math.Round(value))
                );
                data = given.Item4 ? data.Rebin([0, 100, 150, 200, 300, 400]) : data;
                var options = new FitOptions { Method = given.Item3 };
                Assert.All(
                    data.Fit(options).Ranked.Zip(data.Scaled(factor, "scaled").Fit(options).Ranked),
                    pair =>
                    {
                        Assert.Equal(pair.First.Family, pair.Second.Family);
                        Close(
                            factor * pair.First.Distribution.Quantile(0.9),
                            pair.Second.Distribution.Quantile(0.9),
                            1e-6
                        );
                        Close(pair.First.OverallError, pair.Second.OverallError, 1e-5);
                    }
                );
            },
            40
        );

    [Theory]
    [InlineData(Family.Lognormal, "exact")]
    [InlineData(Family.Gamma, "exact")]
    [InlineData(Family.Normal, "rounded")]
    [InlineData(Family.Weibull, "binned")]
    public void Each_five_percent_test_rejects_about_five_percent_of_true_fits(Family family, string form)
    {
        GoodnessOfFit[] tests =
        [
            .. Enumerable
                .Range(0, 1000)
                .Select(seed =>
                {
                    var data = Observations.Exact(
                        Draw(Source(family), 150, seed)
                            .Select(value => form == "rounded" ? 10 * Math.Round(value / 10) : value)
                    );
                    return (form == "binned" ? data.Rebin(Steps.Even(0, 300, 13)) : data)
                        .Fit(family, new() { Resamples = 39, Seed = seed })
                        .Tests;
                }),
        ];
        Assert.InRange(tests.Count(test => test.ChiSquare!.Rejects), 29, 71);
        Assert.InRange(tests.Count(test => test.KolmogorovSmirnov!.Rejects), 29, 71);
        Assert.InRange(tests.Count(test => test.AndersonDarling!.Rejects), 29, 71);
    }

    [Theory]
    [InlineData(FitMethod.MaximumLikelihood)]
    [InlineData(FitMethod.ProbabilityPaper)]
    public void Intervals_cover_the_true_parameter_and_quantile(FitMethod method)
    {
        var source = new Weibull(2, 100);
        Fit[] fits =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(seed =>
                    Observations
                        .Exact(Draw(source, 100, seed))
                        .Fit(Family.Weibull, new() { Method = method, Resamples = 99 })
                ),
        ];
        Assert.InRange(fits.Count(fit => fit.Parameters["scale"].Contains(100)), 364, 394);
        Assert.InRange(fits.Count(fit => fit.Quantile(0.95).Contains(source.Quantile(0.95))), 364, 394);
    }

    [Fact]
    public void Truncation_and_censoring_are_allowed_for()
    {
        double[] speeds = Draw(new Normal(0.5, 0.4).Truncate(min: 0), 20_000, 1);
        Near(0.5, Observations.Exact(speeds).Fit(Family.Normal, new() { Min = 0 }).Parameters["mean"]);

        // For an exponential, the estimate is the total time over the number of events.
        var waits = Observations.Censored([
            (2, 2),
            (3, 3),
            (5, double.PositiveInfinity),
            (4, 4),
            (1, double.PositiveInfinity),
        ]);
        Close(15.0 / 3, waits.Fit(Family.Exponential).Distribution.Mean, 1e-6);

        // Kaplan and Meier: four are at risk at time 2.
        Close(5 * 0.25, ObservedShares.Masses(waits).Weights[0], 1e-6);
    }

    [Fact]
    public void A_family_that_cannot_fit_is_listed_with_the_reason()
    {
        Fits fits = Observations.Exact([-1, 0, 2, 3, 5]).Fit();
        Assert.Equal([Family.Normal, Family.Gumbel], fits.Ranked.Select(fit => fit.Family).Order());
        Assert.All(fits.Failed, failed => Mentions(failed.Reason, "above 0"));
        Refused(() => Observations.Binned([0, 1, 2], [0, 9]).Fit(), "too few");
        Refused(
            () => Observations.Exact(Draw(new Gamma(0.5, 1), 500, 1)).Fit(Family.Normal, new() { Min = 0 }),
            "did not converge"
        );
    }

    [Fact]
    public void Two_humps_are_rejected_by_every_family()
    {
        Fits fits = Observations
            .Exact([.. Draw(new Normal(10, 1), 100, 1), .. Draw(new Normal(20, 1), 100, 2)])
            .Fit();
        Assert.True(fits.AllRejected);
        Mentions(fits.ToTable().ToString(), "Every family is rejected");
    }

    [Fact]
    public void The_region_of_interest_decides_its_own_ranking()
    {
        Distribution normal = new Normal(300, 60);
        double[] edges = Steps.Even(60, 540, 17);
        var data = Observations.Binned(
            edges,
            edges.Zip(edges.Skip(1), (from, to) => Math.Round(1e4 * normal.ProbabilityBetween(from, to)))
        );
        Fits fits = data.Fit(new FitOptions { RankBy = FitRanking.RegionError, Region = (450, 540) });
        Assert.Equal(Family.Normal, fits.Best.Family);
        Assert.All(fits.Ranked, fit =>
            Close(
                Math.Sqrt(fit.BinErrors.TakeLast(3).Average(error => error * error)),
                fit.RegionError!.Value
            )
        );
    }

    [Fact]
    public void A_true_family_holds_under_other_bins()
    {
        Observations data = Observations.Exact(Draw(Source(Family.Weibull), 20_000, 1));
        Assert.All([data, data.Rebin(Steps.Even(0, 360, 19))], one =>
            Assert.True(
                one.Fit().UnderOtherBins() is { Holds: true, Trials.Count: 6, Chosen.Family: Family.Weibull }
            )
        );
    }

    private static Observations Reference(string file) =>
        DataFile.Open(Repository.Reference($"fitting/{file}")).Observations();
}
