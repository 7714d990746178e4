using System.Text.Json.Nodes;
using Plotly.NET;
using Plotly.NET.CSharp;

namespace RailRisk;

/// <summary>Turns a figure into a Plotly.NET chart, and that into a box on a page.</summary>
internal static class PlotlyWriter
{
    /// <summary>The most that a page gives a figure, in CSS pixels.</summary>
    public const int ScreenWidth = 920;

    public static GenericChart Chart(Figure figure, Look look)
    {
        bool hasLegend = figure.Series.Count(series => series.InLegend) > 1;
        GenericChart[] traces = [.. Traces(figure, look, hasLegend)];
        GenericChart chart =
            traces.Length > 0
                ? Plotly.NET.CSharp.Chart.Combine(traces)
                : Plotly.NET.CSharp.Chart.Point<double, double, string>([], [], UseDefaults: false);
        return new PlotlyLayout(figure, look).ApplyTo(chart, hasLegend);
    }

    public static string Json(Figure figure, Look look) => GenericChart.toFigureJson(Chart(figure, look));

    public static string Box(Figure figure, Look look)
    {
        string description = figure.ToString();
        figure = figure.Fitted(look, Math.Max(ScreenWidth, figure.LeastWidth ?? 0));
        string sliders = figure.Sliders?.ToJson(
            figure.Series.Take(figure.Sliders.Series).Sum(series => series.Draw(look, 0).Count())
        )
            ?? "null";
        string film = figure.Film is null ? "" : $",\"film\":{figure.Film.ToJson()}";
        return Box($"{{\"figure\":{Json(figure, look)},\"sliders\":{sliders}{film}}}", description);
    }

    /// <summary>Plotly.NET's own HTML for a chart, held back until plotly.js is there.</summary>
    public static string BoxAround(string html) =>
        Box(new JsonObject { ["html"] = html }.ToJsonString(), "Figure");

    /// <summary>
    /// The traces of one series show and hide together, and the last stands for them in the legend.
    /// </summary>
    private static IEnumerable<GenericChart> Traces(Figure figure, Look look, bool hasLegend)
    {
        int nextPen = 0;
        foreach (var (index, series) in figure.Series.Index())
        {
            GenericChart[] traces = [.. series.Draw(look, series.Pen ?? nextPen++)];
            foreach (var (place, trace) in traces.Index())
            {
                bool isInLegend = hasLegend && series.InLegend && place == traces.Length - 1;
                GenericChart named = trace.WithTraceInfo(Name: Html.Label(series.Name));

                // A Sankey chart has no legend to be in.
                yield return series is Flows
                    ? named
                    : named.WithTraceInfo(ShowLegend: isInLegend, LegendGroup: $"{index}");
            }
        }
    }

    public static string Box(string json, string description)
    {
        string label = Html.Escape(description);
        string placeholder = $"<p>{label}. {Html.HowToDraw}</p>";
        string attributes = $"class=\"railrisk-figure {Html.NoMath}\" role=\"figure\" aria-label=\"{label}\"";
        return $"<div {attributes} "
            + $"data-figure={Html.JsonAttribute(json)}>{placeholder}</div><script>window.railRisk?.draw()</script>";
    }
}
