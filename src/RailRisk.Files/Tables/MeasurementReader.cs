namespace RailRisk;

/// <summary>
/// Reads a table whose rows are observations: values, intervals or durations, perhaps censored and counted.
/// </summary>
internal sealed class MeasurementReader(Reading reading, ColumnRoles roles)
{
    private static readonly (double, double) Missing = (double.NegativeInfinity, double.PositiveInfinity);

    private readonly Sheet sheet = reading.Sheet;

    public Observations Values()
    {
        int column = roles.Chosen ?? OnlyValueColumn();
        ColumnReader values = reading.Amounts(column, "values");
        UnitColumn? units = UnitColumn.Find(reading);
        (double, double) LimitsOf(Row row)
        {
            if (CellText.IsMissing(row[column]))
            {
                return Missing;
            }

            RequireNoStar(row, column);
            var (lower, upper) = values.Range(row) ?? Exactly(values.Read(row));
            double factor = units?.FactorFor(row, sheet.PlaceOf(row)) ?? 1;
            return (factor * lower, factor * upper);
        }

        List<Observed> rows = Observe(LimitsOf, [column]);
        SetAsideUnlabelledTotal(rows);
        RequireNoCodeForMissing(rows);
        return Collect(
            rows,
            units is null ? values.Label : Wording.WithUnit(sheet.BareName(column), units.Unit)
        );
    }

    public Observations Intervals()
    {
        var (lower, upper) = LimitColumns();
        ColumnReader limits = reading.Limits(lower, upper);
        return Collect(Observe(limits.Limits, [lower, upper]), Wording.WithUnit("Value", limits.KnownUnit));
    }

    public Observations Durations()
    {
        var (start, end) = LimitColumns();
        ColumnReader times = reading.Limits(start, end, "starts", "ends");
        (double, double) DurationOf(Row row)
        {
            var (from, to) = times.Limits(row);
            if (to < from)
            {
                throw sheet
                    .PlaceOf(row)
                    .Error(
                        $"the end, {row[end].Text}, is before the start, {row[start].Text}. "
                            + "Correct one; past midnight, give the duration itself."
                    );
            }

            return double.IsFinite(to - from) ? Exactly(to - from) : Missing;
        }

        return Collect(Observe(DurationOf, [start, end]), Wording.WithUnit("Duration", times.KnownUnit));
    }

    private static (double, double) Exactly(double value) => (value, value);

    private int OnlyValueColumn()
    {
        bool IsItsCounts(int column) =>
            column == roles.NamedCounts && (roles.Flags.Length > 0 || roles.IsSureCount(column));
        int[] free = [.. sheet.ValueColumns.Except(roles.Flags).Where(column => !roles.IsWhen(column))];
        int[] candidates =
            free.Length > 1
                ? Array.FindAll(free, column => !roles.IsIndex(column) && !IsItsCounts(column))
                : free;
        if ((free.Length == 0 ? sheet.ValueColumns : candidates) is [var only])
        {
            return only;
        }

        string columns = sheet.List(free.Length > 0 ? free : sheet.ValueColumns);
        throw sheet.Place.Error(
            $"the columns {columns} all hold numbers. "
                + "Name one, with --column or Observations(\"name\"). "
                + "For a histogram, head the columns lower, upper and count, or give --kind histogram."
        );
    }

    private (int Lower, int Upper) LimitColumns()
    {
        if (roles.HasLimits)
        {
            return (roles.Lower!.Value, roles.Upper!.Value);
        }

        int[] free = Array.FindAll(roles.Amounts, column =>
            !roles.IsIndex(column) && column != roles.NamedCounts
        );
        return free is [var first, var second]
            ? (first, second)
            : throw sheet.Place.Error(
                $"two columns are needed, and {sheet.List(sheet.ValueColumns)} hold numbers. "
                    + "Head two of them lower and upper, or start and end."
            );
    }

