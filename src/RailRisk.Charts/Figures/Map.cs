using Plotly.NET;

namespace RailRisk;

/// <summary>A value over a grid of x and y, as shades of one colour. The name titles the colour bar.</summary>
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
        object[][] colorscale =
        [
            [0, look.Colour(pen, 0)],
            [1, look.Colour(pen, look.Greyscale ? 0.55 : 0.85)],
        ];
        yield return GenericChart
            .ofTraceObject(false, new Trace2D(HasContours ? "contour" : "heatmap"))
            .Set(
                new
                {
                    x = Short(X),
                    y = Short(Y),
                    z = Values.Select(row => Short(row, 4)).ToArray(),
                    colorscale,
                    zsmooth = HasContours ? null : "best",
                    contours = HasContours
                        ? new
                        {
                            showlabels = true,
                            coloring = "heatmap",
                            labelfont = new { color = "black", size = look.FontSize },
                        }
                        : null,
                    line = HasContours
                        ? new { color = look.Size is null ? Look.Frame : "black", width = look.Scale }
                        : null,
                    colorbar = new
                    {
                        title = new
                        {
                            text = Html.Label(Name),
                            side = "right",
                            font = new { size = look.FontSize },
                        },
                        thickness = look.FontSize,
                        outlinewidth = 0,
                        exponentformat = "power",
                    },
                }
            );
    }

    public override IEnumerable<Datum> Data() =>
        Y.SelectMany((y, row) => X.Select((x, column) => new Datum(x, y, Value: Values[row][column])));
}
