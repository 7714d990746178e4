using System.CommandLine;

namespace RailRisk.Cli;

internal static class BatchVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.AssessmentFile();
        Argument<string> cases = new("CASES")
        {
            Description = "A CSV file or a workbook with a row for each case. Each heading is a dotted key.",
        };
        Option<string> folder = new("--out")
        {
            Description = "Where results.csv and each case's result go.",
            HelpName = "DIR",
            Required = true,
        };
        Option<string?> samples = Flags.Samples();
        Option<string?> seed = Flags.Seed();
        Option<string[]> set = Flags.Set();
        Option<bool> json = Flags.Json();
        var slurm = new SlurmFlags();
        var command = new Command(
            "batch",
            "Assess a spreadsheet of cases. Run it again to go on where it stopped."
        )
        {
            file,
            cases,
            folder,
            samples,
            seed,
            set,
            json,
        };
        slurm.AddTo(command);
        command.SetAction(parsed =>
        {
            BatchResults results = new Batch(parsed.GetRequiredValue(folder))
            {
                Slurm = slurm.Read(parsed),
            }.Run(
                StudyFile.Assessment(parsed.GetRequiredValue(file), parsed.GetRequiredValue(set)),
                parsed.GetRequiredValue(cases),
                parsed.SampleCount(samples) ?? AssessmentStudy.UsualSamples,
                parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed,
                terminal.Progress("Running the cases")
            );
            if (parsed.GetValue(json))
            {
                var each = results.Cases.Select(one => new
                {
                    one.Name,
                    RiskIndex = one.RiskIndex?.Value,
                    Zone = one.Zone is { } zone ? Wording.Keyword(zone) : null,
                    one.Error,
                });
                terminal.PrintJson(
                    new
                    {
                        Cases = each,
                        results.Computed,
                        Results = results.Path,
                        results.CodedWarnings,
                        Program.Version,
                    }
                );
            }
            else
            {
                terminal.Print(results.ToTable());
            }

            string[] errors = [.. results.Cases.Select(one => one.Error).OfType<string>().Distinct()];
            Array.ForEach(errors, error => terminal.Tell($"Error: {error}"));
            return errors.Length == 0 ? Program.Success : Program.BadInput;
        });
        return command;
    }

    /// <summary>What each task of a Slurm array runs.</summary>
    public static Command CreateTask()
    {
        Argument<string> plan = new("PLAN");
        Argument<int> task = new("TASK");
        var command = new Command(SlurmArray.TaskVerb, "One task of a batch on Slurm.") { plan, task };
        command.Hidden = true;
        command.SetAction(parsed => SlurmPlan.RunTask(parsed.GetRequiredValue(plan), parsed.GetValue(task)));
        return command;
    }
}
