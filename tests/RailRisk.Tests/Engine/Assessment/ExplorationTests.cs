using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public class ExplorationTests
{
    private const string Walkway = "tunnel.walkway_width_m";
    private const string PutOut = "fires.put_out_probability";
    private const string Rate = "fires.rate_per_million_train_km";

    private static readonly string DesignPath = Repository.Study("assessment-design");
    private static readonly AssessmentStudy Design = StudyFile.Assessment(DesignPath);

    [Fact]
    public async Task The_tornado_of_eight_inputs_is_that_of_separate_assessments()
    {
        string[] ranges =
        [
            $"{Walkway}=0.7:1.4",
            "tunnel.exit_spacing_m=400:1400",
            "tunnel.length_m=3000:5000",
            "trains.Intercity.people=300:500",
            "trains.Intercity.fire.peak_mw=8:15",
            "alarm.detection_time_s=60:240",
            $"{PutOut}=0.3:0.7",
            "evacuation.occupancy_fraction.mode=0.4:0.8",
        ];
        JsonNode found = JsonNode.Parse(
            (
                await Command([
                    "vary",
                    DesignPath,
                    "--json",
                    .. ranges.SelectMany(range => new[] { "--range", range }),
                ])
            )
                .Succeeded()
                .Output
        )!;
        Assert.Equal(8, found["inputs"]!.AsArray().Count);
        Assert.Equal(Design.Assess().RiskIndex.Value, (double)found["baseline"]!);
        Assert.All(found["inputs"]!.AsArray(), input =>
        {
            double At(string end) =>
                StudyFile
                    .Assessment(DesignPath, $"{input!["key"]}={input[end]!.ToJsonString()}")
                    .Assess()
                    .RiskIndex.Value;
            Assert.Equal((At("from"), At("to")), ((double)input!["low"]!, (double)input["high"]!));
        });
    }

    [Fact]
    public void A_study_has_a_tornado_as_it_stands()
    {
        Tornado tornado = Design.Tornado();
        TornadoBar rate = tornado.Bars.Single(bar =>
            bar.Input.Name.StartsWith("Fire rate", StringComparison.Ordinal)
        );
        Assert.Equal(8, tornado.Bars.Count);
        Close(1.2 * tornado.Baseline.Value, rate.AtHigh.Value);
    }

    [Fact]
    public void A_key_a_selector_and_a_function_make_the_same_change_and_keep_what_was_changed_in_code()
    {
        AssessmentStudy changed = Design with
        {
            Tunnel = Design.Tunnel with { WalkwayWidth = 1.3, Area = 61 },
            Fans = new(),
        };
        AssessmentStudy expected = changed with
        {
            Tunnel = changed.Tunnel with { WalkwayWidth = 0.8 },
            Trains = [changed.Trains[0] with { People = 251 }],
        };
        Assert.Equal(
            expected,
            changed.Explore($"{Walkway}=0.7:1.4", "trains.Intercity.people=200:300").At(0.8, 250.6)
        );
        Assert.Equal(
            expected,
            changed
                .Explore()
                .Vary(s => s.Tunnel.WalkwayWidth, 0.7, 1.4)
                .Vary(s => s.Trains[0].People, 200, 300)
                .At(0.8, 250.6)
        );
        Assert.Equal(0.9, changed.Explore().Vary(s => s.Events.PutOut, 0.1, 0.9).At(0.9).Events.PutOut);
    }

    [Theory]
    [InlineData(Walkway, 0.8)]
    [InlineData("tunnel.exit_width_m", 1.4)]
    [InlineData("fuel.co_yield", 0.161)]
    [InlineData("trains.Intercity.fire.peak_mw", 10)]
    [InlineData(PutOut, 0.5)]
    public void A_key_alone_goes_a_fifth_each_way_from_its_value_or_default(string key, double present)
    {
        Distribution range = Design.Explore(key).Inputs[0].Distribution;
        Close(0.8 * present, range.Minimum);
        Close(1.2 * present, range.Maximum);
    }

    /// <summary>
    /// The risk is in proportion to the rate, so the limit is reached at the present rate times the margin.
    /// </summary>
    [Fact]
    public void The_search_finds_the_rate_that_just_meets_the_criterion()
    {
        double expected = Design.FireRate.Mean * Design.Assess().Verdict.Margin;
        Exploration exploration = Design.Explore($"{Rate}=0.01:0.5");
        Close(expected, exploration.JustMeets().Answers.Single().Value, 1e-6);
        Close(expected, Assert.Single(exploration.Sweep().Chart().Marks.OfType<Rule>()).At, 0.03);
    }

    [Fact]
    public void A_map_draws_the_limit_where_the_product_of_two_frequencies_reaches_it()
    {
        double product = Design.FireRate.Mean * 0.5 * Design.Assess(8).Verdict.Margin;
        Sweep sweep = Design.Explore($"{Rate}=0.05:0.5", $"{PutOut}=0.1:0.8").Sweep();
        Curve limit = LimitLine.Through(sweep)!;
        Assert.Equal(30, sweep.Surrogate!.Runs);
        Assert.All(limit.X.Zip(limit.Y).Where(point => !double.IsNaN(point.First)), point =>
            Close(product, point.First * (1 - point.Second), 0.03)
        );
    }

    [Fact]
    public void The_frequency_of_N_or_more_can_be_followed() =>
        Assert.Equal(
            Design.Assess().Frequency(30),
            (Design.Explore(Walkway) with { Measure = RiskMeasure.FrequencyOf(30) }).Tornado().Baseline
        );

    [Fact]
    public async Task Sobol_indices_of_two_frequencies_are_those_of_a_product()
    {
        JsonNode found = JsonNode.Parse(
            (
                await Command(
                    "vary",
                    DesignPath,
                    "--json",
                    "--method",
                    "sobol",
                    "--range",
                    $"{Rate}=0.01:0.05",
                    "--range",
                    $"{PutOut}=0.4:0.6"
                )
            )
                .Succeeded()
                .Output
        )!;
        double[] variations = [Math.Pow(2.0 / 3, 2) / 3, 0.04 / 3];
        double whole = (1 + variations[0]) * (1 + variations[1]);
        Assert.All(found["inputs"]!.AsArray().Zip(variations), one =>
            Close(
                one.Second / (1 + one.Second) * whole / (whole - 1),
                (double)one.First!["total"]!,
                absolute: 0.01
            )
        );
    }

    [Fact]
    public void The_sliders_curve_is_near_that_of_a_separate_assessment()
    {
        Exploration exploration = Design.Explore(
            $"{Walkway}=0.7:1.4",
            "alarm.detection_time_s=60:300",
            $"{Rate}=0.02:0.3"
        ) with
        {
            Samples = 16,
        };
        CurveSurrogate curves = exploration.Sliders();
        Assert.All(
            (double[][])
                [
                    [0.8, 250, 0.25],
                    [1.2, 100, 0.03],
                ],
            values =>
            {
                Assessment separate = exploration.At(values).Assess(128);
                Assert.Equal(separate.Verdict.Zone, curves.VerdictAt(values).Zone);
                Close(separate.Frequency(10).Value, curves.At(values).Curve.At(10), 0.25);
            }
        );
        Assert.Equal(729, curves.Chart().Sliders!.Captions.Length);
    }

    [Theory]
    [InlineData("tunnel.walkway=0.7:1.4", "Did you mean 'walkway_width_m'")]
    [InlineData($"{Walkway}=1.4:0.7", "the lower first")]
    [InlineData($"{Walkway}=0,7:1,4", "decimal points")]
    [InlineData($"{Walkway}=0.1:1.4", "0.55")]
    [InlineData("tunnel.portal_pressure_pa", "Give it a range")]
    [InlineData("evacuation.smoke_slowing=1:2", "text in quotes")]
    public void A_bad_range_is_refused_before_any_work(string range, string cure) =>
        Refused(() => Design.Explore(range), cure);

    [Fact]
    public void What_cannot_be_named_is_refused()
    {
        Refused(() => PlainStudy.Plain.Explore($"{Walkway}=1:2"), "not read from a file");
        Refused(
            () => Design.Explore().Vary(s => s.Trains[0].Fire.Peak, 5, 20),
            "a function that makes the change"
        );
        Refused(
            () =>
                (
                    Design with
                    {
                        Trains = [Design.Trains[0] with { Fire = KnownFire.Named("eureka-car") }],
                    }
                ).Explore("trains.1.fire.peak_mw=5:9"),
            "changed in C#"
        );
    }
}
