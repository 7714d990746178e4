using Plotly.NET;
using static Plotly.NET.StyleParam;
using Chart = Plotly.NET.CSharp.Chart;

namespace RailRisk;

/// <summary>
/// A value over a grid of x and y, as shades of one colour. The name titles the colour bar.
/// </summary>
/// <param name="Name">The quantity and its unit.</param>
/// <param name="X">The columns.</param>
/// <param name="Y">The rows.</param>
/// <param name="Values">By row, then by column.</param>
internal sealed record Map(string Name, double[] X, double[] Y, double[][] Values) : Series(Name)
{
    /// <summary>Draw labelled contours, in place of a smooth shade.</summary>
    public bool HasContours { get; init; }

    public override IEnumerable<GenericChart> Draw(Look look, int pen)
    {
        // Shades of opacity, so that the page shows through in a dark theme too.
        Color darkest = look.Colour(pen, look.Greyscale ? 0.55 : 0.85);
        Colorscale shades = Colorscale.NewCustom([
            Tuple.Create(0.0, look.Colour(pen, 0)),
            Tuple.Create(1.0, darkest),
        ]);
        ColorBar key = new ColorBar()
            .With("title", PlotlyParts.TitleOf(Name, look.FontSize).With("side", Side.Right.Convert()))
            .With("thickness", look.FontSize)
            .With("outlinewidth", 0)
            .With("exponentformat", ExponentFormat.Power.Convert());
        double[][] z = [.. Values.Select(row => Short(row, 4))];
        if (!HasContours)
        {
            return
            [
                Chart.Heatmap<double, double, double, string>(
                    z,
                    X: Short(X),
                    Y: Short(Y),
                    ColorBar: key,
                    ColorScale: shades,
                    ZSmooth: SmoothAlg.Best,
                    UseDefaults: false
                ),
            ];
        }

        return
        [
            Chart.Contour<double, double, double, string>(
                z,
                X: Short(X),
                Y: Short(Y),
                ColorBar: key,
                ColorScale: shades,
                ContoursColoring: ContourColoring.Heatmap,
                ShowContourLines: true,
                ContourLinesColor: look.IsPrinted ? Look.Black : Look.Frame,
                ContourLinesWidth: look.Scale,
                ShowContoursLabels: true,
                ContourLabelFont: Font.init(Family: null, look.FontSize, Look.Black),
                UseDefaults: false
            ),
        ];
    }

    public override IEnumerable<Datum> Data() =>
        Y.SelectMany((y, row) => X.Select((x, column) => new Datum(x, y, Value: Values[row][column])));
}
