using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Events;

namespace RailRisk.Cli;

/// <summary>
/// An executed notebook as a report: its prose and what its cells show, with no code and no exercises.
/// </summary>
internal sealed class NotebookReport(NotebookRun run)
{
    private const int MostRows = 2000;

    /// <summary>With fewer headings there is no table of contents.</summary>
    private const int FewestInContents = 3;

    public Report ToReport()
    {
        Report? study = run.Shown.OfType<Report>().FirstOrDefault();
        return new(study?.Title ?? run.Notebook.Title, study?.Language ?? run.Language, ("notebook", Write));
    }

    private static Table<long> TableOf(DataFrame frame)
    {
        Table<long> table = Table.From(
            Enumerable.Range(0, (int)Math.Min(frame.Rows.Count, int.MaxValue)).Select(row => (long)row)
        );
        foreach (DataFrameColumn column in frame.Columns)
        {
            table = column.IsNumericColumn()
                ? table.Column(column.Name, row =>
                    column[row] is IConvertible number ? number.ToDouble(null) : null
                )
                : table.Column(column.Name, row => column[row]?.ToString());
        }

        return table;
    }

    private static void Add(Draft draft, IView view)
    {
        switch (view)
        {
            case Report report:
                draft.Blocks.AddRange(report.Blocks);
                break;
            case Table { RowCount: > MostRows } table:
                throw new InvalidInputException(
                    $"A table has {Wording.Count(table.RowCount)} rows, "
                        + $"and a report takes {Wording.Count(MostRows)}. "
                        + "Show a part of it, and save the whole as a file."
                );
            case Table table:
                draft.Table(table, table.Title);
                draft.Warnings(table.Warnings);
                break;
            case Figure figure:
                draft.Figure(figure, figure.Subject);
                break;
            default:
                draft.Text($"{view}");
                break;
        }
    }

    private static void Add(Draft draft, DisplayEvent display)
    {
        string? Form(string type) =>
            display.FormattedValues.FirstOrDefault(form => form.MimeType == type)?.Value;
        IView[] views = display.Value is DataFrame frame ? [TableOf(frame)] : Views.Of(display.Value);
        if (views.Length > 0)
        {
            Array.ForEach(views, view => Add(draft, view));
        }
        else if (display.Value is Plotly.NET.GenericChart chart)
        {
            draft.Blocks.Add(new FigureBlock(PlotlyFile.Print(chart), ""));
        }
        else if (Form("text/markdown") is { } markdown)
        {
            draft.Blocks.AddRange(new MarkdownBlocks(_ => null).Of(markdown));
        }
        else if (
            Form("text/html") != Html.Support
            && display.FormattedValues.Any(form => form.Value.Length > 0)
        )
        {
            draft.Listing(Form("text/plain") ?? $"{display.Value}");
        }
    }

    /// <summary>The console sends its text in small pieces.</summary>
    private static void AddShown(Draft draft, IEnumerable<DisplayEvent> displays)
    {
        var printed = new System.Text.StringBuilder();
        foreach (DisplayEvent? display in displays.Append(null))
        {
            if (display is StandardOutputValueProduced or StandardErrorValueProduced)
            {
                printed.Append(display.FormattedValues.First().Value);
                continue;
            }

            if (printed.Length > 0)
            {
                draft.Listing(printed.ToString());
                printed.Clear();
            }

            if (display is not null)
            {
                Add(draft, display);
            }
        }
    }

    private void Write(Draft draft)
    {
        foreach (Cell cell in run.Notebook.Cells.Where(cell => !cell.HasTag("exercise")))
        {
            new Place(run.Notebook.Path, cell.Number, "cell").Blame(() => Add(draft, cell));
        }

        List<DocumentBlock> blocks = draft.Blocks;
        int firstHeading = blocks.FindIndex(block => block is HeadingBlock { Level: > 0 });
        if (
            blocks.Count(block => block is HeadingBlock { Level: > 0 }) >= FewestInContents
            && !blocks.OfType<ContentsBlock>().Any()
        )
        {
            blocks.Insert(firstHeading, new ContentsBlock());
        }

        // A report's own last section says as much, and more.
        if (!run.Shown.OfType<Report>().Any(report => report.Sections.Contains("reproduction")))
        {
            AddProvenance(draft);
        }
    }

    private Draft Add(Draft draft, Cell cell)
    {
        string? AddressOf(string link) =>
            NotebookPage.Relink(link, cell, run.Notebook, []) is { } address
            && address.StartsWith("data:image/", StringComparison.Ordinal)
                ? address
                : null;
        if (cell.IsCode)
        {
            AddShown(draft, run.Displays.GetValueOrDefault(cell) ?? []);
        }
        else
        {
            draft.Blocks.AddRange(
                cell.Kind == "markdown"
                    ? new MarkdownBlocks(AddressOf).Of(cell.Source)
                    : TextBlock.Listing(cell.Source)
            );
        }

        return draft;
    }

    private void AddProvenance(Draft draft)
    {
        IEnumerable<string> settings = run.Notebook.Settings.SelectMany(setting => (string[])["-p", setting]);
        string[] command =
        [
            "railrisk",
            "report",
            Path.GetFileName(run.Notebook.Path),
            "--out",
            "report.html",
            .. settings,
        ];
        draft.Heading("Getting the same numbers again");
        draft.Text(Reproduction.MadeWith, CommonSections.NotCertified, "This command gives them again.");
        draft.Listing(string.Join(' ', command.Select(Reproduction.Quoted)));
        Reproduction.Hashes(draft, run.Inputs.Select(input => (input.Key, OutputFile.Hash(input.Value))));
    }
}
