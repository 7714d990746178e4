using System.Text;
using ClosedXML.Excel;

namespace RailRisk;

/// <summary>Saves tables for reports.</summary>
public static class TableFile
{
    private const int MostSheetRows = 1_048_575;
    private const int MostCellLetters = 32_767;

    /// <summary>
    /// Saves every row. CSV and xlsx have the numbers in full; Markdown and LaTeX have them as shown. Text
    /// never becomes a formula or markup.
    /// </summary>
    /// <param name="table">The table.</param>
    /// <param name="path">
    /// Ends in .csv, .xlsx, .md or .tex. CSV has no room for the notes. A LaTeX file's first line says what
    /// it needs.
    /// </param>
    /// <param name="overwrite">Replace a file that RailRisk did not write, or that was changed since.</param>
    public static void Save(this Table table, string path, bool overwrite = false) =>
        OutputFile.Write(
            path,
            OutputFile.FormatOf(path, ["csv", "xlsx", "md", "tex"]) switch
            {
                "csv" => Csv(table.Translated()),
                "xlsx" => Workbook(table.Translated()),
                "md" => Encoding.UTF8.GetBytes(TableMarkup.Markdown(table.Translated())),
                _ => Encoding.UTF8.GetBytes(new LatexTable(table.Translated()).ToString()),
            },
            overwrite
        );

    private static byte[] Csv(Table table)
    {
        var columns = table.Data().ToArray();
        IEnumerable<string> CellsOf(int row) =>
            columns.Select(column =>
                column.Numbers is null ? column.Text![row] : Number(column.Numbers[row])
            );
        return CsvText.Bytes(
            Enumerable
                .Range(0, table.RowCount)
                .Select(CellsOf)
                .Prepend(columns.Select(column => column.Name)),
            alwaysMarked: true
        );
    }

    private static string Number(double? number) =>
        number switch
        {
            null or double.NaN => "",
            double.PositiveInfinity => "inf",
            double.NegativeInfinity => "-inf",
            double value => Wording.Exact(value),
        };

    private static XLCellValue NumberCell(double? number) =>
        number switch
        {
            null or double.NaN => Blank.Value,
            double value when double.IsFinite(value) => value,
            _ => Number(number),
        };

    private static byte[] Workbook(Table table)
    {
        // The library takes a first apostrophe as Excel's mark of text, and drops it.
        static XLCellValue Words(string text) =>
            text.Length > MostCellLetters
                ? throw new InvalidInputException(
                    $"A cell has more than the {Wording.Count(MostCellLetters)} letters that a "
                        + "workbook allows. Save the table as CSV."
                )
            : text.StartsWith('\'') ? $"'{text}"
            : text;
        Require.Between(table.RowCount, 0, MostSheetRows, "The number of rows for a workbook");
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet("Table");
        foreach (var (index, (name, words, numbers)) in table.Data().Index())
        {
            sheet.Cell(1, index + 1).SetValue(Words(name)).Style.Font.Bold = true;
            sheet.Column(index + 1).Width = Math.Clamp(
                (words ?? []).Take(200).Append(name).Max(TableText.Width) + 2,
                12,
                60
            );
            for (int row = 0; row < table.RowCount; row++)
            {
                sheet.Cell(row + 2, index + 1).Value = numbers is null
                    ? Words(words![row])
                    : NumberCell(numbers[row]);
            }
        }

        sheet.SheetView.FreezeRows(1);
        string[] notes =
        [
            .. TableMarkup.Footnotes(table).Prepend(table.Title).Where(note => note.Length > 0),
        ];
        IXLWorksheet? about = notes.Length > 0 ? book.AddWorksheet("Notes") : null;
        foreach (var (row, note) in notes.Index())
        {
            about!.Cell(row + 1, 1).Value = Words(note);
        }

        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }
}
