using System.CommandLine;

namespace RailRisk.Cli;

internal static class NewVerb
{
    private const string Prefix = "workspace/";

    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("DIR")
        {
            Description = "The folder to make, or to add to. No file in it is ever replaced.",
        };
        var command = new Command("new", "Make a working folder with the notebooks, the data and the manual.")
        {
            folder,
        };
        command.SetAction(parsed => Write(terminal, parsed.GetRequiredValue(folder)));
        return command;
    }

    private static void Write(Terminal terminal, string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || Workspace.Ancestors(folder).Any(File.Exists))
        {
            throw new InvalidInputException($"'{folder}' is a file, or no name at all. Give a folder.");
        }

        var assembly = typeof(NewVerb).Assembly;
        List<string> kept = [];
        foreach (
            string name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        )
        {
            using var bytes = new MemoryStream();
            using Stream resource = assembly.GetManifestResourceStream(name)!;
            resource.CopyTo(bytes);
            string path = Path.Combine(folder, name[Prefix.Length..].Replace('\\', '/'));
            if (!Path.Exists(path))
            {
                OutputFile.Replace(path, bytes.ToArray());
            }
            else if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes.ToArray()))
            {
                kept.Add(Path.GetRelativePath(folder, path));
            }
        }

        NotebookLibraries.RefreshFor(Path.Combine(folder, "notebooks"));
        terminal.Print(
            $"""
            {Path.GetFullPath(folder)} is ready.{(
                kept.Count > 0
                    ? $" Your own {Wording.List(kept)} {(kept.Count == 1 ? "was" : "were")} kept."
                    : ""
            )} In it:
              railrisk run    runs the notebooks and writes their pages to output/
              railrisk lab    opens them in Jupyter
            """
        );
    }
}
