namespace RailRisk.Cli;

/// <summary>
/// Writes the figures that a notebook showed, each with its data, numbered in the order of the page.
/// </summary>
/// <param name="Formats">The file types.</param>
/// <param name="Width">In mm.</param>
/// <param name="Greyscale">Whether in greys only.</param>
internal sealed record FigureFolder(string[] Formats, double Width, bool Greyscale)
{
    public void Write(NotebookRun run, string folder)
    {
        string StemOf(string number) => Path.Combine(folder, "figures", $"{run.Notebook.Name}-{number}");
        foreach (var (index, figure) in run.Shown.SelectMany(Views.Of).OfType<Figure>().Index())
        {
            string stem = StemOf($"{index + 1:D2}");
            figure.ToTable().Save($"{stem}.csv");
            foreach (string format in Formats)
            {
                figure.Save($"{stem}.{format}", Width, greyscale: Greyscale);
            }
        }

        // Numbered apart, so that a chart of the user's own moves no other file's name.
        foreach (var (index, chart) in run.Shown.OfType<Plotly.NET.GenericChart>().Index())
        {
            foreach (string format in Formats)
            {
                PlotlyFile.Save(chart, $"{StemOf($"plotly-{index + 1:D2}")}.{format}", Width);
            }
        }
    }
}
