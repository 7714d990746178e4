using System.CommandLine;

namespace RailRisk.Cli;

internal static class FitVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = new("FILE")
        {
            Description = "A histogram or a column of measurements: CSV, TSV or an Excel workbook.",
        };
        var table = new TableFlags();
        Option<string?> method = Flags.Text(
            "--method",
            "maximum-likelihood|least-squares|probability-paper",
            "How parameters are estimated."
        );
        Option<string?> rank = Flags.Text(
            "--rank",
            "aic|overall-error|region-error",
            "What decides the order."
        );
        Option<string?> from = Flags.Text("--from", "X", "The lower end of the region of interest.");
        Option<string?> to = Flags.Text("--to", "X", "Its upper end.");
        Option<string?> min = Flags.Text("--min", "X", "Truncate every family below here.");
        Option<string?> max = Flags.Text("--max", "X", "Truncate every family above here.");
        Option<string?> seed = Flags.Seed();
        Option<bool> noTests = new("--no-tests") { Description = "Estimate and rank only." };
        Option<bool> json = Flags.Json();
        var command = new Command(
            "fit",
            "Fit seven families of distribution to data, and rank and test them."
        )
        {
            file,
            method,
            rank,
            from,
            to,
            min,
            max,
            seed,
            noTests,
            json,
        };
        table.All.ToList().ForEach(command.Add);
        command.SetAction(parsed =>
        {
            double? lower = parsed.Number(from);
            double? upper = parsed.Number(to);
            bool hasRegion = lower is not null || upper is not null;
            var options = new FitOptions
            {
                Method = parsed.Keyword<FitMethod>(method) ?? default,
                RankBy = parsed.Keyword<FitRanking>(rank) ?? default,
                Region = hasRegion
                    ? (lower ?? double.NegativeInfinity, upper ?? double.PositiveInfinity)
                    : null,
                Min = parsed.Number(min) ?? double.NegativeInfinity,
                Max = parsed.Number(max) ?? double.PositiveInfinity,
                Seed = parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed,
            };
            string path = parsed.GetRequiredValue(file);
            Observations data = table.Read(path, parsed);
            Fits fits = new Place(path).Blame(() => data.Fit(options));
            bool withTests = !parsed.GetValue(noTests);
            if (parsed.GetValue(json))
            {
                terminal.PrintJson(Summary(fits, withTests));
            }
            else
            {
                terminal.Print(FitTables.Ranking(fits, withTests));
                terminal.Print($"\nThe best, for a study file: {StudyLine.Value(fits.Best)}");
            }
        });
        return command;
    }

    private static object Summary(Fits fits, bool withTests)
    {
        Observations data = fits.Data;
        IEnumerable<string> testNotes = withTests ? fits.Ranked.Select(fit => fit.Tests.Note) : [];
        return new
        {
            N = data.HasSampleSize ? data.Count : (double?)null,
            Kind = Wording.Keyword(data.Kind),
            data.Missing,
            data.Origin.Columns,
            RowsLeftOut = data.Origin.LeftOut,
            Fits = fits.Ranked.Select(fit => Summary(fit, withTests ? fit.Tests : null)),
            NotFitted = fits.Failed.Select(failed => new
            {
                Family = Wording.Keyword(failed.Family),
                failed.Reason,
            }),
            AllRejected = withTests ? fits.AllRejected : (bool?)null,
            Notes = data.Notes.Union(testNotes.Where(note => note.Length > 0)),
            fits.Options.Seed,
            Program.Version,
        };
    }

    private static object Summary(Fit fit, GoodnessOfFit? tests) =>
        new
        {
            Family = Wording.Keyword(fit.Family),
            Parameters = fit.Parameters.ToDictionary(
                parameter => parameter.Key,
                parameter => parameter.Value.Value
            ),
            fit.LogLikelihood,
            fit.Aic,
            Intervals = fit.Parameters,
            fit.OverallError,
            fit.RegionError,
            tests?.ChiSquare,
            tests?.KolmogorovSmirnov,
            tests?.AndersonDarling,
            Rejected = tests?.IsRejected,
            StudyValue = StudyLine.Value(fit),
        };
}