    private List<Observed> Observe(Func<Row, (double Lower, double Upper)> limitsOf, int[] used)
    {
        CensoringColumn[] flags =
        [
            .. roles.Flags.Except(used).Select(column => CensoringColumn.Read(reading, column)),
        ];
        if (
            flags.Length == 0
            && (reading.Options.CensoredIf is not null || reading.Options.CensoringSide is not null)
        )
        {
            throw sheet.Place.Error(
                "no column is known to mark censoring. "
                    + $"Name it, with {TableOptions.Mention("censoring", "Censoring")}."
            );
        }

        Func<Row, double> countOf = Counts(used, isCensored: flags.Length > 0);
        List<Observed> rows = new(sheet.Body.Count);
        foreach (Row row in sheet.Body)
        {
            var (lower, upper) = limitsOf(row);
            if ((lower, upper) == Missing)
            {
                rows.Add(new(row, lower, upper, Count: 0));
                continue;
            }

            // Limits in the cell itself say more than a flag can.
            CensoringSide? side = lower == upper ? SideOf(row, flags) : null;
            rows.Add(
                new(
                    row,
                    side == CensoringSide.Left ? double.NegativeInfinity : lower,
                    side == CensoringSide.Right ? double.PositiveInfinity : upper,
                    countOf(row)
                )
            );
        }

        return rows;
    }

    private CensoringSide? SideOf(Row row, CensoringColumn[] flags)
    {
        if (flags.Length == 0)
        {
            return null;
        }

        CensoringSide[] sides =
        [
            .. flags.Select(flag => flag.SideOf(row)).OfType<CensoringSide>().Distinct(),
        ];
        return sides switch
        {
            [] => null,
            [var only] => only,
            _ => throw sheet
                .PlaceOf(row)
                .Error("this row is marked as censored on both sides. Keep one mark."),
        };
    }

    /// <summary>How often each row was seen.</summary>
    private Func<Row, double> Counts(int[] used, bool isCensored)
    {
        if (CountColumn(used, isCensored) is not { } column)
        {
            return _ => 1;
        }

        ColumnReader counts = reading.Counts(column, "how often each row was seen");
        return row =>
        {
            double count = CellText.IsMissing(row[column]) ? double.NaN : counts.Read(row);
            return double.IsInteger(count) && count >= 0
                ? count
                : throw sheet
                    .PlaceOf(row)
                    .Error(
                        $"'{sheet.Names[column]}' is '{row[column].Text}'. "
                            + "Give a whole count of 0 or more; or --counts none, "
                            + "if the column is not how often the row was seen."
                    );
        };
    }

    /// <summary>
    /// A heading such as "Number of passengers" is something else that was measured, except in a table of
    /// censored values, which often has counts.
    /// </summary>
    private int? CountColumn(int[] used, bool isCensored)
    {
        if (roles.NamedCounts is not { } column || used.Contains(column))
        {
            return null;
        }

        if (column == roles.StatedCounts)
        {
            return column;
        }

        if (!roles.Amounts.Contains(column) || roles.IsIndex(column))
        {
            return null;
        }

        if (roles.IsSureCount(column) || (isCensored && roles.IsJustCount(column)))
        {
            return column;
        }

        if (isCensored || roles.IsJustCount(column))
        {
            throw sheet.Place.Error(
                $"'{sheet.Names[column]}' may be how often each row was seen. "
                    + $"If so, name it with {TableOptions.Mention("counts", "Counts")}; if not, "
                    + "give --counts none."
            );
        }

        return null;
    }

    private void SetAsideUnlabelledTotal(List<Observed> rows)
    {
        const int FewestRows = 6;
        bool mayHaveTotal =
            rows.Count >= FewestRows && rows.TrueForAll(row => row.Lower > 0 && row.Count == 1);
        if (mayHaveTotal && Math.Abs(rows.SkipLast(1).Sum(row => row.Upper) / rows[^1].Lower - 1) < 1e-9)
        {
            reading.LeaveOut([rows[^1].Row], "a total or summary", line =>
                $"Skipped {line} as a total: it is the sum of the values above it."
            );
            rows.RemoveAt(rows.Count - 1);
        }
    }

