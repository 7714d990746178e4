using Plotly.NET;

namespace RailRisk;

internal enum CurveStyle
{
    Line,
    Points,
    LineAndPoints,

    /// <summary>Each value holds up to its x, as in an F-N curve.</summary>
    StepsUpTo,

    /// <summary>Each value holds from its x on, as in a distribution function.</summary>
    StepsFrom,

    /// <summary>A line with the area under it shaded.</summary>
    Area,

    /// <summary>A shaded polygon with no outline.</summary>
    Zone,
}

/// <summary>Points or a line, perhaps with an interval at each point. NaN breaks the line.</summary>
internal sealed record Curve(string Name, double[] X, double[] Y) : Series(Name)
{
    public CurveStyle Style { get; init; }

    public (double[] Lower, double[] Upper)? Band { get; init; }

    /// <summary>Overrides the pen's dash.</summary>
    public string? Dash { get; init; }

    /// <summary>In pixels on a screen.</summary>
    public double Width { get; init; } = 2;

    /// <summary>How dark a zone is in greyscale, from 0 to 1.</summary>
    public double Grey { get; init; }

    /// <summary>The curve falls to zero after its last point, which a logarithmic axis shows as a line off the chart.</summary>
    public bool EndsInDrop { get; init; }

    public static Curve Of(string name, IEnumerable<double> x, IEnumerable<double> y)
    {
        var curve = new Curve(name, [.. x], [.. y]);
        return curve.X.Length == curve.Y.Length
            ? curve
            : throw new InvalidInputException(
                $"'{name}' has {curve.X.Length} values of x and {curve.Y.Length} of y. Give as many of one as of the other."
            );
    }

    public static Curve Of(string name, IEnumerable<double> x, IEnumerable<Estimate> y)
    {
        Estimate[] estimates = [.. y];
        return Of(name, x, estimates.Select(one => one.Value)) with
        {
            Band = ([.. estimates.Select(one => one.Lower)], [.. estimates.Select(one => one.Upper)]),
        };
    }

    public static Curve Of(string name, double[] x, Func<double, double> function) =>
        new(name, x, [.. x.Select(function)]);

    public override IEnumerable<GenericChart> Draw(Look look, int pen)
    {
        static double[] Dropped(double[] values) =>
            [.. values.Append(0).Select(value => Math.Max(value, 1e-40))];
        return EndsInDrop && X.Length > 0
            ? (
                this with
                {
                    X = [.. X, X[^1]],
                    Y = Dropped(Y),
                    Band = Band is var (lower, upper) ? (Dropped(lower), Dropped(upper)) : null,
                }
            ).Traces(look, pen)
            : Traces(look, pen);
    }

    /// <summary>A zone is a backdrop, and no data.</summary>
    public override IEnumerable<Datum> Data() =>
        Style == CurveStyle.Zone
            ? []
            : X.Select((x, i) => new Datum(x, Y[i], Band?.Lower[i], Band?.Upper[i]))
                .Where(datum => !double.IsNaN(datum.X!.Value + datum.Y!.Value));

    private IEnumerable<GenericChart> Traces(Look look, int pen)
    {
        string color = look.Colour(pen);
        string shape = Style switch
        {
            CurveStyle.StepsUpTo => "vh",
            CurveStyle.StepsFrom => "hv",
            _ => "linear",
        };
        if (Band is var (lower, upper) && Style != CurveStyle.Points)
        {
            yield return Scatter(X, lower, StyleParam.Mode.Lines)
                .Set(new { line = new { width = 0, shape }, hoverinfo = "skip" });
            yield return Scatter(X, upper, StyleParam.Mode.Lines)
                .Set(
                    new
                    {
                        line = new { width = 0, shape },
                        hoverinfo = "skip",
                        fill = "tonexty",
                        fillcolor = look.Colour(pen, 0.2),
                    }
                );
        }

        GenericChart chart = Scatter(
                X,
                Y,
                Style switch
                {
                    CurveStyle.Points => StyleParam.Mode.Markers,
                    CurveStyle.LineAndPoints => StyleParam.Mode.Lines_Markers,
                    _ => StyleParam.Mode.Lines,
                }
            )
            .Set(
                new
                {
                    line = new
                    {
                        color,
                        shape,
                        width = Style == CurveStyle.Zone ? 0 : Width * look.Scale,
                        dash = Dash ?? Look.Dash(pen),
                    },
                    marker = new
                    {
                        color,
                        symbol = Look.Symbol(pen),
                        size = (X.Length > 60 ? 4 : 7) * look.Scale,
                    },
                }
            );
        yield return Style switch
        {
            CurveStyle.Area => chart.Set(new { fill = "tozeroy", fillcolor = look.Colour(pen, 0.18) }),
            CurveStyle.Zone => chart.Set(
                new
                {
                    fill = "toself",
                    fillcolor = look.Greyscale ? look.Colour(0, Grey) : look.Colour(pen, 0.13),
                    hoverinfo = "skip",
                }
            ),
            CurveStyle.Points when Band is { } band => chart.Set(
                new { error_y = ErrorBars(Y, band.Lower, band.Upper, color, look) }
            ),
            _ => chart,
        };
    }
}
