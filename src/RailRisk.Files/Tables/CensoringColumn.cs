namespace RailRisk;

/// <summary>A column that says which rows are censored, and on which side.</summary>
internal sealed class CensoringColumn
{
    /// <summary>Headings under which "yes" or 1 means that the event was seen.</summary>
    private static readonly HashSet<string> EventHeadings = CellText.Words(
        "event|observed|status|delta|uncensored|notcensored|exact|failed|failure|died|dead|completed|finished|evacuated|detected|outcome|상태|완료"
    );

    /// <summary>
    /// Those that hold nothing but censoring, so that an unknown word under them is a doubt.
    /// </summary>
    private static readonly HashSet<string> StatusHeadings = CellText.Words("status|outcome|상태");

    private static readonly HashSet<string> Yes = CellText.Words("1|true|yes|y|t|예|wahr|ja");
    private static readonly HashSet<string> No = CellText.Words("0|false|no|n|f|아니오|falsch|nein");

    private static readonly HashSet<string> ExactWords = CellText.Words(
        "=|exact|observed|event|uncensored|notcensored|none|complete|completed|finished|done|ok|out|evacuated|escaped|failed|failure|dead|died|death|detected|관측|완료"
    );
    private static readonly HashSet<string> CensoredWords = CellText.Words("censored|cens|중도절단");
    private static readonly HashSet<string> RightWords = CellText.Words(
        ">|>=|≥|+|rightcensored|suspended|suspension|timeout|timedout|dnf|incomplete|unfinished|notfinished|notcompleted|notevacuated|alive|미완료"
    );
    private static readonly HashSet<string> LeftWords = CellText.Words(
        "<|<=|≤|leftcensored|nondetect|belowlimit|belowdetection|bdl"
    );

    /// <summary>
    /// Words that mean right-censored only beside those for an exact row: a train may also be "stopped".
    /// </summary>
    private static readonly HashSet<string> CutShortWords = CellText.Words(
        "aborted|stopped|interrupted|abandoned|withdrawn|ongoing|running|stillinside|inside|notout|notreached|timelimit|중단"
    );

    /// <summary>Headings under which "yes" or 1 means below a limit of detection.</summary>
    private static readonly HashSet<string> BelowLimitHeadings = CellText.Words(
        "belowlod|belowloq|belowdl|belowlimit|belowdetection|belowdetectionlimit|bdl|nondetect|notdetected"
    );

    /// <summary>Initials that programs for life data use, as for failed and suspended.</summary>
    private static readonly string[][] Initials =
    [
        ["f", "s"],
        ["f", "c"],
        ["e", "c"],
    ];

    private readonly Sheet sheet;
    private readonly int column;

    /// <summary>For each thing that the column holds; null for an exact row.</summary>
    private readonly Dictionary<string, CensoringSide?> meanings;

    private CensoringColumn(Sheet sheet, int column, Dictionary<string, CensoringSide?> meanings)
    {
        this.sheet = sheet;
        this.column = column;
        this.meanings = meanings;
    }

    /// <summary>The column that the user named; or those whose heading or words speak of censoring.</summary>
    public static int[] Candidates(Sheet sheet, TableOptions options, int? chosen) =>
        options.Censoring switch
        {
            TableOptions.None => [],
            { } name => [sheet.Column(name)],
            null =>
            [
                .. sheet.Columns.Where(column =>
                    column != chosen && sheet.Names.Length > 1 && MayMarkCensoring(sheet, column)
                ),
            ],
        };

