namespace RailRisk;

/// <summary>A table as LaTeX that fits the page. Its text stays text.</summary>
internal sealed class LatexTable
{
    /// <summary>
    /// The 345 pt of the article class, the narrowest in common use, in em of its small font.
    /// </summary>
    private const double Room = 345 / 9.0;

    /// <summary>Twice the usual space beside a cell, in em.</summary>
    private const double Padding = 12 / 9.0;

    /// <summary>The lines that a float can hold on one page.</summary>
    private const int MostLines = 36;

    private readonly Table table;
    private readonly TablePart[] parts;

    public LatexTable(Table table)
    {
        this.table = table;
        parts = TableFit.Parts(table, Room, Padding);
    }

    private IEnumerable<string> Notes =>
        TableMarkup.Footnotes(table).Select(note => $@"\par{{\footnotesize {LatexText.Of(note)}}}");

    public override string ToString()
    {
        double notes = TableMarkup
            .Footnotes(table)
            .Append(table.Title)
            .Sum(text => TableFit.Width(text) / Room + 1);
        bool isLong = notes + parts.Sum(LinesOf) > MostLines;
        IEnumerable<string> lines = isLong ? OverPages() : AsFloat();
        string body = string.Concat(lines.Where(line => line.Length > 0).Select(line => $"{line}\n"));
        return $"% {Needs(body, isLong)}\n{body}";
    }

    private static string Needs(string body, bool isLong)
    {
        static bool IsKorean(char letter) => letter is (>= '가' and <= '힣') or (>= 'ㄱ' and <= 'ㆎ');
        bool hasKorean = body.Any(IsKorean);
        bool hasOtherScript = body.Any(letter => letter > 'ſ' && !IsKorean(letter));
        string packages = $"booktabs{(isLong ? ",longtable" : "")}{(hasKorean ? ",kotex" : "")}";
        string engine =
            hasOtherScript ? "Compile with XeLaTeX, and a font that has all its letters."
            : hasKorean ? "Compile with XeLaTeX."
            : "Compile with pdfLaTeX or XeLaTeX.";
        return $@"Needs \usepackage{{{packages}}}. {engine}";
    }

    private static string Alignment(TablePart part) =>
        string.Concat(part.Columns.Select(column => column.IsNumeric ? 'r' : 'l'));

    /// <summary>A box wraps a cell, and needs no further package.</summary>
    private static string Row(TablePart part, Func<Column, string> text)
    {
        string Cell(Column column, double share) =>
            part.Wraps
                ? $@"\parbox[t]{{\dimexpr {Wording.Exact(Math.Floor(1000 * share) / 1000)}\linewidth-2\tabcolsep}}"
                    + $@"{{\ragged{(column.IsNumeric ? "left" : "right")}\strut {LatexText.Of(text(column))}\strut}}"
                : LatexText.OnOneLine(text(column));
        return $"{string.Join(" & ", part.Columns.Zip(part.Shares, Cell))} \\\\";
    }

    private static string[] Head(TablePart part) =>
        [@"\toprule", Row(part, column => column.Name), @"\midrule"];

    private IEnumerable<string> Rows(TablePart part) =>
        Enumerable.Range(0, table.RowCount).Select(row => Row(part, column => column.Cells[row]));

    private double LinesOf(TablePart part)
    {
        double Lines(int row) =>
            part
                .Columns.Zip(part.Shares, (column, share) =>
                    TableFit.Width(column.Cells[row]) / (share * Room - Padding)
                )
                .Max();
        return 4 + Enumerable.Range(0, table.RowCount).Sum(row => Math.Max(Math.Ceiling(Lines(row)), 1));
    }

    private IEnumerable<string> AsFloat() =>
        [
            @"\begin{table}",
            @"\centering\small",
            table.Title.Length > 0 ? $@"\caption{{{LatexText.Of(table.Title)}}}" : "",
            .. parts.SelectMany(part =>
                (string[])
                    [
                        $@"\begin{{tabular}}{{{Alignment(part)}}}",
                        .. Head(part),
                        .. Rows(part),
                        @"\bottomrule",
                        @"\end{tabular}\par\smallskip",
                    ]
            ),
            .. Notes,
            @"\end{table}",
        ];

    private IEnumerable<string> OverPages()
    {
        IEnumerable<string> PartOf(TablePart part, int index) =>
            [
                index > 0 ? @"\addtocounter{table}{-1}" : "",
                $@"\begin{{longtable}}{{{Alignment(part)}}}",
                index == 0 && table.Title.Length > 0 ? $@"\caption{{{LatexText.Of(table.Title)}}} \\" : "",
                .. Head(part),
                @"\endfirsthead",
                .. Head(part),
                @"\endhead",
                @"\bottomrule",
                @"\endfoot",
                .. Rows(part),
                @"\end{longtable}",
            ];
        return [@"\begingroup\small", .. parts.SelectMany(PartOf), .. Notes, @"\endgroup"];
    }
}
