using Plotly.NET;
using Chart = Plotly.NET.CSharp.Chart;

namespace RailRisk;

/// <summary>Upright bars at positions along x; or, with labels, one level bar for each named row.</summary>
internal sealed record Bars(string Name, double[] Positions, double[] Values) : Series(Name)
{
    public double[]? Widths { get; init; }

    /// <summary>The name of each row. With these the bars lie level.</summary>
    public string[]? Labels { get; init; }

    /// <summary>Where the bars start.</summary>
    public double Base { get; init; }

    public Band? Errors { get; init; }

    public static Bars InRows(string name, IEnumerable<string> labels, IEnumerable<double> values)
    {
        string[] names = [.. labels];
        return new(name, [.. names.Select((_, row) => (double)row)], [.. values]) { Labels = names };
    }

    public static Bars InRows(string name, IEnumerable<string> labels, IEnumerable<Estimate> values)
    {
        Estimate[] estimates = [.. values];
        return InRows(name, labels, estimates.Select(one => one.Value)) with { Errors = Band.Of(estimates) };
    }

    public static Bars OverBins(string name, IReadOnlyList<double> edges, IEnumerable<double> values) =>
        new(name, [.. edges.Zip(edges.Skip(1), (from, to) => (from + to) / 2)], [.. values])
        {
            Widths = [.. edges.Zip(edges.Skip(1), (from, to) => to - from)],
        };

    public override IEnumerable<GenericChart> Draw(Look look, int pen)
    {
        double[] lengths = Short(Values.Select(value => value - Base));
        Color fill = look.Colour(pen, pen == Look.Neutral || look.Greyscale ? 0.3 : 0.8);
        Line outline = new Line()
            .With("color", look.Colour(pen, 0.8))
            .With("width", Positions.Length > 100 ? 0 : 0.7 * look.Scale);
        double[] widths = Short(Widths ?? []);
        var multiWidth = Widths is null
            ? default
            : new Plotly.NET.CSharp.Optional<IEnumerable<double>>(widths, true);

        bool isUpright = Labels is null;
        GenericChart chart = isUpright
            ? Chart.Column<double, double, string>(
                lengths,
                Keys: Short(Positions),
                MarkerColor: fill,
                MarkerOutline: outline,
                MarkerPatternShape: look.Hatch(pen),
                MultiWidth: multiWidth,
                Base: Base,
                UseDefaults: false
            )
            : Chart.Bar<double, double, string>(
                lengths,
                Keys: Short(Positions),
                MarkerColor: fill,
                MarkerOutline: outline,
                MarkerPatternShape: look.Hatch(pen),
                MultiWidth: multiWidth,
                Base: Base,
                UseDefaults: false
            );
        if (Errors is not null)
        {
            Color ink = look.Greyscale ? Look.Black : look.Colour(Look.Neutral);
            chart.WithOnTrace(
                isUpright ? "error_y" : "error_x",
                PlotlyParts.ErrorBars(Values, Errors, ink, look)
            );
        }

        return [chart];
    }

    public override Series Relabelled(Func<string, string> change) =>
        this with
        {
            Name = change(Name),
            Labels = Labels?.Select(change).ToArray(),
        };

    public override IEnumerable<Datum> Data() =>
        Values.Select(
            (value, i) =>
                Labels is null
                    ? new Datum(Positions[i], value, Errors?.Lower[i], Errors?.Upper[i])
                    : new Datum(value, null, Errors?.Lower[i], Errors?.Upper[i], Label: Labels[i])
        );
}
