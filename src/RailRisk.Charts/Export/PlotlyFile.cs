using System.Text.Json.Nodes;
using Plotly.NET;

namespace RailRisk;

/// <summary>Saves a user's own Plotly.NET chart, in its own colours and proportions.</summary>
internal static class PlotlyFile
{
    private const int Dpi = 300;

    /// <summary>Plotly.NET's own size, in pixels.</summary>
    private const double UsualSide = 600;

    /// <param name="chart">The chart.</param>
    /// <param name="path">Its extension picks the format.</param>
    /// <param name="width">In mm.</param>
    public static void Save(GenericChart chart, string path, double width)
    {
        string format = OutputFile.FormatOf(path, FigureFile.Formats);
        string figure = Print(chart).Json;
        if (format == "html")
        {
            string box = PlotlyWriter.Box($"{{\"figure\":{figure}}}", "Figure");
            OutputFile.Write(path, Html.Page("Figure", Html.Support + box));
            return;
        }

        byte[] bytes = FigureBrowser.Render(figure, format, width, Dpi);
        OutputFile.Write(path, format == "png" ? FigureFile.WithResolution(bytes, Dpi) : bytes);
    }

    public static PrintedFigure Print(GenericChart chart)
    {
        JsonNode figure = JsonNode.Parse(GenericChart.toFigureJson(chart))!;
        JsonNode layout = figure["layout"] ??= new JsonObject();
        double width = (double)(layout["width"] ??= UsualSide);
        double height = (double)(layout["height"] ??= UsualSide);
        layout["font"] ??= new JsonObject();
        return new(figure.ToJsonString(), height / width);
    }
}
