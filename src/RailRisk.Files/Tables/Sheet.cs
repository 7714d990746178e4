namespace RailRisk;

/// <summary>
/// The table found among a file's rows: its headings and its body, without titles, totals and footnotes.
/// </summary>
internal sealed class Sheet
{
    private const int RowsSampled = 2000;

    private readonly DecimalMark statedMark;
    private readonly bool pointIsUsual;
    private readonly Lazy<DecimalMark> fileMark;

    public Sheet(List<Row> rows, Place place, DecimalMark mark, bool pointIsUsual = true)
    {
        Place = place;
        statedMark = mark;
        this.pointIsUsual = pointIsUsual;
        List<Row> filled = Upright(rows.FindAll(row => row.Width > 0));
        ValueColumns = FindValueColumns(filled);
        int first = FindStart(filled);
        int last = filled.FindLastIndex(row => !IsFootnote(row));
        Row? units = first >= 2 && IsUnitRow(filled[first - 1], filled[first - 2]) ? filled[first - 1] : null;
        int header = first - (units is null ? 1 : 2);

        // A single cell above several columns is a title.
        header =
            header >= 0
            && ValueColumns.Length > 1
            && filled[header].Fields.Count(cell => !cell.IsEmpty) == 1
            && filled[header].Width <= ValueColumns[0] + 1
                ? -1
                : header;
        Row? names = header >= 0 ? filled[header] : null;
        units ??= header >= 1 && IsUnitRow(filled[header - 1], filled[header]) ? filled[header - 1] : null;
        var isSummary = filled[first..(last + 1)]
            .Where(row => !IsComment(row) && names?.Fields.AsSpan().SequenceEqual(row.Fields) != true)
            .ToLookup(row => row.Fields.Any(CellText.IsSummary));
        Body = [.. isSummary[false]];
        Summaries = [.. isSummary[true]];
        HasHeader = names is not null;
        int width =
            Body.Count == 0
                ? throw place.Error(
                    "there are no rows of numbers under the headings. Give a table with a column of numbers."
                )
                : Math.Max(Math.Max(names?.Width ?? 0, ValueColumns[^1] + 1), Body.Max(row => row.Width));
        Names =
        [
            .. Enumerable
                .Range(0, width)
                .Select(column =>
                    names?[column].Text.TrimStart('#', ' ').ReplaceLineEndings(" ") is { Length: > 0 } name
                        ? name
                        : $"Column {column + 1}"
                ),
        ];
        Units =
        [
            .. Enumerable
                .Range(0, width)
                .Select(column => units?[column].Text.Trim('(', ')', '[', ']', '-') ?? ""),
        ];
        RequireAligned(names);

        // In a table of one column, an empty row is how a spreadsheet saves a blank cell.
        int gaps = rows.Count(row => row.Width == 0 && row.Line > Body[0].Line && row.Line < Body[^1].Line);
        (BlankCells, gaps) = width == 1 && gaps < Body.Count - 1 ? (gaps, 0) : (0, gaps);
        Note(
            filled[..Math.Max(header < 0 ? first : header, 0)].Where(row => row != units),
            "above the table"
        );
        Note(Summaries, "as a total or summary");
        Note(filled[(last + 1)..], "below the table");
        Notes.AddRange(gaps > 0 ? [$"Skipped {Wording.Count(gaps, "empty row")} within the table."] : []);
        fileMark = new(() =>
            ValueColumns.Select(OwnMark).Where(own => own != DecimalMark.Detect).Distinct().ToArray()
                is [var only]
                ? only
                : DecimalMark.Detect
        );
    }

    public Place Place { get; }

    public bool HasHeader { get; }

    public string[] Names { get; }

    public string[] Units { get; }

    /// <summary>The columns that mostly hold numbers, bin labels or dates.</summary>
    public int[] ValueColumns { get; }

    public List<Row> Body { get; }

    public List<Row> Summaries { get; }

    /// <summary>Missing values that have no row in <see cref="Body"/>.</summary>
    public int BlankCells { get; }

    /// <summary>What was skipped.</summary>
    public List<string> Notes { get; } = [];

    public IEnumerable<int> NumberColumns =>
        ValueColumns.Where(column =>
            Mostly(column, cell => CellText.IsNumber(cell) && !CellText.IsDate(cell))
        );

    public Place PlaceOf(Row row) => Place with { Line = row.Line };

    public string LabelOf(int column) =>
        Wording.WithUnit(
            Names[column],
            Names[column].Contains($"({Units[column]})", StringComparison.Ordinal) ? "" : Units[column]
        );

