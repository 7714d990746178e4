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
        foreach (var (index, figure) in run.Shown.SelectMany(Views.Of).OfType<Figure>().Index())
        {
            string stem = Path.Combine(folder, "figures", $"{run.Notebook.Name}-{index + 1:D2}");
            figure.ToTable().Save($"{stem}.csv");
            foreach (string format in Formats)
            {
                figure.Save($"{stem}.{format}", Width, greyscale: Greyscale);
            }
        }
    }
}
