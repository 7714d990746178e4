using System.CommandLine;

namespace RailRisk.Cli;

internal static class LineVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.AssessmentFile();
        Argument<string> tunnels = new("TUNNELS")
        {
            Description =
                "A CSV file or a workbook with a row for each tunnel: its name, start_m, and dotted keys.",
        };
        Option<string?> samples = Flags.Samples();
        Option<string?> seed = Flags.Seed();
        Option<string[]> set = Flags.Set();
        Option<bool> json = Flags.Json();
        var command = new Command("line", "Assess all the tunnels of a line, and rank them.")
        {
            file,
            tunnels,
            samples,
            seed,
            set,
            json,
        };
        command.SetAction(parsed =>
        {
            LineAssessment line = StudyFile
                .Line(
                    parsed.GetRequiredValue(file),
                    parsed.GetRequiredValue(tunnels),
                    parsed.GetRequiredValue(set)
                )
                .Assess(
                    parsed.SampleCount(samples) ?? AssessmentStudy.UsualSamples,
                    parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed,
                    terminal.Progress("Assessing the line")
                );
            if (parsed.GetValue(json))
            {
                terminal.PrintJson(Summary(line));
            }
            else
            {
                terminal.Print(line.ToTable(), line.RankingTable());
            }
        });
        return command;
    }

    private static object Summary(LineAssessment line) =>
        new
        {
            RiskIndex = line.RiskIndex.Value,
            line.RiskIndex.StandardError,
            PerTrainKm = line.PerTrainKilometre.Value,
            PerPassengerKm = line.PerPassengerKilometre.Value,
            Tunnels = line.Ranking.Select(rank => new
            {
                rank.Name,
                rank.Assessment.Study.Tunnel.Length,
                RiskIndex = rank.Assessment.RiskIndex.Value,
                rank.Share,
                Zone = Wording.Keyword(rank.Assessment.Verdict.Zone),
            }),
            Warnings = line.CodedWarnings.Texts(),
            line.CodedWarnings,
            Program.Version,
            Fn = line.Risk.Curve.Points.Select(point => new[] { point.Deaths, point.Frequency }),
        };
}
