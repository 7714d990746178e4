namespace RailRisk;

/// <summary>A table as Markdown or LaTeX, with every special character of its text escaped.</summary>
internal static class TableMarkup
{
    private static readonly Dictionary<char, string> LatexLetters = new()
    {
        ['\\'] = @"\textbackslash{}",
        ['~'] = @"\textasciitilde{}",
        ['^'] = @"\textasciicircum{}",
        ['<'] = @"\textless{}",
        ['>'] = @"\textgreater{}",
        ['|'] = @"\textbar{}",
        ['['] = "{[}",
        [']'] = "{]}",
        ['*'] = "{*}",
        ['∞'] = @"$\infty$",
        ['₂'] = @"\textsubscript{2}",
    };

    public static IEnumerable<string> Footnotes(Table table) =>
        table.Notes.Concat(table.Warnings.Select(warning => $"Warning: {warning}"));

    public static string Markdown(Table table)
    {
        static string Escape(string text) =>
            string.Concat(
                TableText
                    .OneLine(text)
                    .Select(letter =>
                        @"\`*_[]<>|&$~#!".Contains(letter, StringComparison.Ordinal)
                            ? $"\\{letter}"
                            : $"{letter}"
                    )
            );
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        return (table.Title.Length > 0 ? $"**{Escape(table.Title.Trim())}**\n\n" : "")
            + Line(table.Columns.Select(column => Escape(column.Name)))
            + Line(table.Columns.Select(column => column.IsNumeric ? "--:" : "---"))
            + string.Concat(Rows(table).Select(cells => Line(cells.Select(Escape))))
            + string.Concat(Footnotes(table).Select(note => $"\n*{Escape(note.Trim())}*\n"));
    }

    public static string Latex(Table table)
    {
        static string Escape(string text) =>
            string.Concat(
                TableText
                    .OneLine(text)
                    .Select(letter =>
                        LatexLetters.GetValueOrDefault(letter)
                        ?? (
                            "&%$#_{}".Contains(letter, StringComparison.Ordinal) ? $"\\{letter}" : $"{letter}"
                        )
                    )
            );
        static string Line(IEnumerable<string> cells) => $"{string.Join(" & ", cells.Select(Escape))} \\\\";
        IEnumerable<string> lines =
        [
            @"% Needs \usepackage{booktabs}.",
            @"\begin{table}",
            @"\centering\small",
            table.Title.Length > 0 ? $@"\caption{{{Escape(table.Title)}}}" : "",
            $@"\begin{{tabular}}{{{string.Concat(table.Columns.Select(column => column.IsNumeric ? 'r' : 'l'))}}}",
            @"\toprule",
            Line(table.Columns.Select(column => column.Name)),
            @"\midrule",
            .. Rows(table).Select(Line),
            @"\bottomrule",
            @"\end{tabular}",
            .. Footnotes(table).Select(note => $@"\par{{\footnotesize {Escape(note)}}}"),
            @"\end{table}",
        ];
        return string.Concat(lines.Where(line => line.Length > 0).Select(line => $"{line}\n"));
    }

    private static IEnumerable<IEnumerable<string>> Rows(Table table) =>
        Enumerable.Range(0, table.RowCount).Select(row => table.Columns.Select(column => column.Cells[row]));
}
