namespace RailRisk.Tests;

public class AccidentRecordTests
{
    [Fact]
    public void The_Korean_fire_counts_give_the_printed_and_checked_figures()
    {
        AccidentRecord record = DataFile
            .Open(Repository.PathOf("data/samples/train-fires-korea.csv"))
            .Accidents("year", "fires", "million train-km")
            .Between(1999, 2005);
        Close(3.58, 100 * record.MeanOfRates, 0, 0.005);
        Assert.All(
            new[] { (3.544, record.Rate.Value), (2.336, record.Rate.Lower), (5.157, record.Rate.Upper) },
            pair => Close(pair.Item1, 100 * pair.Item2, 0, 5e-4)
        );
        Close(17.99, record.ConstantRateTest!.Statistic, 0, 0.005);
        Close(0.0063, record.ConstantRateTest.PValue, 0, 5e-5);
        Assert.Equal(6, record.ConstantRateTest.DegreesOfFreedom);
        Assert.True(record.TrendTest is { Rejects: true, Statistic: < 0 });
        Close(27.5 / 761.8, record.Posterior().Mean);
    }

    [Fact]
    public void Two_periods_give_the_closed_form_rate_ratio()
    {
        Estimate factor = new AccidentRecord([new(2000, 40, 2), new(2001, 10, 1)]).YearlyFactor!;
        Close(0.5, factor.Value);
        Close(0.5 * Math.Sqrt(1 / 40.0 + 1 / 10.0), factor.StandardError);
    }

    [Fact]
    public void With_no_accident_the_rate_has_an_upper_limit_and_no_test()
    {
        var record = new AccidentRecord([new(1, 0, 4), new(2, 0, 6)]);
        Close(-Math.Log(0.025) / 10, record.Rate.Upper);
        Assert.Equal((null, null, null), (record.ConstantRateTest, record.TrendTest, record.YearlyFactor));
    }

    [Fact]
    public void Both_tests_reject_about_five_percent_of_constant_rates()
    {
        var random = new Random(3);
        AccidentRecord[] records =
        [
            .. Enumerable
                .Range(0, 2000)
                .Select(_ => new AccidentRecord(
                    Enumerable
                        .Range(1, 10)
                        .Select(year => new AccidentPeriod(
                            year,
                            MathNet.Numerics.Distributions.Poisson.Sample(random, 5 + year),
                            5 + year
                        ))
                )),
        ];
        Assert.InRange(records.Count(record => record.ConstantRateTest!.Rejects), 70, 130);
        Assert.InRange(records.Count(record => record.TrendTest!.Rejects), 70, 130);
    }
}
