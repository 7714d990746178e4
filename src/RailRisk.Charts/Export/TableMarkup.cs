namespace RailRisk;

/// <summary>A table as Markdown, with every special character of its text escaped.</summary>
internal static class TableMarkup
{
    public static IEnumerable<string> Footnotes(Table table) =>
        table.Notes.Concat(table.Warnings.Select(TableText.AsWarning));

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

    private static IEnumerable<IEnumerable<string>> Rows(Table table) =>
        Enumerable.Range(0, table.RowCount).Select(row => table.Columns.Select(column => column.Cells[row]));
}
