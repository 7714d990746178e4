using static RailRisk.SimulationViews;

namespace RailRisk;

/// <summary>Tables, charts and sliders of sensitivity analyses.</summary>
public static class SensitivityViews
{
    private const int MostLines = 5;
    private const int MostBars = 20;

    /// <summary>
    /// A chart with a slider for each of up to three inputs. Every position is computed now, so it needs no
    /// kernel later.
    /// </summary>
    /// <param name="study">The study or model.</param>
    /// <param name="along">The input along the horizontal axis.</param>
    /// <param name="sliders">One to three inputs. Their numbers of steps multiply.</param>
    public static Figure Sliders(this IStudy study, Variation along, params Variation[] sliders)
    {
        Require.Between(sliders.Length, 1, 3, "The number of sliders");
        return study.Sweep([along, .. sliders], Responses.Usual with { Samples = 1 << 14 }).SliderChart();
    }

    /// <summary>The first variation along the horizontal axis, and a slider for each of the others.</summary>
    public static Figure SliderChart(this Sweep sweep)
    {
        Curve[] curves = Curves(sweep);
        (string Name, string[] Values, int Start)[] sliders =
        [
            .. sweep.Variations.Skip(1).Select(variation => SliderOf(variation, sweep.Model)),
        ];
        var controls = new Sliders(sliders, curves);

        // The axis holds still, or moving a slider would seem to change nothing.
        double least = curves.Min(curve => curve.Band!.Lower.Min());
        double most = curves.Max(curve => curve.Band!.Upper.Max());
        double top = most + 0.03 * (most - least) + double.Epsilon;
        Figure figure = Axes(sweep)
            .WithYAxis(min: Math.Min(least, 0), max: top)
            .Add(curves[controls.StartingFrame]);
        return figure with { Sliders = controls };
    }

    /// <summary>
    /// A line with its 95 % band. Two variations give a few lines or a contour map, and more give sliders.
    /// </summary>
    public static Figure Chart(this Sweep sweep) =>
        sweep.Variations switch
        {
            [_] => Axes(sweep).Add(Curves(sweep)).Add(LimitLine.Rules(sweep)),
            [_, { Values.Count: <= MostLines }] when sweep.Points[0].OverLimit is null => Axes(sweep)
                .Add(Curves(sweep)),
            [var across, var up] => ContourMap(sweep, across, up),
            _ => sweep.SliderChart(),
        };

    /// <summary>The result at every point.</summary>
    public static Table ToTable(this Sweep sweep)
    {
        Table<SweepPoint> table = Table.From(sweep.Points);
        foreach (var (index, variation) in sweep.Variations.Index())
        {
            table = table.Column(variation.Label, point => point.At[index]);
        }

        table = table.Column(ResponseTitle(sweep.Model), point => Shown(sweep.Model, point.Response));
        return (
            sweep.Points[0].OverLimit is null
                ? table
                : table.Column("Over its limit", point => point.OverLimit, 3)
        )
            .Note(Method(sweep))
            .Warn(sweep.CodedWarnings);
    }

    /// <summary>The sweep with the target and each answer marked.</summary>
    public static Figure Chart(this TargetSearch search)
    {
        double target = Shown(search.Sweep.Model, Estimate.Exact(search.Target)).Value;
        IEnumerable<Rule> answers = search.Answers.Select(answer => new Rule(
            IsVertical: true,
            answer.Value,
            Wording.Rounded(answer.Value, 3)
        ));
        return Axes(search.Sweep).Add(Curves(search.Sweep)).MarkY(target, "target").Add(answers);
    }

    /// <summary>Each input's two values and the result at each.</summary>
    public static Table ToTable(this Tornado tornado) =>
        Table
            .From(
                tornado.Bars,
                $"{ResponseTitle(tornado.Model)}: {Shown(tornado.Model, tornado.Baseline)} with no input set"
            )
            .Column("Input", bar => bar.Input.Label)
            .Column("Low", bar => bar.Low, 3)
            .Column("High", bar => bar.High, 3)
            .Column("Result at low", bar => Shown(tornado.Model, bar.AtLow))
            .Column("Result at high", bar => Shown(tornado.Model, bar.AtHigh))
            .Note(Method(tornado.Model, tornado.Options))
            .Warn(tornado.CodedWarnings);

