using System.CommandLine;
using System.Diagnostics;

namespace RailRisk.Cli;

internal static class RunVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> paths = new("NOTEBOOK")
        {
            Description = "Notebooks, or folders of them. All in notebooks/ if none is given.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        Option<string?> folder = Flags.Text("--out", "DIR", "Where to write; output/ if not given.");
        Option<string[]> parameters = new("--parameter", "-p")
        {
            Description = "Change a variable of the cell tagged 'parameters'. May be repeated.",
            HelpName = "name=value",
        };
        Option<bool> noCode = new("--no-code")
        {
            Description = "Leave the code out of the pages, to hand them to a client.",
        };
        Option<bool> figures = new("--figures")
        {
            Description = "Also write every figure, and its data as CSV, to figures/ in the output.",
        };
        Option<string?> formats = Flags.Text(
            "--figure-formats",
            "svg,png,pdf,html",
            "The types of file for --figures; svg,png if not given."
        );
        Option<string?> width = Flags.Text(
            "--figure-width",
            "MM",
            "Their width; 140 if not given. A journal's column is about 90."
        );
        Option<bool> greyscale = new("--greyscale") { Description = "Write them in greys only." };
        Option<string?> language = Flags.Language();
        var command = new Command(
            "run",
            "Run notebooks, and write them with their results and as HTML pages."
        )
        {
            paths,
            folder,
            parameters,
            noCode,
            figures,
            formats,
            width,
            greyscale,
            language,
        };
        command.SetAction(parsed =>
            RunAsync(
                terminal,
                Workspace.Notebooks(parsed.GetValue(paths) ?? []),
                new(parsed.GetValue(folder) ?? "output", ShowCode: !parsed.GetValue(noCode)),
                parsed.GetValue(parameters) ?? [],
                Language.Of(parsed.GetValue(language) ?? "en"),
                !parsed.GetValue(figures)
                && !parsed.GetValue(greyscale)
                && (parsed.GetValue(formats) ?? parsed.GetValue(width)) is null
                    ? null
                    : new(
                        [
                            .. (parsed.GetValue(formats) ?? "svg,png")
                                .Split(',')
                                .Select(format =>
                                    new TomlNode("", new(formats.Name), format).OneOf(FigureFile.Formats)
                                ),
                        ],
                        Require.Within(parsed.Number(width) ?? 140, 40, 800, width.Name, "mm"),
                        parsed.GetValue(greyscale)
                    )
            )
        );
        return command;
    }

    /// <summary>
    /// Without a browser the figures are still written, as HTML, and the run says what to install.
    /// </summary>
    private static (FigureFolder? Figures, string? Lack) Possible(FigureFolder? figures)
    {
        try
        {
            if (figures is { Formats: not ["html"] })
            {
                FigureBrowser.Locate();
            }
            return (figures, null);
        }
        catch (InvalidOperationException exception)
        {
            return (
                figures! with
                {
                    Formats = ["html"],
                },
                $"Error: the figures were written as HTML only. {exception.Message}"
            );
        }
    }

    private static async Task<int> RunAsync(
        Terminal terminal,
        string[] paths,
        Publication publication,
        string[] settings,
        Language language,
        FigureFolder? wanted
    )
    {
        var (figures, lack) = Possible(wanted);
        NotebookFile[] notebooks = [.. paths.Select(NotebookFile.Read)];
        Parameters.Apply(notebooks, settings);
        publication.RequireRoom(notebooks);

        List<NotebookRun> runs = [];
        foreach (NotebookFile notebook in notebooks)
        {
            var clock = Stopwatch.StartNew();
            NotebookLibraries.RefreshFor(notebook.Folder);
            NotebookRun run = await NotebookRunner.RunAsync(notebook, language);
            publication.Write(run, notebooks);
            if (figures is not null)
            {
                run.Language.Use(() => figures.Write(run, publication.Folder));
            }
            runs.Add(run);
            terminal.Tell(
                run.Failure is { } failure
                    ? $"Error: {failure.Message}"
                    : $"{notebook.Name}: {clock.Elapsed.TotalSeconds:F1} s"
            );
        }

        string index = publication.WriteIndex(runs);
        CellFailure[] failures = [.. runs.Select(run => run.Failure).OfType<CellFailure>()];
        terminal.Print(
            $"{Wording.Count(runs.Count - failures.Length, "notebook")} "
                + $"ran{(failures.Length > 0 ? $" and {failures.Length} failed" : "")}. Open {index}"
        );
        if (lack is not null)
        {
            terminal.Tell(lack);
            return Program.Failure;
        }

        return failures.Length == 0 ? Program.Success
            : failures.All(failure => failure.IsBadInput) ? Program.BadInput
            : Program.Failure;
    }
}
