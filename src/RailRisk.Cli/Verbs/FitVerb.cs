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
        Option<string?> column = Flags.Text(
            "--column",
            "NAME",
            "The column of measurements or counts, if there are several."
        );
        Option<string?> sheet = Flags.Text("--sheet", "NAME", "The sheet of a workbook.");
        Option<string?> mark = Flags.Text(
            "--decimal-mark",
            "point|comma",
            "For numbers such as 1,234, which leave it open."
        );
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
            column,
            sheet,
            mark,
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
        command.SetAction(parsed =>
        {
            var options = new FitOptions
            {
                Method = parsed.Keyword<FitMethod>(method) ?? default,
                RankBy = parsed.Keyword<FitRanking>(rank) ?? default,
                Region = (parsed.Number(from) ?? parsed.Number(to)) is null
                    ? null
                    : (
                        parsed.Number(from) ?? double.NegativeInfinity,
                        parsed.Number(to) ?? double.PositiveInfinity
                    ),
                Min = parsed.Number(min) ?? double.NegativeInfinity,
                Max = parsed.Number(max) ?? double.PositiveInfinity,
                Seed = parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed,
            };
            string path = parsed.GetRequiredValue(file);
            Observations data = DataFile
                .Open(path, parsed.GetValue(sheet), parsed.Keyword<DecimalMark>(mark) ?? default)
                .Observations(parsed.GetValue(column));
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

    private static object Summary(Fits fits, bool withTests) =>
        new
        {
            N = fits.Data.Count,
            Kind = Wording.Keyword(fits.Data.Kind),
            fits.Data.Missing,
            Fits = fits
                .Ranked.Select(fit => (Fit: fit, fit.Parameters, Tests: withTests ? fit.Tests : null))
                .Select(one => new
                {
                    Family = Wording.Keyword(one.Fit.Family),
                    Parameters = one.Parameters.ToDictionary(
                        parameter => parameter.Key,
                        parameter => parameter.Value.Value
                    ),
                    one.Fit.LogLikelihood,
                    one.Fit.Aic,
                    Intervals = one.Parameters,
                    one.Fit.OverallError,
                    one.Fit.RegionError,
                    one.Tests?.ChiSquare,
                    one.Tests?.KolmogorovSmirnov,
                    one.Tests?.AndersonDarling,
                    Rejected = one.Tests?.IsRejected,
                    StudyValue = StudyLine.Value(one.Fit),
                }),
            NotFitted = fits.Failed.Select(failed => new
            {
                Family = Wording.Keyword(failed.Family),
                failed.Reason,
            }),
            AllRejected = withTests ? fits.AllRejected : (bool?)null,
            Notes = fits.Data.Notes.Union(
                withTests ? fits.Ranked.Select(fit => fit.Tests.Note).Where(note => note.Length > 0) : []
            ),
            fits.Options.Seed,
            Program.Version,
        };
}
