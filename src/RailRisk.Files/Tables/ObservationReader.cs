namespace RailRisk;

/// <summary>
/// Decides whether a table holds a histogram, censored values or measurements, and reads the last two.
/// </summary>
internal static class ObservationReader
{
    public static Observations Read(Sheet sheet, int? chosen)
    {
        List<string> notes = [.. sheet.Notes];
        int? lower = sheet.Find("lower", "left", "from", "low", "min", "start", "하한", "이상", "초과");
        int? upper = sheet.Find("upper", "right", "to", "high", "max", "end", "상한", "이하", "미만");
        Observations data = HistogramReader.Read(sheet, chosen, lower, upper, notes)
            ?? (
                chosen is null && lower is { } left && upper is { } right && left != right
                    ? Limits(sheet, left, right)
                    : Values(sheet, chosen, notes)
            );
        return data with
        {
            Notes = notes
                .Concat(data.Missing > 0 ? [$"{Wording.Count(data.Missing, "missing value")} left out."] : [])
                .Freeze(),
        };
    }

    /// <summary>
    /// A limit of a bin or of a censored value. An empty cell or a word for infinity is an open end.
    /// </summary>
    public static double Limit(Field cell, NumberReader reader, Place place, double open) =>
        (CellText.IsMissing(cell) && !cell.Text.StartsWith('#'))
        || (
            cell.Text.StartsWith('-') == open < 0
            && cell.Text.TrimStart('+', '-').ToUpperInvariant()
                is "INF"
                    or "INFINITY"
                    or "∞"
                    or "OPEN"
                    or "MORE"
                    or ""
        )
            ? open
            : reader.Read(cell, place);

    public static (double Lower, double Upper)? Label(Field cell, NumberReader reader, Place place) =>
        !CellText.IsNumber(cell) && !CellText.IsDate(cell) && BinLabel.Split(cell.Text) is var (lower, upper)
            ? (
                Limit(new(lower), reader, place, double.NegativeInfinity),
                Limit(new(upper), reader, place, double.PositiveInfinity)
            )
            : null;

    /// <summary>Columns that number the rows are not data.</summary>
    public static bool IsIndex(Sheet sheet, int column) =>
        sheet.Find("id", "index", "no", "nr", "번호", "순번") == column
        || (
            sheet.Body.Count > 2
            && sheet.Body[0][column].Text is "0" or "1"
            && sheet
                .Body.Take(100)
                .Select((row, i) => row[column].Text == $"{i + (sheet.Body[0][column].Text == "1" ? 1 : 0)}")
                .All(follows => follows)
        );

    private static Observations Limits(Sheet sheet, int lower, int upper)
    {
        NumberReader left = sheet.Reader(lower);
        NumberReader right = sheet.Reader(upper);
        return Collect(
            sheet,
            "Value",
            sheet.Body.Select(row =>
                (
                    row,
                    Limit(row[lower], left, sheet.PlaceOf(row), double.NegativeInfinity),
                    Limit(row[upper], right, sheet.PlaceOf(row), double.PositiveInfinity)
                )
            )
        );
    }

    private static Observations Values(Sheet sheet, int? chosen, List<string> notes)
    {
        int? censored = sheet.Find("censored", "중도절단");
        int? flag = censored
            ?? (
                Array.FindIndex(sheet.Names, name => Spelling.Plain(name) is "event" or "observed")
                    is >= 0
                        and var found
                && sheet.Mostly(found, cell => Flag(cell) is not null)
                    ? found
                    : null
            );
        int[] candidates =
        [
            .. sheet.ValueColumns.Where(column => column != flag && !sheet.Mostly(column, CellText.IsDate)),
        ];
        int column = chosen
            ?? (
                candidates.Length > 1 ? Array.FindAll(candidates, one => !IsIndex(sheet, one))
                : candidates.Length == 1 ? candidates
                : sheet.ValueColumns
            ) switch
            {
                [var only] => only,
                _ => throw sheet.Place.Error(
                    $"the columns {sheet.List(candidates)} all hold numbers. "
                        + "Name one, with --column or Observations(\"name\"). "
                        + "For a histogram, head the columns lower, upper and count."
                ),
            };
        if (flag is { } used && used != column)
        {
            notes.Add(
                $"A row whose '{sheet.Names[used]}' is {(censored is null ? "0" : "1")} is taken "
                    + "as right-censored: its value is above the one given."
            );
        }

        NumberReader reader = sheet.Reader(column);
        (Row, double Lower, double Upper) Read(Row row)
        {
            Place place = sheet.PlaceOf(row);
            if (CellText.IsMissing(row[column]))
            {
                return (row, double.NegativeInfinity, double.PositiveInfinity);
            }

            if (Label(row[column], reader, place) is var (lower, upper))
            {
                return (row, lower, upper);
            }

            double value = reader.Read(row[column], place);
            bool isCensored =
                flag is { } at
                && at != column
                && (
                    Flag(row[at])
                    ?? throw place.Error(
                        $"'{sheet.Names[at]}' is '{row[at].Text}'. Give 1 or 0, or yes or no."
                    )
                ) == censored is not null;
            return (row, value, isCensored ? double.PositiveInfinity : value);
        }

        var rows = sheet.Body.Select(Read).ToList();
        if (
            rows.Count > 5
            && rows.All(row => row.Lower > 0)
            && Math.Abs(rows.SkipLast(1).Sum(row => row.Upper) / rows[^1].Lower - 1) < 1e-9
        )
        {
            notes.Add(
                $"Skipped {sheet.Place.LineWord} {sheet.Body[^1].Line} as a total: "
                    + "it is the sum of the values above it."
            );
            rows.RemoveAt(rows.Count - 1);
        }

        return Collect(
            sheet,
            !sheet.HasHeader ? Wording.WithUnit("Value", reader.Unit)
                : sheet.Units[column].Length > 0 ? sheet.LabelOf(column)
                : Wording.WithUnit(sheet.Names[column], reader.Unit),
            rows
        );
    }

    private static bool? Flag(Field cell) =>
        cell.Text.ToUpperInvariant() switch
        {
            "1" or "TRUE" or "YES" or "Y" => true,
            "0" or "FALSE" or "NO" or "N" => false,
            _ => null,
        };

    /// <summary>A row that is open at both ends is missing.</summary>
    private static Observations Collect(
        Sheet sheet,
        string name,
        IEnumerable<(Row Row, double Lower, double Upper)> rows
    )
    {
        var isMissing = rows.ToLookup(
            row => double.IsInfinity(row.Lower) && double.IsInfinity(row.Upper),
            row =>
                row.Lower <= row.Upper
                    ? (row.Lower, row.Upper)
                    : throw sheet
                        .PlaceOf(row.Row)
                        .Error(
                            $"the limits run from {Wording.Exact(row.Lower)} down to "
                                + $"{Wording.Exact(row.Upper)}. Give the lower one first."
                        )
        );
        Observations data = sheet.Place.Blame(() => Observations.Censored(isMissing[false])) with
        {
            Name = name,
            Missing = isMissing[true].Count() + sheet.BlankCells,
        };
        return
            data.Count > 2
            && data.Ranges.Count == data.Count
            && data.Ranges.Zip(data.Ranges.Skip(1)).All(pair => pair.First.Upper == pair.Second.Lower)
            ? throw sheet.Place.Error(
                "these are the bins of a histogram, but there are no counts. Add a column headed count."
            )
            : data;
    }
}
