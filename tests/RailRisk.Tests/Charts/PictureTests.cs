namespace RailRisk.Tests;

public sealed class PictureTests
{
    [Fact]
    public void An_animation_accounts_for_everyone_in_every_frame_and_stays_small()
    {
        AssessmentStudy study = StudyFile.Assessment(Repository.Study("assessment-twin-bores"));
        IncidentResult result = study.Simulate(new Incident("Intercity", 2300), samples: 4);
        Figure figure = result.Animation();

        int[][] counts =
        [
            .. figure.Film!.Frames.Select(frame =>
                System
                    .Text.RegularExpressions.Regex.Matches(frame.Caption.Split(';')[0], @"\d+")
                    .Select(count =>
                        int.Parse(count.Value, System.Globalization.CultureInfo.InvariantCulture)
                    )
                    .ToArray()
            ),
        ];
        int everyone = result.Explanation.People;
        Assert.All(counts, frame => Assert.Equal(everyone, frame.Sum()));
        Assert.Equal(everyone, counts[0][0]);
        Assert.Equal(result.Explanation.Casualties.Count, counts[^1][2]);
        Assert.InRange(((IView)figure).ToHtml().Length, 10_000, 1_000_000);
    }

    [Fact]
    public void A_sketch_has_the_studys_own_numbers()
    {
        SurvivalStudy survival = StudyFile.Survival(Repository.Study("survival-kwak")) with
        {
            SmokeSpeed = 3.25,
        };
        static string Words(Figure figure) =>
            string.Join(' ', figure.Marks.OfType<Caption>().Select(caption => caption.Text));
        Assert.Contains("Smoke: 3.", Words(survival.Sketch()), StringComparison.Ordinal);
        var lining = new LiningStudy { Fire = FireCurve.Rws, Cover = 0.035 };
        Assert.Contains("35 mm of cover", Words(lining.Sketch()), StringComparison.Ordinal);
    }

    [Fact]
    public void The_design_point_is_drawn_at_beta_from_the_middle()
    {
        // The margin is 700 s, with an sd of 170 s.
        var required = new Input("Required", new Normal(400, 80));
        var available = new Input("Available", new Normal(1100, 150));
        Figure sketch = new Model([required, available], x => x[available] - x[required]).Form().Sketch();
        var arrow = (Curve)
            sketch.Series.Single(series => series.Name.Contains('β', StringComparison.Ordinal));
        Assert.Equal(700.0 / 170, double.Hypot(arrow.X[^1], arrow.Y[^1]), 1e-3);
    }
}
