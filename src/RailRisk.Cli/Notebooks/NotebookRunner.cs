using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace RailRisk.Cli;

/// <summary>
/// Runs a notebook in a fresh kernel inside this process. One runs at a time: the working folder and the
/// formatters are shared.
/// </summary>
internal static class NotebookRunner
{
    public static async Task<NotebookRun> RunAsync(NotebookFile notebook, Language language)
    {
        var run = new NotebookRun(notebook);
        void RecordInput(string path, byte[] bytes) =>
            Locked(run, () =>
                run.Inputs[Path.GetRelativePath(notebook.Folder, Path.GetFullPath(path)).Replace('\\', '/')] =
                    bytes
            );
        void RecordSeed(long seed) => Locked(run, () => run.Seeds.Add(seed));

        string before = Directory.GetCurrentDirectory();
        Language.Current = language;
        Directory.SetCurrentDirectory(notebook.Folder);
        InputFile.Opened += RecordInput;
        RandomStream.Seeded += RecordSeed;
        try
        {
            using CompositeKernel kernel = NotebookKernel.Create();
            int count = 0;
            foreach (Cell cell in notebook.Cells.Where(cell => cell.IsCode))
            {
                bool runs = run.Failure is null && !string.IsNullOrWhiteSpace(cell.Source);
                cell.SetOutputs(
                    runs ? ++count : null,
                    runs ? await RunCellAsync(kernel, cell, count, run) : []
                );
            }

            return run;
        }
        finally
        {
            InputFile.Opened -= RecordInput;
            RandomStream.Seeded -= RecordSeed;
            Directory.SetCurrentDirectory(before);
            run.Language = Language.Current;
            Language.Current = Language.English;
        }
    }

    private static async Task<List<JsonObject>> RunCellAsync(
        CompositeKernel kernel,
        Cell cell,
        int count,
        NotebookRun run
    )
    {
        if (kernel.ForeignLanguage(cell.Source, cell.Language) is { } language)
        {
            return
            [
                Fail(
                    run,
                    cell,
                    new NotSupportedException(),
                    $"`railrisk run` has no {language} kernel. Run this notebook with `railrisk lab --stock`."
                ),
            ];
        }

        KernelCommandResult result = await kernel.SendAsync(new SubmitCode(cell.Source));
        OrderedDictionary<object, DisplayEvent> shown = [];
        foreach (DisplayEvent display in result.Events.OfType<DisplayEvent>())
        {
            shown[(object?)display.ValueId ?? display] = display;
        }

        run.Displays[cell] = [.. shown.Values];
        List<JsonObject> outputs = [];
        foreach (
            DisplayEvent display in shown.Values.Where(display =>
                display.FormattedValues.Any(value => value.Value.Length > 0)
            )
        )
        {
            outputs.Add(CellOutput.Of(display, count));
        }

        return result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failed
            ? [.. outputs, Fail(run, cell, failed.Exception, failed.Message)]
            : outputs;
    }

    private static JsonObject Fail(NotebookRun run, Cell cell, Exception? exception, string message)
    {
        string reason = CellOutput.Reason(exception, message);
        string start = Wording.Excerpt(cell.Source.TrimStart().Split('\n')[0], 60);
        run.Failure = new(
            $"{run.Notebook.Path}, cell {cell.Number} (`{start}`) failed. {reason}",
            exception is InvalidInputException
        );
        return CellOutput.Error(exception?.GetType().Name ?? "Error", reason);
    }

    private static void Locked(NotebookRun run, Action action)
    {
        lock (run.Seeds)
        {
            action();
        }
    }
}
