using System.Text.Json.Nodes;
using Plotly.NET;

namespace RailRisk;

/// <summary>Turns a figure into a Plotly.NET chart, and that into a box on a page.</summary>
internal static class PlotlyWriter
{
    private const int UsualHeight = 400;

    public static GenericChart Chart(Figure figure, Look look)
    {
        bool hasLegend = figure.Series.Count(series => series.InLegend) > 1;
        int nextPen = 0;
        List<GenericChart> traces = [];
        foreach (var (index, series) in figure.Series.Index())
        {
            GenericChart[] drawn = [.. series.Draw(look, series.Pen ?? nextPen++)];
            traces.AddRange(
                drawn.Select(trace =>
                    trace.Set(
                        new
                        {
                            name = Html.Label(series.Name),
                            legendgroup = $"{index}",
                            showlegend = hasLegend && series.InLegend && ReferenceEquals(trace, drawn[^1]),
                        }
                    )
                )
            );
        }

        GenericChart chart =
            traces.Count > 0
                ? Plotly.NET.CSharp.Chart.Combine(traces)
                : GenericChart.ofTraceObject(false, new Trace2D("scatter"));
        return GenericChart.setLayout(LayoutOf(figure, look, hasLegend), chart);
    }

    public static string Json(Figure figure, Look look) => GenericChart.toFigureJson(Chart(figure, look));

    public static string Box(Figure figure, Look look) =>
        Box(
            $"{{\"figure\":{Json(figure, look)},\"sliders\":{figure.Sliders?.ToJson() ?? "null"}}}",
            figure.ToString()
        );

    /// <summary>Plotly.NET's own HTML for a chart, held back until plotly.js is there.</summary>
    public static string BoxAround(string html) =>
        Box(new JsonObject { ["html"] = html }.ToJsonString(), "Figure");

    /// <summary>Copies the members of an anonymous object, but not nulls, to the chart's trace.</summary>
    public static GenericChart Set(this GenericChart chart, object properties)
    {
        Copy(properties, GenericChart.getTraces(chart).Head);
        return chart;
    }

    private static string Box(string json, string description) =>
        $"<div class=\"railrisk-figure {Html.NoMath}\" role=\"figure\" aria-label=\"{Html.Escape(description)}\" data-figure={Html.JsonAttribute(json)}>"
        + $"<p>{Html.Escape(description)}. If no chart appears, run the notebook's first cell.</p></div><script>window.railRisk?.draw()</script>";

    private static T Copy<T>(object properties, T target)
        where T : DynamicObj.DynamicObj
    {
        foreach (var property in properties.GetType().GetProperties())
        {
            if (property.GetValue(properties) is { } value)
            {
                target.SetProperty(property.Name, value);
            }
        }

        return target;
    }

    private static Layout LayoutOf(Figure figure, Look look, bool hasLegend)
    {
        double text = look.FontSize;
        string paper = look.Size is null ? "rgba(0,0,0,0)" : "white";
        bool hasTitle = figure.Title.Length > 0;
        Datum[] data =
        [
            .. figure.Series.Concat(figure.Sliders?.Frames ?? []).SelectMany(series => series.Data()),
        ];
        IEnumerable<double?> Ruled(bool isVertical) =>
            figure
                .Marks.OfType<Rule>()
                .Where(rule => rule.IsVertical == isVertical)
                .Select(rule => (double?)rule.At);
        return Copy(
            new
            {
                width = look.Size?.Width ?? figure.LeastWidth,
                height = look.Size?.Height ?? figure.Height ?? UsualHeight,
                font = new
                {
                    family = Look.Fonts,
                    size = text,
                    color = look.Size is null ? "#444" : "black",
                },
                title = new
                {
                    text = Html.Label(figure.Title),
                    font = new { size = 1.15 * text },
                    x = 0,
                    xref = "container",
                    xanchor = "left",
                    y = 1,
                    yref = "container",
                    yanchor = "top",
                    pad = new { t = 0.6 * text, l = 0.3 * text },
                },
                margin = new
                {
                    l = text,
                    r = 1.5 * text,
                    b = text,
                    t = (hasTitle ? 2.8 : 1.2) * text,
                },
                paper_bgcolor = paper,
                plot_bgcolor = paper,
                separators = ".,",
                showlegend = hasLegend,
                legend = new
                {
                    orientation = "h",
                    x = 0,
                    y = 0,
                    yref = "container",
                    yanchor = "bottom",
                    traceorder = "normal",
                    bgcolor = "rgba(0,0,0,0)",
                },
                hoverlabel = new { namelength = -1 },
                modebar = new
                {
                    bgcolor = "rgba(0,0,0,0)",
                    color = Look.Frame,
                    activecolor = look.Colour(0),
                },
                barmode = figure.Series.OfType<Bars>().Any(bars => bars.Widths is not null)
                    ? "overlay"
                    : "group",
                xaxis = AxisOf(
                    figure.X,
                    look,
                    [
                        .. data.SelectMany(datum =>
                            datum.Y is null ? new[] { datum.X, datum.Lower, datum.Upper } : [datum.X]
                        ),
                        .. Ruled(true),
                    ]
                ),
                yaxis = AxisOf(
                    figure.Y,
                    look,
                    [
                        .. data.SelectMany(datum => new[] { datum.Y, datum.Lower, datum.Upper }),
                        .. Ruled(false),
                    ]
                ),
                shapes = figure.Marks.OfType<Rule>().Select(rule => ShapeOf(rule, look)).ToArray(),
                annotations = figure
                    .Marks.Select(mark => AnnotationOf(mark, figure, look))
                    .OfType<object>()
                    .ToArray(),
            },
            new Layout()
        );
    }

