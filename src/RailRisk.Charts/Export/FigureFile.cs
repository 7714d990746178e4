using System.Buffers.Binary;

namespace RailRisk;

/// <summary>A figure as Plotly's JSON, with a size of its own.</summary>
/// <param name="Json">The data and the layout.</param>
/// <param name="Aspect">Its height over its width.</param>
internal sealed record PrintedFigure(string Json, double Aspect);

/// <summary>Saves figures for reports.</summary>
public static class FigureFile
{
    /// <summary>The usual width of a journal's single column, in mm.</summary>
    public const double Column = 90;

    /// <summary>The usual width of a journal's whole page, in mm.</summary>
    public const double Page = 190;

    /// <summary>Eight points, in CSS pixels.</summary>
    private const double PrintFont = 8 * 96.0 / 72;

    /// <summary>In CSS pixels.</summary>
    private const double Millimetre = 96 / 25.4;

    internal static readonly string[] Formats = ["svg", "png", "pdf", "html"];

    /// <summary>
    /// Saves the figure with no network, with 8-point text. All but HTML need Chromium, Chrome or Edge.
    /// </summary>
    /// <param name="figure">The figure.</param>
    /// <param name="path">
    /// Ends in .svg, .png, .pdf or .html. HTML stays live, and takes the width of its window.
    /// </param>
    /// <param name="width">In mm. A tree that needs more room is scaled down to it.</param>
    /// <param name="height">In mm; to suit the figure if not given.</param>
    /// <param name="greyscale">Greys only, with lines told apart by dashes and bars by hatching.</param>
    /// <param name="dpi">The resolution of a PNG.</param>
    /// <param name="overwrite">Replace a file that RailRisk did not write, or that was changed since.</param>
    public static void Save(
        this Figure figure,
        string path,
        double width = Column,
        double? height = null,
        bool greyscale = false,
        int dpi = 300,
        bool overwrite = false
    )
    {
        string format = OutputFile.FormatOf(path, Formats);
        Require.Within(width, 40, 1000, "The width", "mm");
        Require.Within(height ?? 25, 25, 1000, "The height", "mm");
        Require.Between(dpi, 50, (long)(10_000 * 25.4 / Math.Max(width, height ?? 0)));
        if (format == "html")
        {
            OutputFile.Write(
                path,
                Html.Page(
                    figure.Title.Length > 0 ? figure.Title : "Figure",
                    Html.Support + PlotlyWriter.Box(figure, Look.Screen with { Greyscale = greyscale })
                ),
                overwrite
            );
            return;
        }

        byte[] bytes = FigureBrowser.Render(Print(figure, width, height, greyscale).Json, format, width, dpi);
        OutputFile.Write(path, format == "png" ? WithResolution(bytes, dpi) : bytes, overwrite);
    }

    /// <summary>Lays a figure out for paper, so many mm wide and perhaps high.</summary>
    internal static PrintedFigure Print(
        Figure figure,
        double width,
        double? height = null,
        bool greyscale = false
    )
    {
        var look = new Look(greyscale, PrintFont, Size: (0, 0));
        double across = Math.Max(width * Millimetre, look.Scale * (figure.LeastWidth ?? 0));
        Figure fitted = figure.Fitted(look, across);
        double down = height * across / width ?? FigureFit.PrintedHeight(fitted, look, across);
        Look sized = look with { Size = ((int)Math.Round(across), (int)Math.Round(down)) };
        return new(PlotlyWriter.Json(fitted, sized), down / across);
    }

    /// <summary>A pHYs chunk after the header, from which a word processor takes the size on paper.</summary>
    internal static byte[] WithResolution(byte[] png, int dpi)
    {
        const int HeaderLength = 33;
        byte[] chunk = [0, 0, 0, 9, .. "pHYs"u8, .. new byte[8], 1, .. new byte[4]];
        BinaryPrimitives.WriteInt32BigEndian(chunk.AsSpan(8), (int)Math.Round(dpi / 0.0254));
        BinaryPrimitives.WriteInt32BigEndian(chunk.AsSpan(12), (int)Math.Round(dpi / 0.0254));
        BinaryPrimitives.WriteUInt32BigEndian(
            chunk.AsSpan(17),
            System.IO.Hashing.Crc32.HashToUInt32(chunk.AsSpan(4, 13))
        );
        return [.. png.AsSpan(0, HeaderLength), .. chunk, .. png.AsSpan(HeaderLength)];
    }
}
