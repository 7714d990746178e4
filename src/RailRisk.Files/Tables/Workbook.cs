using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace RailRisk;

/// <summary>Reads one sheet of an Excel workbook.</summary>
internal static class Workbook
{
    private const long MostUnpacked = 1000L * InputFile.Megabyte;

    /// <summary>By content, since files get renamed: a zip for .xlsx, or a compound file for .xls.</summary>
    public static bool Is(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The named sheet, or the only one that holds numbers.</summary>
    public static (List<Row> Rows, Place Place) Read(byte[] bytes, string path, string? sheet)
    {
        var place = new Place(path);
        try
        {
            RequireSmall(bytes, place);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<string> names = [];
            List<(string Name, List<Row> Rows)> found = [];
            do
            {
                names.Add(reader.Name);
                if (
                    sheet is null
                        ? reader.VisibleState == "visible"
                        : string.Equals(reader.Name.Trim(), sheet.Trim(), StringComparison.OrdinalIgnoreCase)
                )
                {
                    found.Add((reader.Name, Row.Collect(RowsOf(reader), place)));
                }
            } while (reader.NextResult());

            return found.FindAll(one =>
                one.Rows.SelectMany(row => row.Fields).Where(CellText.IsValue).Skip(1).Any()
            ) switch
            {
                [var only] => (only.Rows, new($"{path}, sheet '{only.Name}'", 0, "row")),
                [] when sheet is null || found.Count > 0 => throw place.Error(
                    "there are no numbers to read. Check that it is the right workbook and sheet."
                ),
                [] => throw place.Error(
                    $"there is no sheet '{sheet}'.{Spelling.Suggest(sheet, names)} The sheets are "
                        + $"{Wording.List(names)}."
                ),
                var several => throw place.Error(
                    $"the sheets {Wording.List(several.Select(one => $"'{one.Name}'"))} all hold "
                        + "numbers. Name one, with --sheet or with sheet: in C#."
                ),
            };
        }
        catch (Exception exception) when (exception is not InvalidInputException)
        {
            throw place.Error(
                "this is not a workbook that can be read. "
                    + "Save it again as .xlsx without a password, or as CSV. "
                    + $"({Wording.Excerpt(exception.Message)})"
            );
        }
    }

    private static IEnumerable<Row> RowsOf(IExcelDataReader reader)
    {
        for (int line = 1; reader.Read(); line++)
        {
            yield return new(
                line,
                [
                    .. Enumerable
                        .Range(0, reader.FieldCount)
                        .Select(column => Field.Of(reader.GetValue(column))),
                ]
            );
        }
    }

    private static void RequireSmall(byte[] bytes, Place place)
    {
        using ZipArchive? zip = bytes[0] == 0x50 ? new(new MemoryStream(bytes)) : null;
        if (zip?.Entries.Sum(entry => (double)entry.Length) > MostUnpacked)
        {
            throw place.Error(
                "the workbook unpacks to more than the limit of "
                    + $"{MostUnpacked / InputFile.Megabyte} MB. "
                    + "Copy the columns that you need to a new one."
            );
        }
    }
}
