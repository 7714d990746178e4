using Plotly.NET;
using Plotly.NET.TraceObjects;
using static Plotly.NET.StyleParam;
using Chart = Plotly.NET.CSharp.Chart;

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

    public Band? Band { get; init; }

    /// <summary>In pixels on a screen.</summary>
    public double Width { get; init; } = 2;

    /// <summary>In pixels on a screen. If not given, many points are drawn smaller than few.</summary>
    public double? MarkerSize { get; init; }

    /// <summary>How dark a zone is in greyscale, from 0 to 1.</summary>
    public double Grey { get; init; }

    /// <summary>How strongly a zone is shaded in colour, from 0 to 1.</summary>
    public double Opacity { get; init; } = 0.13;

    /// <summary>A line that is solid whatever its pen.</summary>
    public bool IsSolid { get; init; }

    /// <summary>
    /// The curve falls to zero after its last point, which a logarithmic axis shows as a line off the chart.
    /// </summary>
    public bool EndsInDrop { get; init; }

    public static Curve Of(string name, IEnumerable<double> x, IEnumerable<double> y)
    {
        var curve = new Curve(name, [.. x], [.. y]);
        return curve.X.Length == curve.Y.Length
            ? curve
            : throw new InvalidInputException(
                $"'{name}' has {curve.X.Length} values of x and {curve.Y.Length} of y. "
                    + "Give as many of one as of the other."
            );
    }

    public static Curve Of(string name, IEnumerable<double> x, IEnumerable<Estimate> y)
    {
        Estimate[] estimates = [.. y];
        return Of(name, x, estimates.Select(one => one.Value)) with { Band = Band.Of(estimates) };
    }

    public static Curve Of(string name, double[] x, Func<double, double> function) =>
        new(name, x, [.. x.Select(function)]);

    /// <summary>With the points that are drawn.</summary>
    public Curve AsDrawn() => EndsInDrop && X.Length > 0 ? WithDrop() : this;

    public override IEnumerable<GenericChart> Draw(Look look, int pen)
    {
        Curve drawn = AsDrawn();
        return [.. drawn.BandTraces(look, pen), drawn.MainTrace(look, pen)];
    }

    /// <summary>A zone is a backdrop, and no data.</summary>
    public override IEnumerable<Datum> Data() =>
        Style == CurveStyle.Zone
            ? []
            : X.Select((x, i) => new Datum(x, Y[i], Band?.Lower[i], Band?.Upper[i]))
                .Where(datum => !double.IsNaN(datum.X!.Value + datum.Y!.Value));

    private Curve WithDrop()
    {
        const double OffTheChart = 1e-40;
        static double[] Dropped(double[] values) =>
            [.. values.Append(0).Select(value => Math.Max(value, OffTheChart))];
        return this with
        {
            X = [.. X, X[^1]],
            Y = Dropped(Y),
            Band = Band is null ? null : new(Dropped(Band.Lower), Dropped(Band.Upper)),
        };
    }

    /// <summary>Two unseen lines, shaded between. Points have error bars instead.</summary>
    private IEnumerable<GenericChart> BandTraces(Look look, int pen)
    {
        GenericChart Edge(double[] y, Fill fill) =>
            Chart
                .Scatter<double, double, string>(
                    Short(X),
                    Short(y),
                    Mode.Lines,
                    Line: ShapedLine(),
                    LineWidth: 0,
                    Fill: fill,
                    FillColor: look.Colour(pen, 0.2),
                    UseDefaults: false
                )
                .WithOnTrace("hoverinfo", HoverInfo.Skip.Convert());

        return Band is null || Style == CurveStyle.Points
            ? []
            : [Edge(Band.Lower, Fill.None), Edge(Band.Upper, Fill.ToNext_y)];
    }

    private GenericChart MainTrace(Look look, int pen)
    {
        Color colour = look.Colour(pen);
        Mode mode = Style switch
        {
            CurveStyle.Points => Mode.Markers,
            CurveStyle.LineAndPoints => Mode.Lines_Markers,
            _ => Mode.Lines,
        };
        var (fill, shade) = Style switch
        {
            CurveStyle.Area => (Fill.ToZero_y, look.Colour(pen, 0.18)),
            CurveStyle.Zone => (
                Fill.ToSelf,
                look.Greyscale ? look.Colour(0, Grey) : look.Colour(pen, Opacity)
            ),
            _ => (Fill.None, PlotlyParts.Clear),
        };
        double markerSize = (MarkerSize ?? (X.Length > 60 ? 4 : 7)) * look.Scale;
        GenericChart chart = Chart.Scatter<double, double, string>(
            Short(X),
            Short(Y),
            mode,
            Marker: new Marker().With("size", markerSize),
            MarkerColor: colour,
            MarkerSymbol: Look.Symbol(pen),
            Line: ShapedLine(),
            LineColor: colour,
            LineWidth: Style == CurveStyle.Zone ? 0 : Width * look.Scale,
            LineDash: Look.Dash(IsSolid ? 0 : pen),
            Fill: fill,
            FillColor: shade,
            UseDefaults: false
        );
        return Style switch
        {
            CurveStyle.Zone => chart.WithOnTrace("hoverinfo", HoverInfo.Skip.Convert()),
            CurveStyle.Points when Band is not null => chart.WithOnTrace(
                "error_y",
                PlotlyParts.ErrorBars(Y, Band, colour, look)
            ),
            _ => chart,
        };
    }

    private Line ShapedLine()
    {
        Shape shape = Style switch
        {
            CurveStyle.StepsUpTo => Shape.Vh,
            CurveStyle.StepsFrom => Shape.Hv,
            _ => Shape.Linear,
        };
        return new Line().With("shape", shape.Convert());
    }
}