    public bool Mostly(int column, Func<Field, bool> holds) =>
        Body.Select(row => row[column]).Where(cell => !CellText.IsMissing(cell)).Take(RowsSampled).ToArray()
            is var cells
        && 2 * cells.Count(holds) > cells.Length;

    /// <summary>
    /// The column with this heading, whatever its letter case, spaces or unit; or with this number from 1.
    /// </summary>
    public int Column(string name)
    {
        string wanted = CellText.Clean(name);
        Func<int, bool>[] ways =
        [
            column => Names[column] == wanted,
            column => Spelling.Plain(Names[column]) == Spelling.Plain(wanted),
            column => Spelling.Plain(Names[column].Split('(', '[')[0]) == Spelling.Plain(wanted),
            column => $"{column + 1}" == wanted,
        ];
        return ways.Select(way => Enumerable.Range(0, Names.Length).Where(way).ToArray())
            .FirstOrDefault(found => found.Length > 0) switch
        {
            [var only] => only,
            null => throw Place.Error(
                $"there is no column '{Wording.Excerpt(name)}'.{Spelling.Suggest(name, Names)} The "
                    + $"columns are {ListAll()}."
            ),
            var several => throw Place.Error(
                $"the columns {Wording.List(several.Select(column => $"{column + 1}"))} are all "
                    + $"named '{name}'. Give the number of one."
            ),
        };
    }

    /// <summary>
    /// The first column whose heading is one of these words, or starts or ends with one as a word.
    /// </summary>
    public int? Find(params string[] words) =>
        Enumerable
            .Range(0, Names.Length)
            .Cast<int?>()
            .FirstOrDefault(column =>
                Names[column!.Value]
                    .Split('(', '[')[0]
                    .Split([' ', '_', '-', '.'], StringSplitOptions.RemoveEmptyEntries)
                    is [var start, ..] parts
                && words
                    .Intersect([
                        Spelling.Plain(string.Concat(parts)),
                        Spelling.Plain(start),
                        Spelling.Plain(parts[^1]),
                    ])
                    .Any()
            );

    public string List(IEnumerable<int> columns) =>
        Wording.List(columns.Take(30).Select(column => $"'{Wording.Excerpt(Names[column], 40)}'"));

    public string ListAll() => List(Enumerable.Range(0, Names.Length));

    public NumberReader Reader(int column, bool isCount = false)
    {
        DecimalMark own = statedMark != DecimalMark.Detect ? statedMark : OwnMark(column);
        return new(own != DecimalMark.Detect ? own : fileMark.Value, isCount, pointIsUsual);
    }

    /// <summary>The column's numbers, none of which may be missing.</summary>
    public double[] Numbers(int column, bool isCount = false)
    {
        NumberReader reader = Reader(column, isCount);
        return
        [
            .. Body.Select(row =>
                CellText.IsMissing(row[column])
                    ? throw PlaceOf(row)
                        .Error($"'{Names[column]}' has no value. Give one, or remove the row.")
                    : reader.Read(row[column], PlaceOf(row))
            ),
        ];
    }

    private static bool IsComment(Row row) => row[0].Text.StartsWith('#') && !CellText.IsMissing(row[0]);

    private static bool IsUnitRow(Row row, Row names) =>
        row.Width <= names.Width
        && row.Fields.Where(cell => !cell.IsEmpty).ToArray() is var cells
        && 2 * cells.Count(CellText.IsUnit) >= cells.Length
        && !names.Fields.All(CellText.IsUnit);

    /// <summary>A few long rows of numbers are a table laid on its side.</summary>
    private static List<Row> Upright(List<Row> rows) =>
        rows.Count is > 0 and <= 3
        && rows[0].Width >= (rows.Count == 1 ? 3 : 5)
        && rows.All(row =>
            row.Width == rows[0].Width
            && row.Fields[1..row.Width].All(cell => CellText.IsValue(cell) || CellText.IsSummary(cell))
        )
            ?
            [
                .. Enumerable
                    .Range(0, rows[0].Width)
                    .Select(column => new Row(rows[0].Line, [.. rows.Select(row => row[column])])),
            ]
            : rows;

