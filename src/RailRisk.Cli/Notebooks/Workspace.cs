namespace RailRisk.Cli;

/// <summary>Finds the notebooks of the folder that the command runs in.</summary>
internal static class Workspace
{
    public const string SetupScript = "setup.csx";

    /// <summary>
    /// The nearest notebooks/ folder, here or above; or this folder, if it holds notebooks itself.
    /// </summary>
    public static string NotebookFolder()
    {
        string here = Directory.GetCurrentDirectory();
        return Ancestors(here)
            .Select(folder => Path.Combine(folder, "notebooks"))
            .Where(folder => File.Exists(Path.Combine(folder, SetupScript)))
            .Prepend(here)
            .Prepend(Path.Combine(here, "notebooks"))
            .FirstOrDefault(folder => Directory.Exists(folder) && In(folder).Any())
            ?? throw new InvalidInputException(
                $"There are no notebooks in {here}. "
                    + "Go to a folder that has notebooks/, or make one with `railrisk new DIR`."
            );
    }

    public static string[] Notebooks(string[] paths) =>
        [
            .. (paths.Length > 0 ? paths : [Path.GetRelativePath(".", NotebookFolder())])
                .SelectMany(Expand)
                .DistinctBy(Path.GetFullPath),
        ];

    public static IEnumerable<string> Ancestors(string folder)
    {
        for (string? path = Path.GetFullPath(folder); path is not null; path = Path.GetDirectoryName(path))
        {
            yield return path;
        }
    }

    private static IEnumerable<string> Expand(string path) =>
        !Directory.Exists(path) ? [path]
        : In(path).Any() ? In(path)
        : throw new Place(path).Error(
            "this folder has no .ipynb file. Give a notebook, or a folder of them."
        );

    private static IEnumerable<string> In(string folder) =>
        Directory
            .EnumerateFiles(folder, "*.ipynb")
            .Where(file => !Path.GetFileName(file).StartsWith('.'))
            .Order(StringComparer.Ordinal);
}
