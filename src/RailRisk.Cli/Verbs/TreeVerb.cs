using System.CommandLine;

namespace RailRisk.Cli;

internal static class TreeVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> files = new("FILE")
        {
            Description = "The Open-PSA XML files of one model, or a study file of kind \"event-tree\".",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string?> cutSets = Flags.Text(
            "--cut-sets",
            "N",
            "Also give each top gate's N most probable minimal cut sets, and its importance measures."
        );
        Option<string?> export = Flags.Text("--export", "FILE.xml", "Also write the trees as Open-PSA XML.");
        Option<string?> missionTime = Flags.Text(
            "--mission-time",
            "HOURS",
            "The mission time of an Open-PSA model; 8760 if not given."
        );
        Option<string[]> set = Flags.Set();
        Option<bool> json = Flags.Json();
        var command = new Command("tree", "Solve event trees and fault trees exactly.")
        {
            files,
            cutSets,
            export,
            missionTime,
            set,
            json,
        };
        command.SetAction(parsed =>
        {
            int? most = parsed.Count(cutSets, 1, 1_000_000);
            var (model, risk) = Read(
                parsed.GetRequiredValue(files),
                parsed.GetRequiredValue(set),
                parsed.Number(missionTime)
            );
            FaultAnalysis[] analyses = most is null ? [] : [.. model.TopGates.Select(gate => gate.Analyse())];
            if (parsed.GetValue(export) is { } path)
            {
                model.Save(path);
            }

            var results = model.Results(most is null ? null : analyses);
            if (parsed.GetValue(json))
            {
                terminal.PrintJson(
                    new
                    {
                        Probabilities = results.ToDictionary(row => row.Name, row => row.Probability),
                        Frequencies = results
                            .Where(row => row.Frequency is not null)
                            .ToDictionary(row => row.Name, row => row.Frequency),
                        Gates = analyses.Select(one => new
                        {
                            Name = one.Fault.ToString(),
                            one.CutSetCount,
                            one.CutSetsByOrder,
                            CutSets = one.CutSets(most!.Value),
                            one.Importance,
                        }),
                        risk?.RiskIndex,
                        model.Warnings,
                        model.CodedWarnings,
                        Program.Version,
                    }
                );
                return;
            }

            terminal.Print([
                TreeViews.ResultsTable(model, results),
                .. analyses.SelectMany(one => new[] { one.ToTable(most!.Value), one.ImportanceTable() }),
            ]);
            if (risk is not null)
            {
                terminal.Print($"\n{risk}.");
            }
        });
        return command;
    }

    private static (OpenPsaFile Model, Risk? Risk) Read(
        string[] paths,
        string[] settings,
        double? missionHours
    )
    {
        if (!paths.Any(path => path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)))
        {
            if (settings.Length > 0)
            {
                throw new InvalidInputException(
                    "--set changes a study file, and these are XML files. Edit them, or leave it out."
                );
            }

            return (
                missionHours is { } hours ? OpenPsaFile.OpenFor(hours, paths) : OpenPsaFile.Open(paths),
                null
            );
        }

        if (paths.Length > 1)
        {
            throw new InvalidInputException("A study file stands alone. Give it by itself.");
        }

        if (missionHours is not null)
        {
            throw new InvalidInputException(
                "--mission-time is for XML files. In a study file, give each basic event its mission_hours."
            );
        }

        var (tree, risk, tops) = EventTreeReader.Read(StudyFile.Open(paths[0], "event-tree", settings));
        return (new([tree], tops), risk);
    }
}