    private int[] FindValueColumns(List<Row> rows)
    {
        Row[] sample =
        [
            .. rows.Where(row => !IsComment(row) && row.Fields.Any(CellText.IsValue)).Take(RowsSampled),
        ];
        int[] columns =
        [
            .. Enumerable
                .Range(0, sample.Select(row => row.Width).DefaultIfEmpty().Max())
                .Where(column =>
                    sample.Count(row => CellText.IsValue(row[column])) is > 0 and var values
                    && 2 * values >= sample.Count(row => !CellText.IsMissing(row[column]))
                ),
        ];
        return columns.Length > 0
            ? columns
            : throw Place.Error(
                rows.Count == 0
                    ? "there is nothing in it. Give a table with a column of numbers."
                    : "there is no column of numbers; the last row is "
                        + $"'{Wording.Excerpt(string.Join(", ", rows[^1].Fields.Select(cell => cell.Text)))}'. "
                        + "Give plain numbers, with any unit in the heading."
            );
    }

    /// <summary>
    /// The body starts under the last line of words that comes before the first full row of values.
    /// </summary>
    private int FindStart(List<Row> rows)
    {
        int Values(Row row) =>
            IsComment(row) ? 0 : ValueColumns.Count(column => CellText.IsValue(row[column]));
        int full = rows.FindIndex(row => 2 * Values(row) > ValueColumns.Length);
        int words = rows.FindLastIndex(full >= 0 ? full : rows.FindIndex(row => Values(row) > 0), row =>
            IsWords(row)
            && !(
                IsComment(row)
                && rows.Take(rows.IndexOf(row)).Any(above => IsWords(above) && !IsComment(above))
            )
        );

        // A lone cell such as "about 12" under a heading is a value gone wrong, and dashes under it stand for
        // no unit.
        words -=
            words > 0
            && rows[words].Width == 1
            && rows[words - 1].Width == 1
            && rows[words - 1].Line == rows[words].Line - 1
            && CellText.IsSpoiltNumber(rows[words][0])
                ? 1
                : 0;
        words +=
            words >= 0 && words + 2 < rows.Count && rows[words + 1].Fields.All(cell => cell.Text is "" or "-")
                ? 1
                : 0;

        // Headings may be numbers, such as years or positions, after a first one that is a word. A line above
        // them is then too short to be the headings.
        bool HeadsNumbers(int row) =>
            row >= 0
            && row + 2 < rows.Count
            && ValueColumns.Length > 1
            && IsWord(rows[row][ValueColumns[0]])
            && !CellText.IsSpoiltNumber(rows[row][ValueColumns[0]]);
        int start = words + 1;
        int wide = rows.FindIndex(row => row.Width > ValueColumns[^1]);
        return wide >= start && HeadsNumbers(wide) ? wide + 1 : start;
    }

    /// <summary>Text that starts like a number is a mistyped value, never a heading or a footnote.</summary>
    private static bool IsWord(Field cell) =>
        !CellText.IsMissing(cell)
        && !CellText.IsValue(cell)
        && (!char.IsAsciiDigit(cell.Text[0]) || cell.Text.Count(char.IsLetter) > 3);

    private bool IsWords(Row row) =>
        IsComment(row)
        || (
            !ValueColumns.Any(column => CellText.IsValue(row[column]))
            && (ValueColumns.Any(column => IsWord(row[column])) || row.Width <= ValueColumns[0])
        );

    private bool IsFootnote(Row row) =>
        IsWords(row) && !row.Fields.Any(cell => cell.Text is "More" or "기타");

    private DecimalMark OwnMark(int column) =>
        Body.Select(row => NumberReader.Evidence(row[column]))
            .FirstOrDefault(mark => mark != DecimalMark.Detect);

    /// <summary>An unquoted separator inside a number moves the cells after it to the right.</summary>
    private void RequireAligned(Row? names)
    {
        int width = names is null ? Body.Select(row => row.Fields.Length).Min() : names.Fields.Length;
        if (Body.Find(row => row.Width > width && CellText.IsNumber(row[row.Width - 1])) is { } row)
        {
            throw PlaceOf(row)
                .Error(
                    $"this row has {row.Width} cells where "
                        + $"{(names is null ? "others have" : "the header has")} {width}. "
                        + "If a number has a decimal comma or a thousands separator, "
                        + "put it in quotes or remove the separator."
                );
        }
    }

    private void Note(IEnumerable<Row> skipped, string where)
    {
        if (skipped.ToArray() is [var first, ..] all)
        {
            string text = Wording.Excerpt(
                string.Join(' ', first.Fields.Select(cell => cell.Text)).Trim(),
                40
            );
            Notes.Add(
                $"Skipped {Place.LineWord} {first.Line} "
                    + $"('{text}'){(all.Length > 1 ? $" and {all.Length - 1} more" : "")} {where}."
            );
        }
    }
}
