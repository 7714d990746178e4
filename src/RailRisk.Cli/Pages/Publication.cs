namespace RailRisk.Cli;

/// <summary>The folder that a run writes: executed notebooks, their pages and an index.</summary>
internal sealed record Publication(string Folder, bool ShowCode)
{
    private const string IndexName = "index";

    /// <summary>Refuses before any work is done, if a file would be lost.</summary>
    public void RequireRoom(IReadOnlyList<NotebookFile> notebooks)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { IndexName };
        foreach (NotebookFile notebook in notebooks)
        {
            if (!names.Add(notebook.Name))
            {
                throw new Place(notebook.Path).Error(
                    $"another page of this run is also named {notebook.Name}.html. "
                        + "Rename the notebook, or run it with its own --out."
                );
            }

            if (Path.GetFullPath(PathOf(notebook.Name, "ipynb")) == Path.GetFullPath(notebook.Path))
            {
                throw new Place(notebook.Path).Error(
                    "the executed notebook would replace this one. Give another folder with --out."
                );
            }

            OutputFile.RequireReplaceable(PathOf(notebook.Name, "ipynb"));
            OutputFile.RequireReplaceable(PathOf(notebook.Name, "html"));
        }

        OutputFile.RequireReplaceable(PathOf(IndexName, "html"));
        if (Workspace.Ancestors(Folder).FirstOrDefault(File.Exists) is { } file)
        {
            throw new Place($"--out {Folder}").Error($"{file} is a file. Give a folder.");
        }
    }

    public void Write(NotebookRun run, IReadOnlyList<NotebookFile> all)
    {
        OutputFile.Write(PathOf(run.Notebook.Name, "ipynb"), run.Notebook.ToJson());
        OutputFile.Write(PathOf(run.Notebook.Name, "html"), NotebookPage.Of(run, all, ShowCode));
    }

    public string WriteIndex(IEnumerable<NotebookRun> runs)
    {
        var items = runs.Select(run =>
            "<dt><a "
            + $"href=\"{NotebookPage.AddressOf(run.Notebook)}\"><strong>{Html.Escape(run.Notebook.Title)}</strong></a>{(run.Failure is null ? "" : " (failed)")}</dt>"
            + $"<dd>{Prose.ToHtml(run.Notebook.Summary, link => link)}</dd>"
        );
        OutputFile.Write(
            PathOf(IndexName, "html"),
            Html.Page(
                "RailRisk notebooks",
                $"<h1>RailRisk notebooks</h1>\n<dl>{string.Join('\n', items)}</dl>\n"
                    + $"<footer>Made with RailRisk {Program.Version}.</footer>"
            )
        );
        return PathOf(IndexName, "html");
    }

    private string PathOf(string name, string extension) => Path.Combine(Folder, $"{name}.{extension}");
}
