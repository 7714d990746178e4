namespace RailRisk;

/// <summary>Reads a histogram given by limits, by labels or by centres.</summary>
internal sealed class HistogramReader(Sheet sheet, int countColumn, List<Row> rows, List<string> notes)
{
    private const double Open = double.PositiveInfinity;

    /// <summary>Null if the table is no histogram.</summary>
    public static Observations? Read(Sheet sheet, int? chosen, int? lower, int? upper, List<string> notes)
    {
        int[] numbers = [.. sheet.NumberColumns];
        int? named = sheet.Find(
            "count",
            "counts",
            "frequency",
            "freq",
            "n",
            "number",
            "anzahl",
            "häufigkeit",
            "빈도",
            "빈도수",
            "도수",
            "건수",
            "개수",
            "횟수",
            "인원"
        );
        int? centre = sheet.Find("centre", "center", "mid", "midpoint", "mitte", "계급값", "중앙값", "중심");
        int? bin = sheet.Find("bin", "bins", "class", "range", "interval", "구간", "계급");
        int? labels = sheet
            .ValueColumns.Cast<int?>()
            .FirstOrDefault(column =>
                !numbers.Contains(column!.Value)
                && (sheet.Body.Any(row => IsLabel(row[column.Value])) || column == bin)
            );
        if (
            (lower is null || upper is null || lower == upper)
            && numbers.Length >= 3
            && Adjoin(sheet, numbers[0], numbers[1])
        )
        {
            lower = numbers[0];
            upper = numbers[1];
        }

        bool hasLimits = lower is not null && upper is not null && lower != upper;
        int?[] placing = hasLimits
            ? [lower, upper]
            :
            [
                labels
                    ?? centre
                    ?? lower
                    ?? upper
                    ?? bin
                    ?? (numbers.Length == 2 && named == numbers[1] && chosen is null ? numbers[0] : null),
            ];
        int[] others =
        [
            .. numbers.Where(column =>
                !placing.Contains(column)
                && (column == named || column > placing[0] || !ObservationReader.IsIndex(sheet, column))
            ),
        ];

        // Without limits or labels, only a column that is called a count makes it one.
        if (
            placing[0] is null
            || placing.Contains(chosen)
            || others.Length == 0
            || (
                !hasLimits
                && labels is null
                && centre is null
                && (named is null || (chosen ?? named) != named)
            )
        )
        {
            return null;
        }

        int count = chosen
            ?? (
                named is { } column && others.Contains(column) ? column
                : others is [var only] ? only
                : throw sheet.Place.Error(
                    $"the columns {sheet.List(others)} could each hold the counts. "
                        + "Name one, with --column or Observations(\"name\")."
                )
            );
        var reader = new HistogramReader(sheet, count, [.. sheet.Body], notes);
        int first = placing[0]!.Value;
        reader.SetAsideUnlabelledTotal(placing);
        IEnumerable<(double, double)> limits =
            hasLimits ? reader.FromLimits(first, upper!.Value)
            : first == labels ? reader.FromLabels(first)
            : reader.FromPositions(
                first,
                first == centre ? 0.5
                    : first == lower ? 0
                    : first == upper || reader.EndsWithMore(first) ? 1
                    : first == bin ? null
                    : 0.5
            );
        return reader.Assemble([.. limits]) with { Name = NameOf(sheet, first, hasLimits) };
    }

    private static bool IsLabel(Field cell) =>
        !CellText.IsNumber(cell) && BinLabel.Split(cell.Text) is not null;

    private static bool Adjoin(Sheet sheet, int lower, int upper) =>
        sheet.Body.Count > 2
        && 2
            * sheet
                .Body.Zip(sheet.Body.Skip(1))
                .Take(100)
                .Count(pair => pair.First[upper].Text == pair.Second[lower].Text)
            >= Math.Min(sheet.Body.Count, 100)
        && sheet.Body[1][lower].Text != sheet.Body[1][upper].Text;

    /// <summary>The heading of a lower limit names no quantity, but may have its unit.</summary>
    private static string NameOf(Sheet sheet, int column, bool hasLimits) =>
        sheet.HasHeader && !hasLimits ? sheet.LabelOf(column)
        : sheet.LabelOf(column).Split('(', '[') is [_, var unit]
            ? Wording.WithUnit("Value", unit.TrimEnd(')', ']'))
        : "Value";

    /// <summary>As Excel's histogram tool writes: upper limits, then "More".</summary>
    private bool EndsWithMore(int column) => rows[^1][column].Text is "More" or "기타";

    private void SetAsideUnlabelledTotal(int?[] placing)
    {
        if (rows.Count > 1 && placing.All(column => rows[^1][column!.Value].IsEmpty))
        {
            notes.Add($"Skipped {sheet.Place.LineWord} {rows[^1].Line} as a total.");
            sheet.Summaries.Add(rows[^1]);
            rows.RemoveAt(rows.Count - 1);
        }
    }

    private IEnumerable<(double, double)> FromLimits(int lower, int upper)
    {
        NumberReader left = sheet.Reader(lower);
        NumberReader right = sheet.Reader(upper);
        return rows.Select(row =>
            ObservationReader.Label(row[lower], left, sheet.PlaceOf(row))
            ?? (
                ObservationReader.Limit(row[lower], left, sheet.PlaceOf(row), -Open),
                ObservationReader.Limit(row[upper], right, sheet.PlaceOf(row), Open)
            )
        );
    }

