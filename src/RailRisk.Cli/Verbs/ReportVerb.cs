using System.CommandLine;

namespace RailRisk.Cli;

internal sealed class ReportVerb(Terminal terminal)
{
    private readonly Argument<string> file = new("STUDY")
    {
        Description = "A study file of any kind, or a notebook.",
    };
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "The report: .docx, .pdf or .html."
    );
    private readonly Option<string?> language = Flags.Language();
    private readonly Option<string?> paper = Flags.Text(
        "--paper",
        "a4|letter",
        "The size of its pages; a4 if not given."
    );
    private readonly Option<string?> template = Flags.Text(
        "--template",
        "NOTEBOOK",
        "Your copy of a notebook in notebooks/reports/, to write it from."
    );
    private readonly Option<string?> wordTemplate = Flags.Text(
        "--word-template",
        "FILE",
        "A .dotx or .docx with your own styles, headers and cover."
    );
    private readonly Option<string?> tunnels = Flags.Text(
        "--tunnels",
        "FILE",
        "A table of tunnels, for the report of a whole line."
    );
    private readonly Option<string?> samples = Flags.Text("--samples", "N", "As for the study's own verb.");
    private readonly Option<string?> draws = Flags.Text(
        "--draws",
        "N",
        "Of a tunnel's uncertain inputs, for its bands."
    );
    private readonly Option<string?> seed = Flags.Seed();
    private readonly Option<string[]> set = Flags.Set();
    private readonly Option<string[]> labels = new("--label")
    {
        Description = "Replace a label, by its English. May be repeated.",
        HelpName = "label=text",
    };
    private readonly Option<string[]> parameters = new("--parameter", "-p")
    {
        Description = "Change a variable of a notebook's cell tagged 'parameters'.",
        HelpName = "name=value",
    };

    public static Command Create(Terminal terminal) => new ReportVerb(terminal).ToCommand();

    private static bool IsNotebook(string path) =>
        path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);

    private static void Refuse(ParseResult parsed, string reason, params Option[] options)
    {
        if (options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InvalidInputException($"{given.Name} would not be used. {reason}");
        }
    }

    private static Language With(Language language, string label) =>
        label.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var text]
            ? language.With(name, text)
            : throw new InvalidInputException(
                $"--label is '{Wording.Excerpt(label)}'. "
                    + "Give a label and its text, such as \"Summary=Findings\"."
            );

    private Command ToCommand()
    {
        output.Required = true;
        var command = new Command("report", "Write a study or a notebook as a report: Word, PDF or HTML.")
        {
            file,
            output,
            language,
            paper,
            template,
            wordTemplate,
            tunnels,
            samples,
            draws,
            seed,
            set,
            labels,
            parameters,
        };
        command.SetAction((parsed, _) => RunAsync(parsed));
        return command;
    }

    private async Task RunAsync(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(output)!;
        string study = parsed.GetRequiredValue(file);
        Paper size = parsed.Keyword<Paper>(paper) ?? Paper.A4;
        Language chosen = (parsed.GetValue(labels) ?? []).Aggregate(
            Language.Of(parsed.GetValue(language) ?? "en"),
            With
        );
        Report.RequireSavable(path, parsed.GetValue(wordTemplate), overwrite: false);

        terminal.Tell("Computing the report. For a tunnel, that can take some minutes.");
        Report report =
            IsNotebook(study) || parsed.GetValue(template) is not null
                ? await OfNotebookAsync(parsed, study, chosen)
                : OfStudy(parsed, study, chosen);
        report.Save(path, size, parsed.GetValue(wordTemplate));
        IEnumerable<string> replaced = (parsed.GetValue(labels) ?? []).Select(label =>
            label.Split('=')[0].Trim()
        );
        foreach (
            string label in replaced.Where(label => !report.Language.HasMet(label) && !chosen.HasMet(label))
        )
        {
            terminal.Tell(
                $"Warning: the report has no label '{Wording.Excerpt(label)}'. "
                    + "Give the whole of one, as it reads in English."
            );
        }

        terminal.Print($"The report is in {Path.GetFullPath(path)}");
    }

    private Report OfStudy(ParseResult parsed, string study, Language chosen)
    {
        Refuse(parsed, "It is for a notebook. Change a study file with --set.", parameters);
        var options = new ReportOptions
        {
            Language = chosen,
            Samples = parsed.Count(samples, 1, int.MaxValue),
            Draws = parsed.Count(draws, 20, 100_000),
            Seed = parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed,
        };
        string[] settings = parsed.GetRequiredValue(set);
        Report report = parsed.GetValue(tunnels) is { } table
            ? StudyFile.Line(study, table, settings).Report(options)
            : Reports.Of(study, options, settings);
        if (!report.Sections.Contains("tunnel"))
        {
            Refuse(parsed, "Only the report of one tunnel has bands.", draws);
        }

        return report;
    }

    private async Task<Report> OfNotebookAsync(ParseResult parsed, string study, Language chosen)
    {
        Refuse(parsed, "A notebook sets its own; change its parameters with -p.", samples, draws, seed, set);
        List<string> settings = [.. parsed.GetValue(parameters) ?? []];
        if (IsNotebook(study))
        {
            Refuse(parsed, "Give it with a study file, and not with a notebook.", template, tunnels);
        }
        else
        {
            settings.Add($"studyFile={Path.GetFullPath(study)}");
            settings.AddRange(
                parsed.GetValue(tunnels) is { } table ? [$"tunnelsFile={Path.GetFullPath(table)}"] : []
            );
        }

        NotebookFile notebook = NotebookFile.Read(parsed.GetValue(template) ?? study);
        Parameters.Apply([notebook], settings);
        NotebookLibraries.RefreshFor(notebook.Folder);
        NotebookRun run = await NotebookRunner.RunAsync(notebook, chosen);
        return run.Failure switch
        {
            null => new NotebookReport(run).ToReport(),
            { IsBadInput: true } => throw new InvalidInputException(run.Failure.Message),
            _ => throw new InvalidOperationException(run.Failure.Message),
        };
    }
}
