namespace RailRisk;

/// <summary>Tables of data, fits and accident rates.</summary>
public static class FitTables
{
    private static readonly Warning FamilyRejected = new(
        WarningCode.FitRejected,
        "This family is rejected at the 5 % level."
    );

    private static readonly Warning AllRejected = new(
        WarningCode.FitRejected,
        "Every family is rejected: the data come from none of them. "
            + "The best is only an approximation, so check it where it matters, "
            + "or use the data directly."
    );

    /// <summary>The first rows of the file, as they were understood.</summary>
    public static Table ToTable(this DataFile file)
    {
        Table<Row> table = Table.From(file.Sheet.Body).WithNotes(file.Notes);
        foreach (int column in Enumerable.Range(0, file.Columns.Count))
        {
            table = table.Column(file.Sheet.LabelOf(column), row => row[column].Shown);
        }

        return table;
    }

    /// <summary>The count in each bin.</summary>
    public static Table ToTable(this Observations data) =>
        Table
            .From(data.Bins, data.ToString())
            .Column(data.Name, bin => bin.Label)
            .Column("Count", bin => bin.Count)
            .WithNotes(data.Notes);

    /// <summary>The ranked fits with their tests, which run the bootstrap.</summary>
    public static Table ToTable(this Fits fits) => Ranking(fits, withTests: true);

    /// <summary>
    /// The parameters and three percentiles of one fit, with their intervals and its tests.
    /// </summary>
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
            .WithNotes(fit.Data.Notes)
            .Note($"In a study file: {StudyLine.Value(fit.Distribution)}")
            .Warn(fit.Tests.IsRejected == true ? [FamilyRejected] : []);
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
                $"It ranks first under {check.Trials.Count(trial => trial.Rank == 1)} of "
                    + $"{check.Trials.Count} binnings."
            )
            .WithNotes(check.Chosen.Data.Notes);

    /// <summary>The pooled rate, its trend, and the tests of both.</summary>
    public static Table ToTable(this AccidentRecord record)
    {
        (string Name, Estimate? Value, string Hypothesis, TestResult? Test)[] rows =
        [
            ($"Rate per {record.ExposureUnit}", record.Rate, "the rate is constant", record.ConstantRateTest),
            ("Factor of change each year", record.YearlyFactor, "there is no trend", record.TrendTest),
        ];
        string accidents = Wording.Count(record.Periods.Sum(period => period.Count), "accident");
        string years = $"{Wording.Exact(record.Periods[0].Year)} to {Wording.Exact(record.Periods[^1].Year)}";
        return Table
            .From(rows, $"{accidents}, {years}")
            .Column("Quantity", row => row.Name)
            .Column("Estimate", row => row.Value)
            .Column("Test that", row => row.Hypothesis)
            .Column("Statistic", row => row.Test?.Statistic)
            .Column("p", row => row.Test?.PValue, 2)
            .WithNotes(record.Origin.Notes)
            .Warn(record.CodedWarnings);
    }

    internal static Table Ranking(Fits fits, bool withTests)
    {
        double leastAic = fits.Ranked.Min(fit => fit.Aic);
        Table<Fit> table = Table
            .From(fits.Ranked, fits.Data.ToString())
            .Column("Family", fit => fit.Name)
            .Column("Parameters", DescribeParameters)
            .Column("AIC above best", fit => Math.Round(fit.Aic - leastAic, 1))
            .Column("Error (points)", fit => 100 * fit.OverallError, 3)
            .Note(DescribeMethod(fits.Options));
        if (fits.Options.Region is not null)
        {
            table = table.Column("In region (points)", fit => 100 * fit.RegionError, 3);
        }

        return (withTests ? WithTests(table, fits) : table)
            .WithNotes(fits.Data.Notes)
            .WithNotes(fits.FailureNotes);
    }

    private static string DescribeParameters(Fit fit) =>
        string.Join(
            ", ",
            fit.Estimation.Form.Parameters.Select(parameter =>
                $"{parameter.Name} {Wording.Rounded(parameter.Value(fit.Placement))}"
            )
        );

    private static string DescribeMethod(FitOptions options)
    {
        string method = options.Method switch
        {
            FitMethod.LeastSquares => "Least squares",
            FitMethod.ProbabilityPaper => "Probability paper",
            _ => "Maximum likelihood",
        };
        string ranking = options.RankBy switch
        {
            FitRanking.OverallError => "error",
            FitRanking.RegionError => "error in the region",
            _ => "AIC",
        };
        return $"{method}, ranked by {ranking}. "
            + "The error is the root mean square difference between the fitted and the observed "
            + "percentage in each bin.";
    }

    private static Table<Fit> WithTests(Table<Fit> table, Fits fits)
    {
        table = table.WithNotes(fits.Tested().Select(fit => fit.Tests.Note));
        if (fits.Ranked.All(fit => fit.Tests.IsRejected is null))
        {
            return table;
        }

        static string Rejected(Fit fit) =>
            fit.Tests.IsRejected switch
            {
                true => "yes",
                false => "no",
                null => "",
            };
        string leastPValue = Wording.Rounded(1.0 / (fits.Options.Resamples + 1), 2);
        string deciding = fits.Data.Kind == ObservationKind.Binned ? "Chi-square" : "AD";
        return table
            .Column("p, chi-square", fit => fit.Tests.ChiSquare?.PValue, 2)
            .Column("p, KS", fit => fit.Tests.KolmogorovSmirnov?.PValue, 2)
            .Column("p, AD", fit => fit.Tests.AndersonDarling?.PValue, 2)
            .Column("Rejected", Rejected)
            .Note(
                "Kolmogorov-Smirnov (KS) and Anderson-Darling (AD) p-values are from "
                    + $"{fits.Options.Resamples} simulated data sets, seed {fits.Options.Seed}, "
                    + $"so none is below {leastPValue}."
            )
            .Note($"{deciding} decides rejection, at 5 %.")
            .Warn(fits.AllRejected ? [AllRejected] : []);
    }
}