    /// <summary>
    /// Bars from the baseline to the result at each input's low and high value, for the 20 widest.
    /// </summary>
    public static Figure Chart(this Tornado tornado)
    {
        TornadoBar[] bars = [.. tornado.Bars.Take(MostBars)];
        string[] names =
        [
            .. bars.Select(bar =>
                $"{bar.Input.Label}: {Wording.Rounded(bar.Low, 3)} to {Wording.Rounded(bar.High, 3)}"
            ),
        ];
        double baseline = Shown(tornado.Model, tornado.Baseline).Value;
        Bars Side(string name, Func<TornadoBar, Estimate> result) =>
            Bars.InRows(name, names, bars.Select(bar => Shown(tornado.Model, result(bar)))) with
            {
                Base = baseline,
                Widths = [.. bars.Select(_ => 0.6)],
            };
        return Figure
            .OfRows(ResponseTitle(tornado.Model), names)
            .Add(Side("Input low", bar => bar.AtLow), Side("Input high", bar => bar.AtHigh))
            .MarkX(baseline);
    }

    /// <summary>Each input's elementary effects.</summary>
    public static Table ToTable(this MorrisScreening screening) =>
        Table
            .From(
                screening.Effects.OrderByDescending(effect => effect.MeanAbsolute.Value),
                $"Effects on {OutputOf(screening.Model)}"
            )
            .Column("Input", effect => effect.Input.Name)
            .Column("Mean size, mu*", effect => effect.MeanAbsolute)
            .Column("Mean, mu", effect => effect.Mean)
            .Column("Spread, sigma", effect => effect.StandardDeviation, 3)
            .Note(
                $"{Wording.Count(screening.Evaluations)} evaluations, seed {screening.Seed}. "
                    + "Effects are per unit of the input's probability."
            )
            .Warn(screening.CodedWarnings);

    /// <summary>
    /// Inputs to the right matter most. Inputs higher up act in a curved way or together with others.
    /// </summary>
    public static Figure Chart(this MorrisScreening screening)
    {
        string unit = screening.Model.Outputs[0].Unit;
        Figure figure = new Figure(
            Wording.WithUnit("Mean size of the effect, mu*", unit),
            Wording.WithUnit("Spread of the effect, sigma", unit)
        )
            .WithXAxis(min: 0)
            .WithYAxis(min: 0);
        foreach (
            MorrisEffect effect in screening
                .Effects.OrderByDescending(effect => effect.MeanAbsolute.Value)
                .Take(MostBars)
        )
        {
            figure = figure.Points(
                effect.Input.Name,
                [effect.MeanAbsolute.Value],
                [effect.StandardDeviation]
            );
        }

        return figure;
    }

    /// <summary>Each input's first-order and total index.</summary>
    public static Table ToTable(this SobolIndices indices) =>
        Table
            .From(
                Ranked(indices),
                "Shares of the variance of "
                    + $"{(indices.OfFailure ? "failing or not" : OutputOf(indices.Model))}"
            )
            .Column("Input", index => index.Name)
            .Column("First order", index => index.FirstOrder)
            .Column("Total", index => index.Total)
            .Note($"{Wording.Count(indices.Evaluations)} evaluations, seed {indices.Seed}.")
            .Note(indices.Surrogate?.ToString() ?? "")
            .Warn(indices.CodedWarnings);

