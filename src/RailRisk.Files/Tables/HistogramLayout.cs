namespace RailRisk;

/// <summary>How a histogram's rows say where their bins are.</summary>
internal enum BinForm
{
    Limits,
    Labels,
    Centres,
    LowerLimits,
    UpperLimits,
}

/// <summary>The columns of a histogram.</summary>
/// <param name="Form">How the bins are given.</param>
/// <param name="Places">The one column that gives them, or the two of their limits.</param>
/// <param name="Counts">The column of counts or shares.</param>
internal sealed record HistogramLayout(BinForm Form, int[] Places, int Counts)
{
    private static readonly HashSet<string> CentreWords = CellText.Words(
        "centre|center|mid|midpoint|mitte|계급값|중앙값|중심"
    );
    private static readonly HashSet<string> BinWords = CellText.Words(
        "bin|bins|class|range|interval|구간|계급"
    );

    /// <summary>Null if the table is no histogram.</summary>
    public static HistogramLayout? Find(Reading reading, ColumnRoles roles)
    {
        bool isStated = reading.Options.Kind is not null;
        HistogramLayout? layout =
            roles.Flags.Length > 0 && !isStated ? null : new Finder(reading, roles, isStated).Find();
        if (layout is null && isStated)
        {
            throw reading.Sheet.Place.Error(
                "a histogram needs a column of bins and one of counts, "
                    + $"and the columns are {reading.Sheet.List(reading.Sheet.Columns)}. "
                    + "Head them lower, upper and count."
            );
        }

        return layout;
    }

    private sealed class Finder(Reading reading, ColumnRoles roles, bool isStated)
    {
        private readonly Sheet sheet = reading.Sheet;
        private readonly int[] amounts = [.. roles.Amounts.Where(column => !roles.IsWhen(column))];

        public HistogramLayout? Find()
        {
            if (Places() is not var (form, places) || places.Contains(roles.Chosen ?? -1))
            {
                return null;
            }

            int[] others = Array.FindAll(amounts, column =>
                !places.Contains(column)
                && (column == roles.NamedCounts || column > places[0] || !roles.IsIndex(column))
            );
            if (others.Length == 0 || !IsHistogram(form, places, others))
            {
                return null;
            }

            int counts = roles.StatedCounts ?? roles.Chosen ?? CountsAmong(others);
            return new(form ?? FormOfPositions(places[0], counts), places, counts);
        }

        /// <summary>The form is null if the heading leaves it open.</summary>
        private (BinForm? Form, int[] Columns)? Places()
        {
            if (roles.HasLimits)
            {
                return (BinForm.Limits, [roles.Lower!.Value, roles.Upper!.Value]);
            }

            if (amounts.Length >= 3 && Adjoin(amounts[0], amounts[1]))
            {
                return (BinForm.Limits, amounts[..2]);
            }

            int? bin = sheet.Find(BinWords);
            int? labels = sheet
                .ValueColumns.Except(roles.Amounts)
                .Cast<int?>()
                .FirstOrDefault(column =>
                    column == bin || sheet.Body.Exists(row => BinLabel.Of(row[column!.Value]) is not null)
                );
            int? firstOfTwo =
                amounts.Length == 2 && (isStated || (roles.Chosen is null && IsCounted(amounts[1])))
                    ? amounts.First(column => column != (roles.StatedCounts ?? roles.Chosen))
                    : null;
            (BinForm? Form, int? Column)[] ways =
            [
                (BinForm.Labels, labels),
                (BinForm.Centres, sheet.Find(CentreWords)),
                (BinForm.LowerLimits, roles.Lower),
                (BinForm.UpperLimits, roles.Upper),
                (null, bin),
                (null, firstOfTwo),
            ];
            return Array.Find(ways, way => way.Column is not null) is (var form, { } found)
                ? (form, [found])
                : null;
        }

        private bool IsCounted(int column) => column == roles.NamedCounts || roles.IsCumulative(column);

        private bool IsHistogram(BinForm? form, int[] places, int[] others)
        {
            if (isStated || form == BinForm.Centres)
            {
                return true;
            }

            if (form is BinForm.Limits or BinForm.Labels)
            {
                // Beside limits or ranges that overlap, a column that is no count is something else that was
                // measured.
                bool namesCounts = roles.Chosen is { } chosen ? IsCounted(chosen) : others.Any(IsCounted);
                return namesCounts || LookLikeBins(form, places);
            }

            // Without limits or labels, only a column that is called a count makes it one.
            return roles.Chosen is { } named ? IsCounted(named) : others.Any(IsCounted);
        }

