namespace RailRisk;

/// <summary>
/// Finds the table among a file's rows: where its body starts and ends, and which rows head it.
/// </summary>
internal sealed class SheetFinder
{
    private readonly Place place;

    /// <summary>The rows that are not empty.</summary>
    private readonly List<Row> rows;

    private readonly int[] valueColumns;
    private readonly List<RowsLeftOut> leftOut = [];
    private readonly List<string> notes = [];

    private SheetFinder(List<Row> all, Place place)
    {
        this.place = place;
        rows = Upright(all.FindAll(row => row.Width > 0));
        valueColumns = FindValueColumns();
    }

    public static Sheet Find(List<Row> all, Place place, DecimalMark mark, bool pointIsUsual = true) =>
        new SheetFinder(all, place).Find(all, mark, pointIsUsual);

    private Sheet Find(List<Row> all, DecimalMark mark, bool pointIsUsual)
    {
        int first = FindStart();
        int end = Math.Max(rows.FindLastIndex(row => !IsFootnote(row)) + 1, first);
        var (names, units, upper) = HeadingRows(first);
        bool RepeatsHeadings(Row row) => names is not null && names.Fields.AsSpan().SequenceEqual(row.Fields);

        List<Row> inside = rows[first..end];
        var (body, summaries) = SummaryRows.Split(
            inside.FindAll(row => !row.IsComment && !RepeatsHeadings(row)),
            valueColumns
        );
        if (body.Count == 0)
        {
            throw place.Error(
                "there are no rows of numbers under the headings. Give a table with a column of numbers."
            );
        }

        RequireAligned(body, names, upper);
        int width = new[]
        {
            names?.Width ?? 0,
            upper?.Width ?? 0,
            valueColumns[^1] + 1,
            body.Max(row => row.Width),
        }.Max();
        Skip(rows[..first].Except([names, units, upper]).OfType<Row>(), "above the table");
        Skip(summaries, "as a total or summary");
        Skip(inside.Where(row => row.IsComment), "as a comment");
        Skip(inside.Where(row => !row.IsComment && RepeatsHeadings(row)), "as the headings again");
        Skip(rows[end..], "below the table");

        // In a table of one column, an empty row is how a spreadsheet saves a blank cell.
        int[] gaps =
        [
            .. all.Where(row => row.Width == 0 && row.Line > body[0].Line && row.Line < body[^1].Line)
                .Select(row => row.Line),
        ];
        bool areBlankCells = width == 1 && gaps.Length < body.Count - 1;
        if (gaps.Length > 0)
        {
            leftOut.Add(new(gaps.Freeze(), "empty"));
            notes.AddRange(
                areBlankCells ? [] : [$"Skipped {Wording.Count(gaps.Length, "empty row")} within the table."]
            );
        }

        return new(place, Headings.Of(width, names, units, upper), body, valueColumns, mark, pointIsUsual)
        {
            Summaries = summaries,
            BlankCells = areBlankCells ? gaps.Length : 0,
            LeftOut = leftOut,
            Notes = notes,
        };
    }

    /// <summary>A few long rows of numbers are a table laid on its side.</summary>
    private static List<Row> Upright(List<Row> rows)
    {
        int width = rows.Count is > 0 and <= 3 ? rows[0].Width : 0;
        bool IsRowOfValues(Row row) =>
            row.Width == width
            && row.Fields[1..width].All(cell => CellText.IsValue(cell) || SummaryRows.IsSureWord(cell));
        if (width < (rows.Count == 1 ? 3 : 5) || !rows.TrueForAll(IsRowOfValues))
        {
            return rows;
        }

        return
        [
            .. Enumerable
                .Range(0, width)
                .Select(column => new Row(rows[0].Line, [.. rows.Select(row => row[column])])),
        ];
    }

    private static bool IsUnitRow(Row row, Row names) =>
        row.Width <= names.Width
        && 2 * row.Filled.Count(CellText.IsUnit) >= row.Filled.Count()
        && !names.Fields.All(CellText.IsUnit);

    /// <summary>Headings in two rows show by a lower one that is missing or repeated.</summary>
    private static bool AreUpperHeadings(Row upper, Row names)
    {
        if (
            upper.Line != names.Line - 1
            || upper.IsComment
            || upper.Width < 2
            || upper.Filled.Any(CellText.IsValue)
        )
        {
            return false;
        }

        bool fillsGap = Enumerable
            .Range(0, upper.Width)
            .Any(column => names[column].IsEmpty && !upper[column].IsEmpty);
        bool hasRepeats = names.Filled.Distinct().Count() < names.Filled.Count();
        return upper.Filled.Count() > 1 && (fillsGap || hasRepeats);
    }

    private int[] FindValueColumns()
    {
        Row[] sample =
        [
            .. rows.Where(row => !row.IsComment && row.Fields.Any(CellText.IsValue)).Take(Sheet.RowsSampled),
        ];
        bool HoldsValues(int column)
        {
            int values = sample.Count(row => CellText.IsValue(row[column]));
            return values > 0 && 2 * values >= sample.Count(row => !CellText.IsMissing(row[column]));
        }

        int[] columns =
        [
            .. Enumerable.Range(0, sample.Select(row => row.Width).DefaultIfEmpty().Max()).Where(HoldsValues),
        ];
        if (columns.Length > 0)
        {
            return columns;
        }

        if (rows.Count == 0)
        {
            throw place.Error("there is nothing in it. Give a table with a column of numbers.");
        }

        string last = Wording.Excerpt(string.Join(", ", rows[^1].Fields.Select(cell => cell.Text)));
        throw place.Error(
            $"there is no column of numbers; the last row is '{last}'. "
                + "Give plain numbers, with any unit in the heading."
        );
    }