    /// <summary>Works out what the column means, and asks if that is open.</summary>
    public static CensoringColumn Read(Reading reading, int column)
    {
        Sheet sheet = reading.Sheet;
        string[] marks = [.. sheet.Body.Select(row => MarkOf(row[column])).Distinct()];
        Dictionary<string, CensoringSide?>? meanings = reading.Options.CensoredIf is { } stated
            ? AsStated(reading, column, marks, stated)
            : AsUsual(reading, column, marks);
        if (meanings is null)
        {
            string held = Wording.List(
                marks.Where(mark => mark.Length > 0).Take(8).Select(mark => $"'{Wording.Excerpt(mark, 20)}'")
            );
            throw sheet.Place.Error(
                $"'{sheet.Names[column]}' holds {held}, and may mark censored values. "
                    + "Say which mark is censored, with "
                    + $"{TableOptions.Mention("censored-if", "CensoredIf")}; "
                    + "or give --censoring none if it means something else."
            );
        }

        reading.Use(column, "censoring");
        foreach (
            var same in meanings
                .Where(meaning => meaning.Value is not null)
                .GroupBy(meaning => meaning.Value, meaning => meaning.Key)
        )
        {
            string side =
                same.Key == CensoringSide.Left
                    ? "left-censored: its value is at or below"
                    : "right-censored: its value is above";
            reading.Note(
                $"A row whose '{sheet.Names[column]}' is {Wording.List(same, "or")} is taken as "
                    + $"{side} the one given."
            );
        }

        return new(sheet, column, meanings);
    }

    /// <summary>Null for an exact row.</summary>
    public CensoringSide? SideOf(Row row)
    {
        if (meanings.TryGetValue(MarkOf(row[column]), out CensoringSide? side))
        {
            return side;
        }

        throw sheet
            .PlaceOf(row)
            .Error(
                $"'{sheet.Names[column]}' is '{row[column].Text}', "
                    + "so it is not known whether this value is censored. Mark it like the other rows."
            );
    }

    /// <summary>Words in lower case without spaces, and 1.0 as 1. A missing cell is empty.</summary>
    private static string MarkOf(Field cell)
    {
        if (CellText.IsMissing(cell) && !ExactWords.Contains(cell.Text))
        {
            return "";
        }

        if (cell.Text is [var digit, '.' or ',', .. var decimals] && decimals.All(letter => letter == '0'))
        {
            return $"{digit}";
        }

        return cell.Text.Any(char.IsLetter) ? Spelling.Plain(cell.Text) : cell.Text;
    }

    private static bool SaysCensor(Sheet sheet, int column) =>
        sheet
            .WordsOf(column)
            .Any(word =>
                word.Contains("censor", StringComparison.Ordinal)
                || word.Contains("중도절단", StringComparison.Ordinal)
                || word is "cens" or "cen" or "cnsr"
            );

    private static bool SaysEvent(Sheet sheet, int column) => sheet.Mentions(column, EventHeadings);

    private static bool SaysCutShort(Sheet sheet, int column) =>
        sheet.IsNamed(column, RightWords)
        || sheet.IsNamed(column, BelowLimitHeadings)
        || string.Concat(sheet.WordsOf(column)) is "aborted" or "interrupted";

    private static bool MayMarkCensoring(Sheet sheet, int column)
    {
        const int MostMarks = 4;
        string[] marks =
        [
            .. sheet
                .Body.Select(row => MarkOf(row[column]))
                .Where(mark => mark.Length > 0)
                .Distinct()
                .Take(MostMarks + 1),
        ];
        if (marks.Length is 0 or > MostMarks)
        {
            return false;
        }

        bool areCodes = marks.All(mark => Yes.Contains(mark) || No.Contains(mark) || mark is "2" or "-1");
        bool areWords = !sheet.ValueColumns.Contains(column);
        bool hasCensoringWord = marks.Any(mark =>
            CensoredWords.Contains(mark) || RightWords.Contains(mark) || LeftWords.Contains(mark)
        );
        bool isStatus = sheet.IsNamed(column, StatusHeadings) && marks.Length > 1 && areWords;
        bool hasCutShortWord = marks.Any(CutShortWords.Contains) && marks.Any(ExactWords.Contains);
        bool areInitials = Array.Exists(Initials, pair => marks.ToHashSet().SetEquals(pair));
        bool marksSpeak = hasCensoringWord || hasCutShortWord || areInitials;
        bool headingSpeaks = SaysCensor(sheet, column)
            ? areCodes || areWords
            : areCodes && (SaysEvent(sheet, column) || SaysCutShort(sheet, column));
        return marksSpeak || headingSpeaks || isStatus;
    }

