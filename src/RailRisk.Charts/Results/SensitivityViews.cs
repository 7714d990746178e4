using static RailRisk.SimulationViews;

namespace RailRisk;

/// <summary>Tables, charts and sliders of sensitivity analyses.</summary>
public static class SensitivityViews
{
    private const int MostLines = 5;
    private const int MostBars = 20;

    /// <summary>A chart with a slider for each of up to three inputs. Every position is computed now, so it needs no kernel later.</summary>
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
        var axes = sweep
            .Variations.Skip(1)
            .Select(variation =>
                (
                    variation.Label,
                    Values: variation.Values.Select(value => Wording.Rounded(value)).ToArray(),
                    Start: variation
                        .Values.Index()
                        .MinBy(value => Math.Abs(value.Item - variation.Present(sweep.Model)))
                        .Index
                )
            )
            .ToArray();
        double least = curves.Min(curve => curve.Band!.Value.Lower.Min());
        double most = curves.Max(curve => curve.Band!.Value.Upper.Max());

        // The axis holds still, or moving a slider would seem to change nothing.
        Figure figure = Axes(sweep)
            .WithYAxis(min: Math.Min(least, 0), max: most + 0.03 * (most - least) + double.Epsilon) with
        {
            Sliders = new(axes, curves),
        };
        return figure.Add(
            curves[axes.Aggregate(0, (frame, axis) => frame * axis.Values.Length + axis.Start)]
        );
    }

    /// <summary>A line with its 95 % band. Two variations give a few lines or a contour map, and more give sliders.</summary>
    public static Figure Chart(this Sweep sweep) =>
        sweep.Variations switch
        {
            [_] or [_, { Values.Count: <= MostLines }] => Axes(sweep).Add(Curves(sweep)),
            [var across, var up] => new Figure(across.Label, up.Label).Add(
                new Map(
                    ResponseTitle(sweep.Model),
                    [.. across.Values],
                    [.. up.Values],
                    [.. Curves(sweep).Select(curve => curve.Y)]
                )
                {
                    HasContours = true,
                    InLegend = false,
                    Pen = 1,
                }
            ),
            _ => sweep.SliderChart(),
        };

    /// <summary>The result at every point.</summary>
    public static Table ToTable(this Sweep sweep) =>
        sweep
            .Variations.Index()
            .Aggregate(Table.From(sweep.Points), (table, variation) =>
                table.Column(variation.Item.Label, point => point.At[variation.Index])
            )
            .Column(ResponseTitle(sweep.Model), point => Shown(sweep.Model, point.Response))
            .Note(Method(sweep.Options))
            .Warn(sweep.Warnings);

    /// <summary>The sweep with the target and each answer marked.</summary>
    public static Figure Chart(this TargetSearch search) =>
        search.Answers.Aggregate(
            search
                .Sweep.Chart()
                .MarkY(Shown(search.Sweep.Model, Estimate.Exact(search.Target)).Value, "target"),
            (figure, answer) => figure.MarkX(answer.Value, Wording.Rounded(answer.Value, 3))
        );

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
            .Note(Method(tornado.Options))
            .Warn(tornado.Warnings);

    /// <summary>Bars from the baseline to the result at each input's low and high value, for the 20 widest.</summary>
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
                $"{Wording.Count(screening.Evaluations)} evaluations, seed {screening.Seed}. Effects are per unit of the input's probability."
            )
            .Warn(screening.Model.Warnings());

    /// <summary>Inputs to the right matter most. Inputs higher up act in a curved way or together with others.</summary>
    public static Figure Chart(this MorrisScreening screening) =>
        new Figure(
            Wording.WithUnit("Mean size of the effect, mu*", screening.Model.Outputs[0].Unit),
            Wording.WithUnit("Spread of the effect, sigma", screening.Model.Outputs[0].Unit)
        )
            .WithXAxis(min: 0)
            .WithYAxis(min: 0)
            .Add(
                screening
                    .Effects.OrderByDescending(effect => effect.MeanAbsolute.Value)
                    .Take(MostBars)
                    .Select(effect => new Curve(
                        effect.Input.Name,
                        [effect.MeanAbsolute.Value],
                        [effect.StandardDeviation]
                    )
                    {
                        Style = CurveStyle.Points,
                    })
            );

    /// <summary>Each input's first-order and total index.</summary>
    public static Table ToTable(this SobolIndices indices) =>
        Table
            .From(
                Ranked(indices),
                $"Shares of the variance of {(indices.OfFailure ? "failing or not" : OutputOf(indices.Model))}"
            )
            .Column("Input", index => index.Name)
            .Column("First order", index => index.FirstOrder)
            .Column("Total", index => index.Total)
            .Note($"{Wording.Count(indices.Evaluations)} evaluations, seed {indices.Seed}.")
            .Warn(indices.Warnings);

    /// <summary>The indices as bars, for the 20 largest. The gap between an input's two is its interaction with others.</summary>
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
    internal static Remark Remark(this Sweep sweep) =>
        new(
            $"{Method(sweep.Options)} The largest standard error is {Wording.Rounded(sweep.Points.Max(point => Shown(sweep.Model, point.Response).StandardError), 2)}{(sweep.Model.CanFail ? " points" : "")}. {string.Join(' ', sweep.Warnings)}"
        );

    private static IEnumerable<SobolIndex> Ranked(SobolIndices indices) =>
        indices.Indices.OrderByDescending(index => index.Total.Value);

    private static string OutputOf(Model model) =>
        Wording.WithUnit(model.Outputs[0].Name, model.Outputs[0].Unit);

    private static string Method(SimulationOptions options) =>
        options.HasTarget
            ? $"Each point ran to the target precision, seed {options.Seed}."
            : Describe(options, options.SampleLimit, " a point");

    private static Figure Axes(Sweep sweep) =>
        new Figure(sweep.Variations[0].Label, ResponseTitle(sweep.Model)).WithYAxis(
            min: sweep.Model.CanFail ? 0 : null
        );

    /// <summary>A curve along the first variation for each combination of the others.</summary>
    private static Curve[] Curves(Sweep sweep)
    {
        IReadOnlyList<double> along = sweep.Variations[0].Values;
        int count = sweep.Points.Count / along.Count;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(curve =>
                    Curve.Of(
                        count == 1
                            ? sweep.Model.ResponseName
                            : string.Join(
                                ", ",
                                sweep
                                    .Variations.Zip(sweep.Points[curve].At)
                                    .Skip(1)
                                    .Select(pair => $"{pair.First.Label} = {Wording.Rounded(pair.Second)}")
                            ),
                        along,
                        along.Select(
                            (_, step) => Shown(sweep.Model, sweep.Points[step * count + curve].Response)
                        )
                    )
                ),
        ];
    }
}
