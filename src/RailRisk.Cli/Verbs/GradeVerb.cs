using System.CommandLine;

namespace RailRisk.Cli;

internal static class GradeVerb
{
    private const int UsualLimit = 300;

    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("DIR")
        {
            Description = "The students' notebooks, in it or in folders under it.",
        };
        Option<string?> output = Flags.Text(
            "--out",
            "FILE",
            "The table of marks, .csv or .xlsx; marks.csv if not given."
        );
        Option<string?> timeout = Flags.Text(
            "--timeout",
            "SECONDS",
            $"The longest that one notebook may run; {UsualLimit} if not given."
        );
        var command = new Command(
            "grade",
            "Mark students' notebooks against this folder's checks. It runs their code, with your rights."
        )
        {
            folder,
            output,
            timeout,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                string path = Path.GetFullPath(parsed.GetValue(output) ?? "marks.csv");
                OutputFile.FormatOf(path, ["csv", "xlsx"]);
                OutputFile.RequireReplaceable(path);
                var limit = TimeSpan.FromSeconds(parsed.Count(timeout, 1, 86_400) ?? UsualLimit);
                var marking = new Marking(Workspace.NotebookFolder(), limit, terminal);
                terminal.Tell("This runs the students' code, with your rights and no sandbox.");
                Table table = Marking.TableOf(await marking.MarkAsync(parsed.GetRequiredValue(folder)));
                table.Save(path);
                terminal.Print(table);
                terminal.Tell($"The marks are in {path}");
            }
        );
        return command;
    }

    /// <summary>What <c>grade</c> starts for each notebook.</summary>
    public static Command CreateAttempt()
    {
        Argument<string> notebook = new("NOTEBOOK");
        Argument<string> record = new("RECORD");
        var command = new Command(Attempt.Verb, "Run one notebook, and record its answers.")
        {
            notebook,
            record,
        };
        command.Hidden = true;
        command.SetAction(
            (parsed, _) =>
                Attempt.RecordAsync(
                    NotebookFile.Read(parsed.GetRequiredValue(notebook)),
                    parsed.GetRequiredValue(record)
                )
        );
        return command;
    }
}