    private static CensoringSide UsualSide(Reading reading, int column)
    {
        bool saysLeft = reading
            .Sheet.WordsOf(column)
            .Any(word => word.StartsWith("left", StringComparison.Ordinal) || word is "detected" or "좌측");
        bool isBelowLimit = reading.Sheet.IsNamed(column, BelowLimitHeadings);
        return reading.Options.CensoringSide
            ?? (saysLeft || isBelowLimit ? CensoringSide.Left : CensoringSide.Right);
    }

    private static Dictionary<string, CensoringSide?> AsStated(
        Reading reading,
        int column,
        string[] marks,
        string stated
    )
    {
        string[] censored = [.. stated.Split(',').Select(mark => MarkOf(Field.Of(mark)))];
        if (censored.Except(marks).FirstOrDefault() is { } absent)
        {
            throw reading.Sheet.Place.Error(
                $"no row has '{absent}' under '{reading.Sheet.Names[column]}'. "
                    + $"Give one of {Wording.List(marks.Take(8).Select(mark => $"'{mark}'"), "or")} as "
                    + "the censored mark."
            );
        }

        CensoringSide side = UsualSide(reading, column);
        return marks.ToDictionary(
            mark => mark,
            mark => censored.Contains(mark) ? side : (CensoringSide?)null
        );
    }

    /// <summary>Null if there is no usual meaning.</summary>
    private static Dictionary<string, CensoringSide?>? AsUsual(Reading reading, int column, string[] marks)
    {
        Sheet sheet = reading.Sheet;
        CensoringSide side = UsualSide(reading, column);
        string[] filled = [.. marks.Where(mark => mark.Length > 0)];
        Dictionary<string, CensoringSide?> CensoredWhere(Func<string, bool> isCensored) =>
            filled.ToDictionary(mark => mark, mark => isCensored(mark) ? side : (CensoringSide?)null);

        // "censored" says what a 1 is. "censor" and "cens" are used both ways.
        string heading = string.Concat(sheet.WordsOf(column));
        bool isNegated =
            heading.Contains("uncensored", StringComparison.Ordinal)
            || heading.Contains("notcensored", StringComparison.Ordinal);
        bool saysCensored =
            heading.Contains("censored", StringComparison.Ordinal)
            || heading.Contains("중도절단", StringComparison.Ordinal);
        bool yesIsCensored = (saysCensored && !isNegated) || SaysCutShort(sheet, column);
        bool yesIsExact =
            isNegated || (!yesIsCensored && !SaysCensor(sheet, column) && SaysEvent(sheet, column));
        if (filled.All(mark => Yes.Contains(mark) || No.Contains(mark)) && (yesIsCensored || yesIsExact))
        {
            return CensoredWhere(mark => Yes.Contains(mark) == yesIsCensored);
        }

        // As in R's survival package.
        if (yesIsExact && filled.All(mark => mark is "1" or "2"))
        {
            return CensoredWhere(mark => mark == "1");
        }

        return InWords(marks, side);
    }

    /// <summary>Beside words, an empty cell is an exact row.</summary>
    private static Dictionary<string, CensoringSide?>? InWords(string[] marks, CensoringSide usualSide)
    {
        Dictionary<string, CensoringSide?> meanings = [];
        foreach (string mark in marks)
        {
            if (mark.Length == 0 || ExactWords.Contains(mark) || mark == "no")
            {
                meanings[mark] = null;
            }
            else if (RightWords.Contains(mark) || CutShortWords.Contains(mark) || mark == "right")
            {
                meanings[mark] = CensoringSide.Right;
            }
            else if (LeftWords.Contains(mark) || mark == "left")
            {
                meanings[mark] = CensoringSide.Left;
            }
            else if (CensoredWords.Contains(mark))
            {
                meanings[mark] = usualSide;
            }
            else
            {
                return null;
            }
        }

        return meanings;
    }
}
