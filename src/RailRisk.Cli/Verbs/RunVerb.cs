using System.CommandLine;
using System.Diagnostics;

namespace RailRisk.Cli;

internal static class RunVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> paths = new("NOTEBOOK") { Description = "Notebooks, or folders of them. All in notebooks/ if none is given.", Arity = ArgumentArity.ZeroOrMore };
        Option<string?> folder = Flags.Text("--out", "DIR", "Where to write; output/ if not given.");
        Option<string[]> parameters = new("--parameter", "-p") { Description = "Change a variable of the cell tagged 'parameters'. May be repeated.", HelpName = "name=value" };
        Option<bool> noCode = new("--no-code") { Description = "Leave the code out of the pages, to hand them to a client." };
        var command = new Command("run", "Run notebooks, and write them with their results and as HTML pages.") { paths, folder, parameters, noCode };
        command.SetAction(parsed => RunAsync(
            terminal,
            Workspace.Notebooks(parsed.GetValue(paths) ?? []),
            new(parsed.GetValue(folder) ?? "output", ShowCode: !parsed.GetValue(noCode)),
            parsed.GetValue(parameters) ?? []));
        return command;
    }

    private static async Task<int> RunAsync(Terminal terminal, string[] paths, Publication publication, string[] settings)
    {
        NotebookFile[] notebooks = [.. paths.Select(NotebookFile.Read)];
        Parameters.Apply(notebooks, settings);
        publication.RequireRoom(notebooks);

        List<NotebookRun> runs = [];
        foreach (NotebookFile notebook in notebooks)
        {
            var clock = Stopwatch.StartNew();
            NotebookLibraries.RefreshFor(notebook.Folder);
            NotebookRun run = await NotebookRunner.RunAsync(notebook);
            publication.Write(run, notebooks);
            runs.Add(run);
            terminal.Tell(run.Failure is { } failure ? $"Error: {failure.Message}" : $"{notebook.Name}: {clock.Elapsed.TotalSeconds:F1} s");
        }

        string index = publication.WriteIndex(runs);
        CellFailure[] failures = [.. runs.Select(run => run.Failure).OfType<CellFailure>()];
        terminal.Print($"{Wording.Count(runs.Count - failures.Length, "notebook")} ran{(failures.Length > 0 ? $" and {failures.Length} failed" : "")}. Open {index}");
        return failures.Length == 0 ? Program.Success : failures.All(failure => failure.IsBadInput) ? Program.BadInput : Program.Failure;
    }
}
