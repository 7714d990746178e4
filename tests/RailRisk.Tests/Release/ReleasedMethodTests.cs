using System.Text.Json.Nodes;

namespace RailRisk.Tests;

/// <summary>Survival studies, trees, fits and linings give what release 0.1 gave.</summary>
public class ReleasedMethodTests
{
    /// <summary>Finite differences and searches magnify the rounding of their function.</summary>
    private const double SearchRounding = 1e-5;

    [Theory]
    [InlineData("survival-kwak")]
    [InlineData("survival-choi")]
    [InlineData("format-1-survival")]
    public void A_survival_study(string name)
    {
        SurvivalStudy study = StudyFile.Survival(Recording.Study(name));
        SurvivalResult[] results =
        [
            .. Enum.GetValues<SamplingMethod>().Select(method => study.Simulate(100_000, seed: 2, method)),
        ];
        Recording.Matches(
            name,
            new
            {
                Mortality = results.Select(result => result.Mortality),
                Margin = results.Select(result => result.Margin.Mean),
                Overtaken = (study with { Criterion = SurvivalCriterion.SmokeOvertakes })
                    .Simulate(100_000, seed: 2)
                    .Mortality,
                Cases = study.Cases(new() { Samples = 20_000 }).Rows,
                results[0].Simulation.Warnings,
            }
        );
    }

    [Fact]
    public void The_sensitivity_of_a_survival_study()
    {
        SurvivalStudy study = StudyFile.Survival(Recording.Study("survival-kwak"));
        Variation distance = study.Vary(one => one.EscapeDistance, 200, 1000, steps: 5);
        Recording.Matches(
            "sensitivity",
            new
            {
                Sweep = study.Sweep(distance).Points,
                study.Solve(distance, 0.1).Answers,
                Tornado = study
                    .Tornado()
                    .Bars.Select(bar => new
                    {
                        bar.Input.Name,
                        bar.AtLow,
                        bar.AtHigh,
                    }),
                Morris = study.Morris().Effects.Select(effect => effect.MeanAbsolute),
                Sobol = study.SobolIndices(4096).Indices,
            }
        );
    }

    [Theory]
    [InlineData("tree-yoo")]
    [InlineData("tree-yoon")]
    [InlineData("tree-yoon-abroad")]
    [InlineData("format-1-event-tree")]
    public void An_event_tree(string name)
    {
        string path = Recording.Study(name);
        EventTree tree = StudyFile.EventTree(path);
        Risk? risk = File.ReadAllText(path).Contains("[[consequences]]", StringComparison.Ordinal)
            ? StudyFile.Risk(path)
            : null;
        Recording.Matches(
            name,
            new
            {
                Frequencies = tree.Sequences.Select(sequence => sequence.Frequency),
                LastPath = tree.Sequences[^1].ToString(),
                risk?.RiskIndex,
                Curve = risk?.Curve.Points.Take(50),
            }
        );
    }

    [Theory]
    [InlineData("brigade-response-london")]
    [InlineData("drill-times-simulated")]
    [InlineData("walking-speed-corridor")]
    public void The_fits_of_a_sample(string name)
    {
        Fits fits = DataFile.Open(Recording.Shipped($"data/samples/{name}.csv")).Observations().Fit();
        Recording.Matches(
            name,
            new
            {
                fits.Data.Count,
                Fits = fits.Ranked.Select(fit => new
                {
                    fit.Family,
                    fit.Parameters,
                    fit.Aic,
                }),
                fits.Best.Tests,
            },
            SearchRounding
        );
    }

    [Fact]
    public void The_accident_record()
    {
        DataFile file = DataFile.Open(Recording.Shipped("data/samples/train-fires-korea.csv"));
        AccidentRecord record = file.Accidents(file.Columns[0], file.Columns[2], file.Columns[1]);
        Recording.Matches(
            "train-fires-korea",
            new
            {
                record.Rate,
                record.ConstantRateTest,
                record.TrendTest,
                record.YearlyFactor,
                record.Warnings,
            }
        );
    }

    [Fact]
    public void A_lining_in_fire()
    {
        var lining = new LiningStudy { Fire = FireCurve.RabtRail };
        FireCurve natural = FireCurve.Natural(DesignFire.TSquared(DesignFire.Fast, 30, 1800, 900), 50, 6, 2);
        WallTemperatures wall = lining.Concrete.Heat(natural, 0.4);
        Recording.Matches(
            "lining",
            new
            {
                Peaks = Steps.Even(0, 0.1, 5).Select(wall.Peak),
                Margin = lining.ToModel().Simulate(2000, seed: 4).Margin.Mean,
                lining.Form().Beta,
            },
            SearchRounding
        );
    }

    [Theory]
    [InlineData("""{ "a": [1, "x"] }""", 0)]
    [InlineData("""{ "a": [1.05, "x"], "added": 2 }""", 0)]
    [InlineData("""{ "a": [1.2, "y"] }""", 2)]
    [InlineData("""{ "a": [1] }""", 1)]
    [InlineData("{}", 1)]
    public void The_comparison_sees_what_moved_past_its_bound_or_was_lost(string actual, int differences) =>
        Assert.Equal(
            differences,
            Recording
                .Differences(JsonNode.Parse("""{ "a": [1, "x"] }"""), JsonNode.Parse(actual), 0.1, "")
                .Count()
        );
}
