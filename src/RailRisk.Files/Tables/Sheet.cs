namespace RailRisk;

/// <summary>
/// The table found among a file's rows: its headings and its body, without titles, totals and footnotes.
/// </summary>
internal sealed class Sheet(
    Place place,
    Headings headings,
    List<Row> body,
    int[] valueColumns,
    DecimalMark statedMark,
    bool pointIsUsual
)
{
    public const int RowsSampled = 2000;

    private DecimalMark? fileMark;

    public Place Place => place;

    public bool HasHeader => headings.IsGiven;

    public string[] Names => headings.Names;

    public string[] Units => headings.Units;

    /// <summary>The columns that mostly hold amounts, bin labels or dates.</summary>
    public int[] ValueColumns => valueColumns;

    public List<Row> Body => body;

    public IReadOnlyList<Row> Summaries { get; init; } = [];

    /// <summary>Missing values that have no row in <see cref="Body"/>.</summary>
    public int BlankCells { get; init; }

    public IReadOnlyList<RowsLeftOut> LeftOut { get; init; } = [];

    /// <summary>What was skipped, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IEnumerable<int> Columns => Enumerable.Range(0, Names.Length);

    public IEnumerable<int> AmountColumns =>
        ValueColumns.Where(column =>
            Mostly(column, cell => CellText.IsAmount(cell) && !CellText.IsDate(cell))
        );

    public Place PlaceOf(Row row) => Place with { Line = row.Line };

    public string LabelOf(int column) =>
        Names[column].Contains($"({Units[column]})", StringComparison.Ordinal)
            ? Names[column]
            : Wording.WithUnit(Names[column], Units[column]);

    /// <summary>The heading without a unit in brackets.</summary>
    public string BareName(int column) => Names[column].Split('(', '[')[0].Trim();

    /// <summary>
    /// The words of that, in lower case. Capitals within a word start a new one, as in "isCensored".
    /// </summary>
    public string[] WordsOf(int column) =>
        Wording
            .SplitWords(BareName(column))
            .Split([' ', '_', '-', '.', ':'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Spelling.Plain)
            .ToArray();

    /// <summary>
    /// From the row of units, from brackets in the heading, or a unit of time that ends it as in "time_min".
    /// </summary>
    public string UnitOf(int column)
    {
        if (Units[column].Length > 0)
        {
            return Units[column];
        }

        if (Names[column].Split('(', '[') is [_, .., var bracketed])
        {
            return bracketed.Split(')', ']')[0].Trim();
        }

        return WordsOf(column) is [_, .., var last] && Durations.SecondsIn(last) is not null ? last : "";
    }

    /// <summary>The first cells of a column that are not missing.</summary>
    public IEnumerable<Field> Sample(int column) =>
        Body.Select(row => row[column]).Where(cell => !CellText.IsMissing(cell)).Take(RowsSampled);

    public bool Mostly(int column, Func<Field, bool> holds) =>
        2 * Sample(column).Count(holds) > Sample(column).Count();

    /// <summary>
    /// The column with this heading, whatever its letter case, spaces or unit; or with this number from 1.
    /// </summary>
    public int Column(string name)
    {
        string wanted = CellText.Clean(name);
        string plain = Spelling.Plain(wanted);
        Func<int, bool>[] ways =
        [
            column => Names[column] == wanted,
            column => Spelling.Plain(Names[column]) == plain,
            column => Spelling.Plain(BareName(column)) == plain,
            column => Spelling.Plain(headings.LowerNames[column].Split('(', '[')[0]) == plain,
            column => $"{column + 1}" == wanted,
        ];
        int[]? found = ways.Select(way => Columns.Where(way).ToArray())
            .FirstOrDefault(matches => matches.Length > 0);
        return found switch
        {
            [var only] => only,
            null => throw Place.Error(
                $"there is no column '{Wording.Excerpt(name)}'.{Spelling.Suggest(name, Names)} The "
                    + $"columns are {List(Columns)}."
            ),
            _ => throw Place.Error(
                $"the columns {Wording.List(found.Select(column => $"{column + 1}"))} are all "
                    + $"named '{name}'. Give the number of one."
            ),
        };
    }

    /// <summary>Whether a heading is just one of these words.</summary>
    public bool IsNamed(int column, HashSet<string> words) => words.Contains(string.Concat(WordsOf(column)));

    /// <summary>Whether it is one of them, or starts or ends with one as a word.</summary>
    public bool Mentions(int column, HashSet<string> words) =>
        WordsOf(column) is [var first, ..] all
        && (IsNamed(column, words) || words.Contains(first) || words.Contains(all[^1]));

    /// <summary>The first column that mentions one of the words.</summary>
    public int? Find(HashSet<string> words, IEnumerable<int>? among = null) =>
        (among ?? Columns).Cast<int?>().FirstOrDefault(column => Mentions(column!.Value, words));

    public string List(IEnumerable<int> columns) =>
        Wording.FirstFew(columns.Select(column => $"'{Wording.Excerpt(Names[column], 40)}'"), most: 30);

    /// <summary>
    /// The mark is the one stated; or else the one that the column's numbers show, or all the file's.
    /// </summary>
    public NumberReader NumbersOf(int column, bool isCount = false)
    {
        DecimalMark own = statedMark != DecimalMark.Detect ? statedMark : OwnMark(column);
        return new(own != DecimalMark.Detect ? own : FileMark(), isCount, pointIsUsual);
    }

    private DecimalMark FileMark()
    {
        fileMark ??= ValueColumns.Select(OwnMark).Except([DecimalMark.Detect]).ToArray() is [var only]
            ? only
            : DecimalMark.Detect;
        return fileMark.Value;
    }

    private DecimalMark OwnMark(int column) =>
        Body.Select(row => NumberReader.Evidence(row[column]))
            .FirstOrDefault(mark => mark != DecimalMark.Detect);
}
