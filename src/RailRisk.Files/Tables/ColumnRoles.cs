namespace RailRisk;

/// <summary>What the headings and the cells suggest that a sheet's columns are.</summary>
internal sealed class ColumnRoles
{
    private static readonly HashSet<string> LowerWords = CellText.Words(
        "lower|left|from|low|min|start|begin|하한|이상|초과|시작"
    );
    private static readonly HashSet<string> UpperWords = CellText.Words(
        "upper|right|to|high|max|end|stop|finish|상한|이하|미만|종료"
    );
    private static readonly HashSet<string> StartWords = CellText.Words("start|begin|시작");
    private static readonly HashSet<string> SureCountWords = CellText.Words(
        "count|counts|frequency|freq|quantity|qty|anzahl|häufigkeit|빈도|빈도수|도수|건수|개수|횟수"
    );
    private static readonly HashSet<string> CountWords = new([.. SureCountWords, "n", "number", "인원"]);
    private static readonly HashSet<string> ShareWords = CellText.Words(
        "share|percent|percentage|pct|proportion|fraction|anteil|비율|백분율|상대도수"
    );
    private static readonly HashSet<string> IndexWords = CellText.Words("id|index|no|nr|번호|순번");
    private static readonly HashSet<string> ClockWords = CellText.Words(
        "clock|timestamp|timeofday|uhrzeit|시각"
    );
    private static readonly string[] CumulativeStarts = ["cum", "kum", "누적", "cdf", "ecdf", "running"];

    private readonly Sheet sheet;

    public ColumnRoles(Reading reading)
    {
        sheet = reading.Sheet;
        TableOptions options = reading.Options;
        Chosen = options.Column is null ? null : sheet.Column(options.Column);
        StatedCounts = options.Counts is null or TableOptions.None ? null : sheet.Column(options.Counts);
        Flags = CensoringColumn.Candidates(sheet, options, Chosen);

        int[] free = [.. sheet.Columns.Except(Flags)];
        Amounts = [.. sheet.AmountColumns.Except(Flags)];
        Lower = sheet.Find(LowerWords, free);
        Upper = sheet.Find(UpperWords, free);
        int[] mayCount =
            options.Counts == TableOptions.None ? [] : [.. free.Where(column => !IsCumulative(column))];
        NamedCounts = StatedCounts
            ?? sheet.Find(CountWords, mayCount.OrderBy(column => !sheet.IsNamed(column, CountWords)));
    }

    /// <summary>The column that the user named.</summary>
    public int? Chosen { get; }

    public int? StatedCounts { get; }

    /// <summary>The column that the user or its heading calls a count.</summary>
    public int? NamedCounts { get; }

    /// <summary>The columns that may mark censoring.</summary>
    public int[] Flags { get; }

    /// <summary>The other columns of numbers or durations.</summary>
    public int[] Amounts { get; }

    public int? Lower { get; }

    public int? Upper { get; }

    public bool HasLimits => Lower is not null && Upper is not null && Lower != Upper;

    /// <summary>Whether the limits are headed like the two ends of a stretch of time.</summary>
    public bool HasStartAndEnd => HasLimits && sheet.Mentions(Lower!.Value, StartWords);

    /// <summary>Its heading is just a word for a count, such as "n".</summary>
    public bool IsJustCount(int column) => column == StatedCounts || sheet.IsNamed(column, CountWords);

    /// <summary>Its heading can mean nothing else, as "frequency".</summary>
    public bool IsSureCount(int column) => column == StatedCounts || sheet.IsNamed(column, SureCountWords);

    public bool IsCumulative(int column) =>
        sheet
            .WordsOf(column)
            .Any(word => CumulativeStarts.Any(start => word.StartsWith(start, StringComparison.Ordinal)));

    public bool IsShare(int column) =>
        sheet.LabelOf(column).Contains('%', StringComparison.Ordinal)
        || sheet.WordsOf(column).Any(ShareWords.Contains);

    /// <summary>Columns that number the rows are not data.</summary>
    public bool IsIndex(int column)
    {
        if (sheet.Find(IndexWords) == column)
        {
            return true;
        }

        string first = sheet.Body[0][column].Text;
        int start = first == "1" ? 1 : 0;
        return sheet.Body.Count > 2
            && first is "0" or "1"
            && sheet.Body.Take(100).Index().All(row => row.Item[column].Text == $"{start + row.Index}");
    }

    /// <summary>Dates and times of day say when something was measured.</summary>
    public bool IsWhen(int column)
    {
        bool isClock =
            sheet.Mentions(column, ClockWords) && sheet.Mostly(column, cell => Durations.Is(cell.Text));
        return isClock
            || sheet.Mostly(column, CellText.IsDate)
            || sheet.Sample(column).All(Durations.LooksLikeTimeOfDay);
    }
}