    private static DynamicObj.DynamicObj AxisOf(ChartAxis axis, Look look, double?[] values) =>
        Copy(
            new
            {
                title = new
                {
                    text = Html.Label(axis.Title),
                    font = new { size = look.FontSize },
                    standoff = 0.7 * look.FontSize,
                },
                type = axis.IsLog ? "log" : "linear",
                visible = !axis.IsHidden,
                range = axis.Range(values),
                dtick = (axis.IsLog ? axis.Decades(values) : 0) switch
                {
                    > 0.6 and <= 1.5 => "D2",
                    > 1.5 and < 12 => 1,
                    _ => (object?)null,
                },
                tickformat = axis.IsLog && axis.Decades(values) <= 1.5 ? "~g" : null,
                tickvals = axis.Ticks?.Select(tick => tick.At).ToArray(),
                ticktext = axis.Ticks?.Select(tick => Html.Label(tick.Label)).ToArray(),
                showgrid = axis.Ticks is null || axis.Title.Length > 0,
                gridcolor = Look.Grid,
                showline = true,
                linecolor = Look.Frame,
                ticks = "outside",
                ticklen = 0.3 * look.FontSize,
                tickcolor = Look.Frame,
                zeroline = false,
                automargin = true,
                exponentformat = "power",
                minexponent = 4,
            },
            new DynamicObj.DynamicObj()
        );

    private static object ShapeOf(Rule rule, Look look)
    {
        var line = new
        {
            color = Look.Frame,
            width = 1.3 * look.Scale,
            dash = "dash",
        };
        return rule.IsVertical
            ? new
            {
                type = "line",
                line,
                xref = "x",
                yref = "paper",
                x0 = rule.At,
                x1 = rule.At,
                y0 = 0.0,
                y1 = 1.0,
            }
            : new
            {
                type = "line",
                line,
                xref = "paper",
                yref = "y",
                x0 = 0.0,
                x1 = 1.0,
                y0 = rule.At,
                y1 = rule.At,
            };
    }

    private static object? AnnotationOf(Mark mark, Figure figure, Look look)
    {
        object At(
            string text,
            string xref,
            double? x,
            string xanchor,
            string yref,
            double? y,
            string yanchor
        ) =>
            new
            {
                text,
                xref,
                x,
                xanchor,
                yref,
                y,
                yanchor,
                showarrow = false,
                borderpad = 1,
                font = new { size = 0.9 * look.FontSize },
            };
        return mark switch
        {
            Rule { Label.Length: 0 } => null,
            Rule { IsVertical: true } rule => At(
                Html.Label(rule.Label),
                "x",
                figure.X.Position(rule.At),
                "left",
                "paper",
                1,
                "top"
            ),
            Rule rule => At(
                Html.Label(rule.Label),
                "paper",
                1,
                "right",
                "y",
                figure.Y.Position(rule.At),
                "bottom"
            ),
            Caption caption => At(
                caption.IsBold ? $"<b>{Html.Label(caption.Text)}</b>" : Html.Label(caption.Text),
                "x",
                figure.X.Position(caption.X),
                caption.Horizontal,
                "y",
                figure.Y.Position(caption.Y),
                caption.Vertical
            ),
            _ => null,
        };
    }
}