        /// <summary>Bins are each given once, and hardly any starts within another.</summary>
        private bool LookLikeBins(BinForm? form, int[] places)
        {
            if (form == BinForm.Labels)
            {
                return 2 * sheet.Sample(places[0]).Distinct().Count() > sheet.Sample(places[0]).Count();
            }

            ColumnReader limits = new Reading(sheet, reading.Options).Limits(places[0], places[1]);
            (double Lower, double Upper)[] sorted =
            [
                .. sheet
                    .Body.Take(Sheet.RowsSampled)
                    .Select(row => limits.Range(row) ?? limits.Limits(row))
                    .Order(),
            ];
            int overlaps = sorted.Zip(sorted.Skip(1)).Count(pair => pair.Second.Lower < pair.First.Upper);
            int adjoining = sorted.Zip(sorted.Skip(1)).Count(pair => pair.Second.Lower == pair.First.Upper);
            return roles.HasStartAndEnd
                ? 2 * adjoining >= sorted.Length && !HoldsDurations(sorted)
                : overlaps <= Math.Max(1, sorted.Length / 4);
        }

        /// <summary>Laps adjoin as bins do, and the column beside them is then their length.</summary>
        private bool HoldsDurations((double Lower, double Upper)[] stretches) =>
            amounts
                .Except([roles.Lower!.Value, roles.Upper!.Value])
                .Any(column =>
                {
                    ColumnReader lengths = new Reading(sheet, reading.Options).Amounts(column, "");
                    IEnumerable<double> given = sheet
                        .Body.Take(Sheet.RowsSampled)
                        .Where(row => CellText.IsAmount(row[column]))
                        .Select(row => Math.Round(lengths.Read(row), 6));
                    return given
                        .Order()
                        .SequenceEqual(
                            stretches.Select(stretch => Math.Round(stretch.Upper - stretch.Lower, 6)).Order()
                        );
                });

        /// <summary>Plain counts come before shares, and those before a running sum of either.</summary>
        private int CountsAmong(int[] others)
        {
            if (
                roles.NamedCounts is { } named
                && others.Contains(named)
                && reading.Options.Kind != TableKind.Cumulative
            )
            {
                return named;
            }

            bool wantsCumulative = reading.Options.Kind == TableKind.Cumulative;
            int[] fitting = Array.FindAll(others, column => roles.IsCumulative(column) == wantsCumulative);
            return (fitting.Length > 0 ? fitting : others) is [var only]
                ? only
                : throw sheet.Place.Error(
                    $"the columns {sheet.List(others)} could each hold the counts. "
                        + "Name one, with --column or Observations(\"name\")."
                );
        }

        private BinForm FormOfPositions(int column, int counts)
        {
            if (
                reading.Options.Kind == TableKind.Cumulative
                || roles.IsCumulative(counts)
                || BinPlaces.IsMore(sheet.Body[^1][column])
            )
            {
                return BinForm.UpperLimits;
            }

            if (sheet.Mentions(column, BinWords))
            {
                throw sheet.Place.Error(
                    $"the column '{sheet.Names[column]}' could hold the bins' centres, "
                        + "lower limits or upper limits. Head it centre, lower or upper."
                );
            }

            if (!isStated && !roles.IsJustCount(counts) && !IsInOrder(column))
            {
                throw sheet.Place.Error(
                    $"'{sheet.Names[counts]}' could be the counts of a histogram of "
                        + $"'{sheet.Names[column]}', or something else that was measured. "
                        + "Name the measurements with --column, "
                        + $"or give {ObservationReader.KindOption} as histogram."
                );
            }

            return BinForm.Centres;
        }

        private bool IsInOrder(int column)
        {
            double[] values = new Reading(sheet, reading.Options).Amounts(column, "").All();
            return Sorted.Rises(values) || Sorted.Rises([.. values.Reverse()]);
        }

        /// <summary>Whether most rows start where the row above ends.</summary>
        private bool Adjoin(int lower, int upper)
        {
            const int RowsTried = 100;
            if (sheet.Body.Count <= 2 || sheet.Body[1][lower].Text == sheet.Body[1][upper].Text)
            {
                return false;
            }

            int adjoining = sheet
                .Body.Zip(sheet.Body.Skip(1))
                .Take(RowsTried)
                .Count(pair => pair.First[upper].Text == pair.Second[lower].Text);
            return 2 * adjoining >= Math.Min(sheet.Body.Count, RowsTried);
        }
    }
}