    private void RequireNoStar(Row row, int column)
    {
        if (row[column].Text is [.. var number, '*'])
        {
            throw sheet
                .PlaceOf(row)
                .Error(
                    $"the star in '{Wording.Excerpt(row[column].Text)}' may mark a censored value, "
                        + $"or a footnote. Write >{Wording.Excerpt(number)} if it is censored, "
                        + "or else remove the star."
                );
        }
    }

    private void RequireNoCodeForMissing(List<Observed> rows)
    {
        void Refuse(Func<double, bool> isCode, Func<double, double, bool> standsApart, string how)
        {
            int first = rows.FindIndex(row => row.Lower == row.Upper && isCode(row.Upper));
            if (first < 0)
            {
                return;
            }

            double code = rows[first].Upper;
            double[] others =
            [
                .. rows.Select(row => row.Upper).Where(value => double.IsFinite(value) && !isCode(value)),
            ];
            if (others.Length > 0 && others.All(other => standsApart(code, other)))
            {
                throw sheet
                    .PlaceOf(rows[first].Row)
                    .Error(
                        $"{Wording.Exact(code)} is {how}, and is often a code for a missing one. "
                            + "If so, leave such cells empty; if it was measured, "
                            + $"write it with more digits, such as {Wording.Exact(code)}.001."
                    );
            }
        }

        Refuse(
            value => value is -99 or -999 or -9999 or -99999,
            (_, other) => other >= 0,
            "the only negative value"
        );
        Refuse(
            value => value is 999 or 9999 or 99999,
            (code, other) => code > 10 * other,
            "ten times any other value"
        );
    }

    private Observations Collect(List<Observed> rows, string name)
    {
        foreach (var (row, lower, upper, _) in rows.Where(row => row.Lower > row.Upper))
        {
            throw sheet
                .PlaceOf(row)
                .Error(
                    $"the limits run from {Wording.Exact(lower)} down to {Wording.Exact(upper)}. "
                        + "Give the lower one first."
                );
        }

        Row[] missing = [.. rows.Where(row => row.IsMissing).Select(row => row.Row)];
        int missingCount = missing.Length + sheet.BlankCells;
        reading.LeaveOut(missing, "no value", lines =>
            $"{Wording.Count(missingCount, "missing value")} left out "
            + $"({lines}{(sheet.BlankCells > 0 ? ", and empty ones" : "")})."
        );
        if (missing.Length == 0 && missingCount > 0)
        {
            reading.Note(
                $"{Wording.Count(missingCount, "missing value")} left out (empty {sheet.Place.LineWord}s)."
            );
        }

        IEnumerable<Bin> observed = rows.Where(row => !row.IsMissing)
            .Select(row => new Bin(row.Lower, row.Upper, row.Count));
        Observations data = sheet.Place.Blame(() => Observations.Counted(observed)) with
        {
            Name = name,
            Missing = missingCount,
        };
        RequireNotBins(data);
        return data;
    }

    private void RequireNotBins(Observations data)
    {
        bool areAllDistinctRanges = data.Count > 2 && data.Ranges.Count == data.Count;
        bool adjoin = data.Ranges.Zip(data.Ranges.Skip(1)).All(pair => pair.First.Upper == pair.Second.Lower);
        if (reading.Options.Kind is null && areAllDistinctRanges && adjoin)
        {
            throw sheet.Place.Error(
                "these are the bins of a histogram, but there are no counts. Add a column headed count."
            );
        }
    }

    /// <summary>A row that is open at both ends is missing.</summary>
    private readonly record struct Observed(Row Row, double Lower, double Upper, double Count)
    {
        public bool IsMissing => double.IsInfinity(Lower) && double.IsInfinity(Upper);
    }
}
