using System.CommandLine;

namespace RailRisk.Cli;

internal static class NewVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("DIR")
        {
            Description = "The folder to make, or to add to. No file in it is ever replaced.",
        };
        Option<bool> student = new("--student")
        {
            Description = "Leave out the solutions, and seal the answers of the exercises.",
        };
        var command = new Command("new", "Make a working folder with the notebooks, the data and the manual.")
        {
            folder,
            student,
        };
        command.SetAction(
            (parsed, _) => WriteAsync(terminal, parsed.GetRequiredValue(folder), parsed.GetValue(student))
        );
        return command;
    }

    private static async Task WriteAsync(Terminal terminal, string folder, bool isForStudents)
    {
        if (string.IsNullOrWhiteSpace(folder) || Workspace.Ancestors(folder).Any(File.Exists))
        {
            throw new InvalidInputException($"'{folder}' is a file, or no name at all. Give a folder.");
        }

        List<string> kept = [];
        foreach (
            var (name, bytes) in isForStudents
                ? await WorkingFolder.ForStudentsAsync(terminal)
                : WorkingFolder.Whole()
        )
        {
            string path = Path.Combine(folder, name);
            if (!Path.Exists(path))
            {
                OutputFile.Replace(path, bytes);
            }
            else if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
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