    private IEnumerable<(double, double)> FromLabels(int column)
    {
        NumberReader reader = sheet.Reader(column);

        // A spreadsheet's day numbers for the years 1927 to 2064.
        static bool WasDate(Field cell) =>
            CellText.IsDate(cell)
            || (cell.Text.Length == 5 && cell.Text.All(char.IsAsciiDigit) && cell.Text[0] < '6');
        return rows.Select(row =>
            ObservationReader.Label(row[column], reader, sheet.PlaceOf(row))
            ?? throw sheet
                .PlaceOf(row)
                .Error(
                    WasDate(row[column])
                        ? $"the bin '{row[column].Text}' is a date. "
                            + "A spreadsheet turns labels such as 1-5 into dates: "
                            + "format the column as text and type them again, or write 1~5."
                        : $"'{Wording.Excerpt(row[column].Text)}' is not the label of a bin. "
                            + "Write it like 0-60, 0~60, <60 or 900+."
                )
        );
    }

    /// <summary>One number for each bin, which lies the given share of the way across it.</summary>
    private IEnumerable<(double, double)> FromPositions(int column, double? across)
    {
        if (across is not { } share)
        {
            throw sheet.Place.Error(
                $"the column '{sheet.Names[column]}' could hold the bins' centres, "
                    + "lower limits or upper limits. Head it centre, lower or upper."
            );
        }

        NumberReader reader = sheet.Reader(column);
        double[] positions =
        [
            .. rows.Select(row =>
                row == rows[^1] && EndsWithMore(column) ? Open : reader.Read(row[column], sheet.PlaceOf(row))
            ),
        ];
        double[] sorted = [.. positions.Order()];
        notes.Add(
            $"'{sheet.Names[column]}' is taken as the "
                + $"{(share == 0.5 ? "centres of equal bins" : share == 0 ? "lower limits of bins, the last open" : "upper limits of bins, the first open")}."
        );
        if (share != 0.5)
        {
            double[] edges = share == 0 ? [.. sorted, Open] : [-Open, .. sorted];
            return positions
                .Select(position => Sorted.CountBelow(sorted, position))
                .Select(bin => (edges[bin], edges[bin + 1]));
        }

        double[] gaps = [.. sorted.Zip(sorted.Skip(1), (from, to) => to - from).DefaultIfEmpty(0)];
        int odd = Array.FindIndex(gaps, gap => !(gap > 0) || Math.Abs(gap - gaps[0]) > 0.02 * gap);
        double width = gaps.Average();
        return odd < 0
            ? positions
                .Select(position => Sorted.CountBelow(sorted, position))
                .Select(bin => (sorted[0] + (bin - 0.5) * width, sorted[0] + (bin + 0.5) * width))
            : throw sheet
                .PlaceOf(rows[Array.IndexOf(positions, sorted[Math.Min(odd + 1, sorted.Length - 1)])])
                .Error(
                    "the centres are not evenly spaced, so the bins' limits are unknown. "
                        + "Add any empty bins with a count of 0, or give the columns lower, "
                        + "upper and count."
                );
    }

    private Observations Assemble((double Lower, double Upper)[] limits)
    {
        NumberReader reader = sheet.Reader(countColumn, isCount: true);
        double Count(Row row) =>
            CellText.IsMissing(row[countColumn])
                ? throw sheet.PlaceOf(row).Error("this bin has no count. Write 0 if it is empty.")
            : reader.Read(row[countColumn], sheet.PlaceOf(row)) is >= 0 and var count ? count
            : throw sheet.PlaceOf(row).Error($"the count is {row[countColumn].Text}. Give 0 or more.");
        var bins = rows.Select(
                (row, i) => (Row: row, Bin: new Bin(limits[i].Lower, limits[i].Upper, Count(row)))
            )
            .OrderBy(one => one.Bin.Lower)
            .ToArray();
        foreach (var (index, (row, bin)) in bins.Index())
        {
            Bin? before = index > 0 ? bins[index - 1].Bin : null;
            string? fault =
                !(bin.Lower < bin.Upper)
                    ? $"the bin {bin.Label} has no width. "
                        + "Give its lower limit first, and an upper one above it."
                : before is null || Math.Abs(bin.Lower - before.Upper) <= 1e-9 * Math.Abs(bin.Lower) ? null
                : bin.Lower > before.Upper
                    ? $"there is a gap between the bins {before.Label} and {bin.Label}. "
                        + "Start each bin where the last ends, as in 0-60, 60-120, "
                        + "and give an empty bin a count of 0."
                : $"the bins {before.Label} and {bin.Label} overlap. Start each bin where the last ends.";
            if (fault is not null)
            {
                throw sheet.PlaceOf(row).Error(fault);
            }
        }

        double sum = bins.Sum(one => one.Bin.Count);
        if (
            sheet.Summaries.FindAll(row =>
                CellText.IsNumber(row[countColumn])
                && !row.Fields.Any(cell => CellText.IsSummary(cell) && !CellText.IsTotal(cell))
            )
                is [.., var total]
            && Math.Abs(Count(total) - sum) > (double.IsInteger(sum) ? 0 : 0.01 * sum)
        )
        {
            throw sheet
                .PlaceOf(total)
                .Error(
                    $"the total is {total[countColumn].Text}, "
                        + $"and the bins sum to {Wording.Rounded(sum, 9)}. "
                        + "Look for a lost or mistyped bin, or remove the total."
                );
        }

        Observations data = sheet.Place.Blame(() =>
            Observations.Binned(
                [bins[0].Bin.Lower, .. bins.Select(one => one.Bin.Upper)],
                bins.Select(one => one.Bin.Count)
            )
        );
        notes.AddRange(data.Ranges.Where(bin => bin.IsOpen).Select(bin => $"The bin '{bin.Label}' is open."));
        notes.AddRange(
            reader.Unit == "%"
                ?
                [
                    "The counts are percentages, so tests and intervals do not know the true "
                        + "sample size. Give counts if you have them.",
                ]
                : []
        );
        return data;
    }
}