    /// <summary>
    /// The body starts under the last line of words that comes before the first full row of values.
    /// </summary>
    private int FindStart()
    {
        int ValuesIn(Row row) =>
            row.IsComment ? 0 : valueColumns.Count(column => CellText.IsValue(row[column]));
        int firstFull = rows.FindIndex(row => 2 * ValuesIn(row) > valueColumns.Length);
        int firstValues = firstFull >= 0 ? firstFull : rows.FindIndex(row => ValuesIn(row) > 0);

        // Comments head the table only if nothing else does.
        int words = rows.FindLastIndex(firstValues, row => IsWords(row) && !row.IsComment);
        words = words >= 0 ? words : rows.FindLastIndex(firstValues, row => row.IsComment);
        if (IsSpoiltValue(words))
        {
            words--;
        }

        bool dashesForUnits =
            words >= 0
            && words + 2 < rows.Count
            && rows[words + 1].Fields.All(cell => cell.Text is "" or "-");
        int start = words + (dashesForUnits ? 2 : 1);

        // Headings may be numbers, such as years or positions. A line above them is then too short to be the
        // headings.
        int firstWide = rows.FindIndex(row => row.Width > valueColumns[^1]);
        return firstWide >= start && HasNumbersAsHeadings(firstWide) ? firstWide + 1 : start;
    }

    /// <summary>A cell such as "about 12", just under a heading.</summary>
    private bool IsSpoiltValue(int row)
    {
        bool isUnderHeading =
            row > 0 && rows[row - 1].Width == rows[row].Width && rows[row - 1].Line == rows[row].Line - 1;
        return isUnderHeading
            && valueColumns.All(column =>
                CellText.IsSpoiltNumber(rows[row][column]) && !CellText.IsUnit(rows[row][column])
            );
    }

    /// <summary>Their first one is a word.</summary>
    private bool HasNumbersAsHeadings(int row)
    {
        Field first = rows[row][valueColumns[0]];
        return row + 2 < rows.Count
            && valueColumns.Length > 1
            && CellText.IsWord(first)
            && !CellText.IsSpoiltNumber(first);
    }

    /// <summary>The row of units may stand under the headings or above them.</summary>
    private (Row? Names, Row? Units, Row? Upper) HeadingRows(int firstOfBody)
    {
        Row? units =
            firstOfBody >= 2 && IsUnitRow(rows[firstOfBody - 1], rows[firstOfBody - 2])
                ? rows[firstOfBody - 1]
                : null;
        int at = firstOfBody - (units is null ? 1 : 2);
        if (at < 0 || IsTitle(rows[at]))
        {
            return (null, units, null);
        }

        Row names = rows[at];
        Row? above = at > 0 ? rows[at - 1] : null;
        if (units is null && above is not null && IsUnitRow(above, names))
        {
            return (names, above, null);
        }

        return (names, units, above is not null && AreUpperHeadings(above, names) ? above : null);
    }

    /// <summary>A single cell above several columns.</summary>
    private bool IsTitle(Row row) =>
        valueColumns.Length > 1 && row.Filled.Count() == 1 && row.Width <= valueColumns[0] + 1;

    private bool IsWords(Row row)
    {
        bool hasValue = valueColumns.Any(column => CellText.IsValue(row[column]));
        bool hasWord =
            row.Width <= valueColumns[0] || valueColumns.Any(column => CellText.IsWord(row[column]));
        return row.IsComment || (!hasValue && hasWord);
    }

    private bool IsFootnote(Row row) => IsWords(row) && !row.Fields.Any(BinPlaces.IsMore);

    /// <summary>An unquoted separator inside a number moves the cells after it to the right.</summary>
    private void RequireAligned(List<Row> body, Row? names, Row? upper)
    {
        int width = names is null
            ? body.Min(row => row.Fields.Length)
            : Math.Max(names.Fields.Length, upper?.Fields.Length ?? 0);
        if (body.Find(row => row.Width > width && CellText.IsNumber(row[row.Width - 1])) is { } wide)
        {
            string others = names is null ? "others have" : "the header has";
            throw (place with { Line = wide.Line }).Error(
                $"this row has {wide.Width} cells where {others} {width}. "
                    + "If a number has a decimal comma or a thousands separator, "
                    + "put it in quotes or remove the separator."
            );
        }
    }

    private void Skip(IEnumerable<Row> skipped, string where)
    {
        if (skipped.ToArray() is [var first, ..] all)
        {
            string text = Wording.Excerpt(
                string.Join(' ', first.Fields.Select(cell => cell.Text)).Trim(),
                40
            );
            string lines = place.Describe(all.Select(row => row.Line));
            notes.Add($"Skipped {lines} ('{text}'{(all.Length > 1 ? ", …" : "")}) {where}.");
            leftOut.Add(
                new(
                    all.Select(row => row.Line).Freeze(),
                    where.StartsWith("as ", StringComparison.Ordinal) ? where[3..] : where
                )
            );
        }
    }
}
