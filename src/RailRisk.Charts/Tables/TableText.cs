using System.Text;
using static RailRisk.Html;

namespace RailRisk;

/// <summary>A table for people to read: on a page or in a terminal.</summary>
internal static class TableText
{
    private const int MostRowsShown = 80;

    public static string Html(Table table)
    {
        string Cell(string tag, Column column, string text) =>
            $"<{tag}{(column.IsNumeric ? " class=\"number\"" : text.Length <= 22 ? " class=\"short\"" : "")}>{Escape(text)}</{tag}>";
        string Paragraph(string kind, string text) =>
            text.Length == 0 ? "" : $"<p class=\"{kind}\">{Escape(text)}</p>";
        var rows = Enumerable
            .Range(0, Math.Min(table.RowCount, MostRowsShown))
            .Select(row =>
                $"<tr>{string.Concat(table.Columns.Select(column => Cell("td", column, column.Cells[row])))}</tr>"
            );
        return $"<div class=\"railrisk-table {NoMath}\">{Paragraph("title", table.Title)}<table><thead><tr>{string.Concat(table.Columns.Select(column => Cell("th", column, column.Name)))}</tr></thead>"
            + $"<tbody>{string.Concat(rows)}</tbody></table>{Paragraph("note", string.Join(' ', NotesShown(table)))}{string.Concat(table.Warnings.Select(warning => Paragraph("warning", warning)))}</div>";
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
            .. Enumerable.Range(1, Math.Min(table.RowCount, MostRowsShown)).Select(Line),
            .. NotesShown(table).Select(OneLine),
            .. table.Warnings.Select(warning => $"Warning: {OneLine(warning)}"),
        ];
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }

    /// <summary>Control characters in a user's text would move a terminal's cursor.</summary>
    public static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>Korean and Chinese letters take two places.</summary>
    public static int Width(string text) => text.EnumerateRunes().Sum(IsWide);

    private static int IsWide(Rune letter) =>
        letter.Value is (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) ? 2 : 1;

    private static IEnumerable<string> NotesShown(Table table) =>
        table.RowCount > MostRowsShown
            ? table.Notes.Prepend(
                $"The first {MostRowsShown} of {Wording.Count(table.RowCount)} rows; Save and ToDataFrame give them all."
            )
            : table.Notes;
}
