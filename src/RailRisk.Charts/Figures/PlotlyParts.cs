using Plotly.NET;
using Plotly.NET.TraceObjects;

namespace RailRisk;

/// <summary>Small Plotly.NET objects, and a way to what its C# API does not reach.</summary>
internal static class PlotlyParts
{
    public static readonly Color Clear = Color.fromString("rgba(0,0,0,0)");

    /// <summary>
    /// Sets a property by its name in plotly.js, unless the value is null. It is only for those that no
    /// method of Plotly.NET.CSharp takes, or takes only in whole pixels; the F# builders want every one of
    /// their up to 87 arguments. A browser test checks the names.
    /// </summary>
    public static T With<T>(this T target, string property, object? value)
        where T : DynamicObj.DynamicObj
    {
        if (value is not null)
        {
            target.SetProperty(property, value);
        }

        return target;
    }

    /// <summary>The same, on a chart's one trace.</summary>
    public static GenericChart WithOnTrace(this GenericChart chart, string property, object? value)
    {
        GenericChart.getTraces(chart).Head.With(property, value);
        return chart;
    }

    /// <summary>In CSS pixels.</summary>
    public static Font FontOf(double size) => Font.init(Family: null, size, Color: null);

    public static Title TitleOf(string text, double fontSize) =>
        new Title().With("text", Html.Label(text)).With("font", FontOf(fontSize));

    public static Error ErrorBars(double[] values, Band band, Color colour, Look look) =>
        new Error()
            .With("array", Series.Short(band.Upper.Zip(values, (end, value) => end - value)))
            .With("arrayminus", Series.Short(band.Lower.Zip(values, (end, value) => value - end)))
            .With("color", colour)
            .With("thickness", 1.3 * look.Scale)
            .With("width", 3 * look.Scale);
}
