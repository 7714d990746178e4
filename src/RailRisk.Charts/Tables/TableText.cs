using System.Text;
using static RailRisk.Html;

namespace RailRisk;

/// <summary>A table for people to read: on a page or in a terminal.</summary>
internal static class TableText
{
    private const int MostRowsShown = 80;
    private const int MostRowsSorted = 2000;

    public static string Html(Table table)
    {
        int most = table.IsSortable ? MostRowsSorted : MostRowsShown;
        string Row(Func<Column, string> cell) => $"<tr>{string.Concat(table.Columns.Select(cell))}</tr>";

        string head = Row(column =>
            Cell("th", column, column.Name, table.IsSortable ? " tabindex=\"0\"" : "")
        );
        string body = string.Concat(
            Enumerable
                .Range(0, Math.Min(table.RowCount, most))
                .Select(row => Row(column => Cell("td", column, column.Cells[row])))
        );
        string title = Paragraph("title", table.Title);
        string notes = Paragraph("note", string.Join(' ', NotesShown(table, most)));
        string warnings = string.Concat(table.Warnings.Select(warning => Paragraph("warning", warning)));
        string grid = $"<table><thead>{head}</thead><tbody>{body}</tbody></table>";
        string box = table.IsSortable ? $"<div class=\"sortable\">{grid}</div>" : grid;
        return $"<div class=\"railrisk-table {NoMath}\">{title}{box}{notes}{warnings}</div>";
    }

    public static string Plain(Table table)
    {
        string[][] columns =
        [
            .. table.Columns.Select(column =>
                column.Cells.Take(MostRowsShown).Prepend(column.Name).Select(OneLine).ToArray()
            ),
        ];
        int[] widths = [.. columns.Select(cells => cells.Max(Width))];
        string Line(int row) =>
            string.Join(
                    "  ",
                    columns.Select(
                        (cells, index) =>
                        {
                            string padding = new(' ', widths[index] - Width(cells[row]));
                            return table.Columns[index].IsNumeric
                                ? padding + cells[row]
                                : cells[row] + padding;
                        }
                    )
                )
                .TrimEnd();

        IEnumerable<string> lines =
        [
            OneLine(table.Title),
            Line(0),
            string.Join("  ", widths.Select(width => new string('-', width))),
            .. Enumerable.Range(1, RowsShown(table)).Select(Line),
            .. NotesShown(table, MostRowsShown).Select(OneLine),
            .. table.Warnings.Select(warning => AsWarning(OneLine(warning))),
        ];
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }

    public static string AsWarning(string text) => $"{Language.Current.Translate("Warning")}: {text}";

    /// <summary>Control characters in a user's text would move a terminal's cursor.</summary>
    public static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>Korean and Chinese letters take two places.</summary>
    public static int Width(string text) => text.EnumerateRunes().Sum(Places);

    private static int RowsShown(Table table) => Math.Min(table.RowCount, MostRowsShown);

    /// <summary>Numbers are set to the right, and short text is kept on one line.</summary>
    private static string Cell(string tag, Column column, string text, string attributes = "")
    {
        string ifText = text.Length <= 22 ? " class=\"short\"" : "";
        return $"<{tag}{(column.IsNumeric ? " class=\"number\"" : ifText)}{attributes}>{Escape(text)}</{tag}>";
    }

    private static string Paragraph(string kind, string text) =>
        text.Length == 0 ? "" : $"<p class=\"{kind}\">{Escape(text)}</p>";

    private static int Places(Rune letter) =>
        letter.Value is (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) ? 2 : 1;

    private static IEnumerable<string> NotesShown(Table table, int most) =>
        table.RowCount > most
            ? table.Notes.Prepend(
                Language.Current.Translate(
                    $"The first {most} of {Wording.Count(table.RowCount)} rows; "
                        + "Save and ToDataFrame give them all."
                )
            )
            : table.Notes;
}
