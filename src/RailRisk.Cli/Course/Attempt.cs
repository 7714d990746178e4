using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace RailRisk.Cli;

/// <summary>
/// The numbers that one student's notebook gave to its exercises, and what went wrong on the way.
/// </summary>
/// <param name="Answers">By the exercise's name.</param>
/// <param name="Faults">A sentence for each cell that failed.</param>
/// <param name="Running">The cell that has started and not ended, if any.</param>
internal sealed record Attempt(Dictionary<string, double> Answers, List<string> Faults, int? Running)
{
    public const string Verb = "attempt";

    private static readonly JsonSerializerOptions Style = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <summary>Runs the notebook in a process of its own, in a copy of the teacher's folder.</summary>
    public static async Task<Attempt> OfAsync(NotebookFile notebook, string teachersNotebooks, TimeSpan limit)
    {
        using var room = new TemporaryFolder();
        string notebooks = Path.Combine(room.Path, "notebooks");
        Copy(teachersNotebooks, notebooks, "*.csx");
        Copy(Path.Combine(teachersNotebooks, "..", "data"), Path.Combine(room.Path, "data"), "*");
        string copy = Path.Combine(notebooks, "handed-in.ipynb");
        string record = Path.Combine(room.Path, "attempt.json");
        File.WriteAllText(copy, notebook.ToJson());

        string[] command = [.. OwnCommand.In(AppContext.BaseDirectory), Verb, copy, record];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = notebooks,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        Task exit = process.WaitForExitAsync();
        bool isLate = await Task.WhenAny(exit, Task.Delay(limit)) != exit;
        process.Kill(entireProcessTree: true);
        process.WaitForExit(limit);

        Attempt attempt = Read(record);
        if (attempt.Running is { } cell)
        {
            string how = isLate
                ? $"was stopped at the limit of {Wording.Exact(limit.TotalSeconds)} s"
                : "ended the program";
            attempt.Faults.Add($"Cell {cell} {how}.");
        }

        return attempt;
    }

    /// <summary>
    /// In that process. A cell that fails does not stop the rest, and a hang keeps what came before.
    /// </summary>
    public static async Task RecordAsync(NotebookFile notebook, string record)
    {
        NotebookLibraries.RefreshFor(notebook.Folder);
        using CompositeKernel kernel = NotebookKernel.Create();
        var attempt = new Attempt([], [], null);
        void Save(int? running) =>
            OutputFile.Replace(
                record,
                JsonSerializer.SerializeToUtf8Bytes(attempt with { Running = running }, Style)
            );

        foreach (
            Cell cell in notebook.Cells.Where(cell => cell.IsCode && !string.IsNullOrWhiteSpace(cell.Source))
        )
        {
            Save(cell.Number);
            KernelCommandResult result = await kernel.SendAsync(new SubmitCode(cell.Source));
            if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failed)
            {
                string reason = CellOutput.Reason(failed.Exception, failed.Message);
                attempt.Faults.Add($"Cell {cell.Number} failed: {Wording.Excerpt(reason, 120)}");
            }

            foreach (var (name, exercise) in kernel.Exercises())
            {
                if (exercise.LastAnswer is { } answer)
                {
                    attempt.Answers[name] = answer;
                }
            }
        }

        Save(running: null);
    }

    private static Attempt Read(string record)
    {
        try
        {
            return JsonSerializer.Deserialize<Attempt>(File.ReadAllBytes(record), Style)
                ?? throw new JsonException();
        }
        catch (Exception exception) when (exception is IOException or JsonException)
        {
            return new([], ["It left no record of its answers."], null);
        }
    }

    private static void Copy(string source, string target, string pattern)
    {
        Directory.CreateDirectory(target);
        foreach (
            string file in Directory.Exists(source)
                ? Directory.GetFiles(source, pattern, SearchOption.AllDirectories)
                : []
        )
        {
            string copy = Path.Combine(target, Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}
