using DocumentFormat.OpenXml.Wordprocessing;
using NativeTable = DocumentFormat.OpenXml.Wordprocessing.Table;

namespace RailRisk;

/// <summary>A table as Word's own, whose headings come again on each page.</summary>
internal sealed class WordTable(WordPackage package, Table table)
{
    /// <summary>The em of its 8 points.</summary>
    private const double TwipsPerEm = 160;

    /// <summary>More than one if it is too wide for the page.</summary>
    public IEnumerable<NativeTable> Parts() =>
        TableFit.Parts(table, package.TextWidth / TwipsPerEm, padding: 1).Select(Of);

    private NativeTable Of(TablePart part)
    {
        int[] widths = [.. part.Shares.Select(share => (int)(share * package.TextWidth))];
        var properties = new TableProperties
        {
            TableStyle = new() { Val = package.Style("ReportTable") },
            TableWidth = new() { Width = Wording.Exact(widths.Sum()), Type = TableWidthUnitValues.Dxa },
            TableLayout = new() { Type = TableLayoutValues.Fixed },
            TableLook = new() { Val = "0020" },
        };
        var grid = new NativeTable(
            properties,
            new TableGrid(widths.Select(width => new GridColumn { Width = Wording.Exact(width) }))
        );

        TableRow heading = Row(part, widths, column => column.Name, "TableHeading", staysWithNext: true);
        heading.TableRowProperties!.AppendChild(new TableHeader());
        grid.AppendChild(heading);
        foreach (int row in Enumerable.Range(0, table.RowCount))
        {
            bool staysWithNext = table.RowCount <= TableFit.FewRows && row < table.RowCount - 1;
            grid.AppendChild(Row(part, widths, column => column.Cells[row], "TableText", staysWithNext));
        }

        return grid;
    }

    private TableRow Row(
        TablePart part,
        int[] widths,
        Func<Column, string> text,
        string style,
        bool staysWithNext
    )
    {
        TableCell Cell(Column column, int width)
        {
            var paragraph = new Paragraph(WordText.Runs(text(column)))
            {
                ParagraphProperties = new()
                {
                    ParagraphStyleId = new() { Val = package.Style(style) },
                    KeepNext = staysWithNext ? new() : null,
                    Justification = column.IsNumeric ? new() { Val = JustificationValues.Right } : null,
                },
            };
            var size = new TableCellWidth { Width = Wording.Exact(width), Type = TableWidthUnitValues.Dxa };
            return new(new TableCellProperties(size), paragraph);
        }

        return new(part.Columns.Zip(widths, Cell)) { TableRowProperties = new(new CantSplit()) };
    }
}