    /// <summary>
    /// The indices as bars, for the 20 largest. The gap between an input's two is its interaction with
    /// others.
    /// </summary>
    public static Figure Chart(this SobolIndices indices)
    {
        SobolIndex[] shown = [.. Ranked(indices).Take(MostBars)];
        string[] names = [.. shown.Select(index => index.Name)];
        return Figure
            .OfRows("Share of the variance", names)
            .Add(
                Bars.InRows("First order: alone", names, shown.Select(index => index.FirstOrder)),
                Bars.InRows("Total: with interactions", names, shown.Select(index => index.Total))
            );
    }

    /// <summary>What a chart alone would not say.</summary>
    internal static Remark Remark(this Sweep sweep)
    {
        double largest = sweep.Points.Max(point => Shown(sweep.Model, point.Response).StandardError);
        string error = Wording.Rounded(largest, 2) + (sweep.Model.CanFail ? " points" : "");
        string warnings = string.Join(' ', sweep.Warnings);
        string limitAndMethod = $"{LimitLine.InWords(sweep)} {Method(sweep)}".TrimStart();
        return new($"{limitAndMethod} The largest standard error is {error}. {warnings}");
    }

    /// <summary>It starts at the value nearest to the model's own.</summary>
    private static (string Name, string[] Values, int Start) SliderOf(Variation variation, Model model)
    {
        double present = variation.Present(model);
        int nearest = variation.Values.Index().MinBy(value => Math.Abs(value.Item - present)).Index;
        return (variation.Label, [.. variation.Values.Select(value => Wording.Rounded(value))], nearest);
    }

    private static Figure ContourMap(Sweep sweep, Variation across, Variation up)
    {
        double[][] responses = [.. Curves(sweep).Select(curve => curve.Y)];
        var map = new Map(ResponseTitle(sweep.Model), [.. across.Values], [.. up.Values], responses)
        {
            HasContours = true,
            InLegend = false,
            Pen = 1,
        };
        Figure figure = new Figure(across.Label, up.Label).Add(map);
        return LimitLine.Through(sweep) is { } limit
            ? figure
                .Add(limit)
                .Titled("The heavy line is where the risk reaches its limit")
                .WithXAxis(min: across.Values.Min(), max: across.Values.Max())
                .WithYAxis(min: up.Values.Min(), max: up.Values.Max())
            : figure;
    }

    private static IEnumerable<SobolIndex> Ranked(SobolIndices indices) =>
        indices.Indices.OrderByDescending(index => index.Total.Value);

    private static string OutputOf(Model model) => model.Outputs[0].Label;

    private static string Method(Sweep sweep) =>
        $"{sweep.Surrogate} {Method(sweep.Model, sweep.Options)}".TrimStart();

    private static string Method(Model model, SimulationOptions options) =>
        model.Costly switch
        {
            { Method: "" } => "The other inputs stand at their nominal values.",
            { } costly => costly.Method,
            null when options.HasTarget => $"Each point ran to the target precision, seed {options.Seed}.",
            null => Describe(options, options.SampleLimit, " a point"),
        };

    private static Figure Axes(Sweep sweep) =>
        new Figure(sweep.Variations[0].Label, ResponseTitle(sweep.Model)).WithYAxis(
            min: sweep.Model.CanFail || sweep.Model.Costly?.IsLogarithmic == true ? 0 : null
        );

    /// <summary>A curve along the first variation for each combination of the others.</summary>
    private static Curve[] Curves(Sweep sweep)
    {
        IReadOnlyList<double> along = sweep.Variations[0].Values;
        int count = sweep.Points.Count / along.Count;
        Curve CurveOf(int combination)
        {
            IEnumerable<string> settings = sweep.Variations.Zip(
                sweep.Points[combination].At,
                (variation, value) => $"{variation.Label} = {Wording.Rounded(value)}"
            );
            string name = count == 1 ? sweep.Model.ResponseName : string.Join(", ", settings.Skip(1));
            IEnumerable<SweepPoint> points = along.Select(
                (_, step) => sweep.Points[step * count + combination]
            );
            return Curve.Of(name, along, points.Select(point => Shown(sweep.Model, point.Response)));
        }

        return [.. Enumerable.Range(0, count).Select(CurveOf)];
    }
}
