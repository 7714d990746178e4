using System.CommandLine;

namespace RailRisk.Cli;

internal static class AssessVerb
{
    private static readonly string[] Parts =
    [
        TrafficPlan.TrainEvent,
        AssessmentTree.Car,
        AssessmentTree.FansRun,
    ];

    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.AssessmentFile();
        Option<string?> samples = Flags.Samples();
        Option<string?> error = Flags.Text(
            "--relative-error",
            "FRACTION",
            "Take samples until the risk index has this standard error, such as 0.01."
        );
        Option<string?> seed = Flags.Seed();
        Option<string[]> set = Flags.Set();
        Option<bool> robust = new("--robustness")
        {
            Description = "Also assess under each other assumption that can be defended.",
        };
        Option<bool> json = Flags.Json();
        var command = new Command("assess", "Assess a whole tunnel: its F-N curve, risk index and verdict.")
        {
            file,
            samples,
            error,
            seed,
            set,
            robust,
            json,
        };
        command.SetAction(parsed =>
        {
            AssessmentStudy study = StudyFile.Assessment(
                parsed.GetRequiredValue(file),
                parsed.GetRequiredValue(set)
            );
            int? count = parsed.SampleCount(samples);
            long chosenSeed = parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed;
            Assessment assessment = (parsed.Number(error), count) switch
            {
                (null, _) => study.Assess(
                    count ?? AssessmentStudy.UsualSamples,
                    chosenSeed,
                    terminal.Progress("Assessing")
                ),
                ({ } fraction, null) => study.AssessWithin(
                    fraction,
                    chosenSeed,
                    terminal.Progress("Assessing")
                ),
                _ => throw new InvalidInputException(
                    "--samples and --relative-error are both given. Keep one."
                ),
            };
            Contribution[] largest =
            [
                .. assessment
                    .Risk.Contributions([.. Parts.Intersect(assessment.Tree.Events)])
                    .Where(part => part.Share > 0)
                    .Take(8),
            ];
            Robustness? robustness = parsed.GetValue(robust)
                ? assessment.Robustness(terminal.Progress("Trying other assumptions"))
                : null;
            if (parsed.GetValue(json))
            {
                terminal.PrintJson(Summary(assessment, largest, robustness));
            }
            else
            {
                Table[] contributions = largest.Length > 0 ? [largest.ToTable()] : [];
                Table[] alternatives = robustness is null ? [] : [robustness.ToTable()];
                terminal.Print([
                    assessment.ToTable(),
                    .. contributions,
                    .. alternatives,
                    .. assessment.Study.ImportTables(),
                ]);
            }
        });
        return command;
    }

    private static object Summary(ImportedSmoke smoke) =>
        new
        {
            smoke.FirePosition,
            Devices = smoke.Devices.Select(device => new
            {
                device.Name,
                Quantity = device.Quantity is { } quantity ? Wording.Keyword(quantity) : null,
                device.Position,
                device.Height,
                Used = device.IsUsed,
                device.Reason,
            }),
            smoke.Origin.Columns,
            RowsLeftOut = smoke.Origin.LeftOut,
            smoke.Origin.Notes,
        };

    private static object Summary(RobustnessCase one) =>
        new
        {
            one.Assumption,
            RiskIndex = one.Assessment.RiskIndex.Value,
            one.Assessment.RiskIndex.StandardError,
            Zone = Wording.Keyword(one.Assessment.Verdict.Zone),
            one.Assessment.Verdict.Standing,
            one.Assessment.CodedWarnings,
        };

    private static object Summary(Assessment assessment, Contribution[] largest, Robustness? robustness) =>
        new
        {
            RiskIndex = assessment.RiskIndex.Value,
            assessment.RiskIndex.StandardError,
            assessment.RiskIndex.Lower,
            assessment.RiskIndex.Upper,
            Verdict = new
            {
                Criterion = assessment.Verdict.Criterion.Name,
                Zone = Wording.Keyword(assessment.Verdict.Zone),
                assessment.Verdict.GoverningDeaths,
                assessment.Verdict.Margin,
                assessment.Verdict.Standing,
            },
            Assumptions = Wording.Keyword(assessment.Study.Assumptions),
            Robustness = robustness?.Cases.Select(Summary),
            robustness?.VerdictHolds,
            RobustnessSummary = robustness?.ToString(),
            Scenarios = assessment.Risk.Scenarios.Count,
            SmokeModel = assessment.Study.Smoke.Count > 0
                ? "imported"
                : Wording.Keyword(assessment.Study.ChosenModel()),
            assessment.Samples,
            assessment.Evacuations,
            assessment.Seed,
            Seconds = assessment.Elapsed.TotalSeconds,
            assessment.Warnings,
            assessment.CodedWarnings,
            Program.Version,
            Contributions = largest,
            ImportedSmoke = assessment
                .Study.Smoke.Select(one => one.Smoke)
                .OfType<ImportedSmoke>()
                .Select(Summary),
            Fn = assessment.Risk.Curve.Points.Select(point => new[] { point.Deaths, point.Frequency }),
        };
}
