namespace RailRisk;

/// <summary>Tables of data, fits and accident rates.</summary>
public static class FitTables
{
    /// <summary>The first rows of the file, as they were understood.</summary>
    public static Table ToTable(this DataFile file) =>
        file.Notes.Aggregate(
            file.Columns.Index()
                .Aggregate(Table.From(file.Sheet.Body), (table, column) =>
                    table.Column(file.Sheet.LabelOf(column.Index), row => row[column.Index].Text)
                ),
            (table, note) => table.Note(note)
        );

    /// <summary>The count in each bin.</summary>
    public static Table ToTable(this Observations data) =>
        data.Notes.Aggregate(
            Table
                .From(data.Bins, data.ToString())
                .Column(data.Name, bin => bin.Label)
                .Column("Count", bin => bin.Count),
            (table, note) => table.Note(note)
        );

    /// <summary>The ranked fits with their tests, which run the bootstrap.</summary>
    public static Table ToTable(this Fits fits) => Ranking(fits, withTests: true);

    /// <summary>The parameters and three percentiles of one fit, with their intervals and its tests.</summary>
    public static Table ToTable(this Fit fit)
    {
        (string Name, Estimate Value)[] rows =
        [
            .. fit.Parameters.Select(parameter => (parameter.Key, parameter.Value)),
            ("5th percentile", fit.Quantile(0.05)),
            ("median", fit.Quantile(0.5)),
            ("95th percentile", fit.Quantile(0.95)),
        ];
        string Sentence(string name, TestResult? test) => test is null ? "" : $"{name}: {test}.";
        return Table
            .From(rows, $"{fit.Data.Name}: {fit.Name} fit")
            .Column("Quantity", row => row.Name)
            .Column("Estimate", row => row.Value)
            .Note("The intervals take the family as right.")
            .Note(Sentence("Chi-square", fit.Tests.ChiSquare))
            .Note(Sentence("Kolmogorov-Smirnov", fit.Tests.KolmogorovSmirnov))
            .Note(Sentence("Anderson-Darling", fit.Tests.AndersonDarling))
            .Note(fit.Tests.Note)
            .Note($"In a study file: {StudyLine.Value(fit.Distribution)}")
            .Warn(fit.Tests.IsRejected == true ? ["This family is rejected at the 5 % level."] : []);
    }

    /// <summary>The winner, and how the chosen family fares, under each binning.</summary>
    public static Table ToTable(this BinningCheck check) =>
        Table
            .From(check.Trials, $"The {check.Chosen.Name} fit under other bins")
            .Column("Bins", trial => trial.Name)
            .Column("Number", trial => trial.Fits.Bins.Count)
            .Column("First in rank", trial => trial.Fits.Best.Name)
            .Column("Its rank", trial => trial.Rank)
            .Column("Its chi-square p", trial => trial.ChiSquare?.PValue, 2)
            .Column("Its 95th percentile", trial =>
                trial.Rank is null ? null : trial.Fits[check.Chosen.Family].Quantile(0.95)
            )
            .Note(
                $"It ranks first under {check.Trials.Count(trial => trial.Rank == 1)} of {check.Trials.Count} binnings."
            );

    /// <summary>The pooled rate, its trend, and the tests of both.</summary>
    public static Table ToTable(this AccidentRecord record) =>
        Table
            .From<(string Name, Estimate? Value, string Kind, TestResult? Test)>(
                [
                    (
                        $"Rate per {record.ExposureUnit}",
                        record.Rate,
                        "the rate is constant",
                        record.ConstantRateTest
                    ),
                    (
                        "Factor of change each year",
                        record.YearlyFactor,
                        "there is no trend",
                        record.TrendTest
                    ),
                ],
                $"{Wording.Count(record.Periods.Sum(period => period.Count), "accident")}, {Wording.Exact(record.Periods[0].Year)} to {Wording.Exact(record.Periods[^1].Year)}"
            )
            .Column("Quantity", row => row.Name)
            .Column("Estimate", row => row.Value)
            .Column("Test that", row => row.Kind)
            .Column("Statistic", row => row.Test?.Statistic)
            .Column("p", row => row.Test?.PValue, 2)
            .Warn(record.Warnings);

    internal static Table Ranking(Fits fits, bool withTests)
    {
        double leastAic = fits.Ranked.Min(fit => fit.Aic);
        Table<Fit> table = Table
            .From(fits.Ranked, fits.Data.ToString())
            .Column("Family", fit => fit.Name)
            .Column("Parameters", fit =>
                string.Join(
                    ", ",
                    fit.Estimation.Form.Parameters.Select(parameter =>
                        $"{parameter.Name} {Wording.Rounded(parameter.Value(fit.Placement))}"
                    )
                )
            )
            .Column("AIC above best", fit => Math.Round(fit.Aic - leastAic, 1))
            .Column("Error (points)", fit => 100 * fit.OverallError, 3);
        table = fits.Options.Region is null
            ? table
            : table.Column("In region (points)", fit => 100 * fit.RegionError, 3);
        table = table.Note(
            $"{fits.Options.Method switch { FitMethod.LeastSquares => "Least squares", FitMethod.ProbabilityPaper => "Probability paper", _ => "Maximum likelihood" }}, ranked by "
                + $"{fits.Options.RankBy switch { FitRanking.OverallError => "error", FitRanking.RegionError => "error in the region", _ => "AIC" }}. "
                + "The error is the root mean square difference between the fitted and the observed percentage in each bin."
        );
        return fits
            .Data.Notes.Concat(fits.FailureNotes)
            .Aggregate(withTests ? WithTests(table, fits) : table, (noted, note) => noted.Note(note));
    }

    private static Table<Fit> WithTests(Table<Fit> table, Fits fits)
    {
        table = fits.Tested().Aggregate(table, (noted, fit) => noted.Note(fit.Tests.Note));
        return fits.Ranked.All(fit => fit.Tests.IsRejected is null)
            ? table
            : table
                .Column("p, chi-square", fit => fit.Tests.ChiSquare?.PValue, 2)
                .Column("p, KS", fit => fit.Tests.KolmogorovSmirnov?.PValue, 2)
                .Column("p, AD", fit => fit.Tests.AndersonDarling?.PValue, 2)
                .Column("Rejected", fit => fit.Tests.IsRejected switch
                    {
                        true => "yes",
                        false => "no",
                        null => "",
                    })
                .Note(
                    $"Kolmogorov-Smirnov (KS) and Anderson-Darling (AD) p-values are from {fits.Options.Resamples} simulated data sets, seed {fits.Options.Seed}, so none is below {Wording.Rounded(1.0 / (fits.Options.Resamples + 1), 2)}."
                )
                .Note(
                    $"{(fits.Data.Kind == ObservationKind.Binned ? "Chi-square" : "AD")} decides rejection, at 5 %."
                )
                .Warn(
                    fits.AllRejected
                        ?
                        [
                            "Every family is rejected: the data come from none of them. The best is only an approximation, so check it where it matters, or use the data directly.",
                        ]
                        : []
                );
    }
}
