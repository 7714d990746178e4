using Plotly.NET;

namespace RailRisk;

/// <summary>Upright bars at positions along x; or, with labels, one level bar for each named row.</summary>
internal sealed record Bars(string Name, double[] Positions, double[] Values) : Series(Name)
{
    public double[]? Widths { get; init; }

    /// <summary>The name of each row. With these the bars lie level.</summary>
    public string[]? Labels { get; init; }

    /// <summary>Where the bars start.</summary>
    public double Base { get; init; }

    public (double[] Lower, double[] Upper)? Errors { get; init; }

    public static Bars InRows(string name, IEnumerable<string> labels, IEnumerable<double> values)
    {
        string[] names = [.. labels];
        return new(name, [.. names.Select((_, row) => (double)row)], [.. values]) { Labels = names };
    }

    public static Bars InRows(string name, IEnumerable<string> labels, IEnumerable<Estimate> values)
    {
        Estimate[] estimates = [.. values];
        return InRows(name, labels, estimates.Select(one => one.Value)) with
        {
            Errors = ([.. estimates.Select(one => one.Lower)], [.. estimates.Select(one => one.Upper)]),
        };
    }

    public static Bars OverBins(string name, IReadOnlyList<double> edges, IEnumerable<double> values) =>
        new(name, [.. edges.Zip(edges.Skip(1), (from, to) => (from + to) / 2)], [.. values])
        {
            Widths = [.. edges.Zip(edges.Skip(1), (from, to) => to - from)],
        };

    public override IEnumerable<GenericChart> Draw(Look look, int pen)
    {
        double?[] lengths = Short(Values.Select(value => value - Base));
        double?[] positions = Short(Positions);
        object? errors = Errors is var (lower, upper)
            ? ErrorBars(Values, lower, upper, look.Greyscale ? "black" : look.Colour(Look.Neutral), look)
            : null;
        GenericChart chart = Labels is null
            ? Plotly
                .NET.CSharp.Chart.Column<double, double, string>([], UseDefaults: false)
                .Set(
                    new
                    {
                        x = positions,
                        y = lengths,
                        error_y = errors,
                    }
                )
            : Plotly
                .NET.CSharp.Chart.Bar<double, double, string>([], UseDefaults: false)
                .Set(
                    new
                    {
                        x = lengths,
                        y = positions,
                        error_x = errors,
                    }
                );
        yield return chart.Set(
            new
            {
                @base = Base == 0 ? null : (double?)Base,
                width = Widths is null ? null : Short(Widths),
                marker = new
                {
                    color = look.Colour(pen, pen == Look.Neutral || look.Greyscale ? 0.3 : 0.8),
                    line = new
                    {
                        color = look.Colour(pen, 0.8),
                        width = Positions.Length > 100 ? 0 : 0.7 * look.Scale,
                    },
                    pattern = new { shape = look.Hatch(pen) },
                },
            }
        );
    }

    public override IEnumerable<Datum> Data() =>
        Values.Select(
            (value, i) =>
                Labels is null
                    ? new Datum(Positions[i], value, Errors?.Lower[i], Errors?.Upper[i])
                    : new Datum(value, null, Errors?.Lower[i], Errors?.Upper[i], Label: Labels[i])
        );
}
