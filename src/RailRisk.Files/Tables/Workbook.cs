using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace RailRisk;

/// <summary>Reads one sheet of an Excel workbook.</summary>
internal static partial class Workbook
{
    private const long MostUnpacked = 1000L * InputFile.Megabyte;

    /// <summary>By content, since files get renamed: a zip for .xlsx, or a compound file for .xls.</summary>
    public static bool Is(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The named sheet, or the only one that holds numbers.</summary>
    public static RawTable Read(byte[] bytes, string path, string? sheet)
    {
        var place = new Place(path);
        try
        {
            var (names, read) = ReadSheets(bytes, place, sheet);
            return read.FindAll(one =>
                one.Rows.SelectMany(row => row.Fields).Where(CellText.IsValue).Skip(1).Any()
            ) switch
            {
                [var only] => new(
                    only.Rows,
                    new($"{path}, sheet '{only.Name}'", 0, "row"),
                    DecimalMark.Detect
                ),
                [] when sheet is null || read.Count > 0 => throw place.Error(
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

    /// <summary>
    /// The names of all sheets; and the rows of the wanted one, or of all that are visible.
    /// </summary>
    private static (List<string> Names, List<(string Name, List<Row> Rows)> Read) ReadSheets(
        byte[] bytes,
        Place place,
        string? wanted
    )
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

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<string> names = [];
        List<(string Name, List<Row> Rows)> read = [];
        do
        {
            names.Add(reader.Name);
            bool isWanted = wanted is null
                ? reader.VisibleState == "visible"
                : reader.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);
            if (isWanted)
            {
                read.Add((reader.Name, Row.Collect(RowsOf(reader, SheetSurvey.Of(zip, reader.Name)), place)));
            }
        } while (reader.NextResult());

        return (names, read);
    }

    private static IEnumerable<Row> RowsOf(IExcelDataReader reader, SheetSurvey? survey)
    {
        int width = Math.Min(reader.FieldCount, survey?.Width ?? int.MaxValue);
        for (int line = 1; reader.Read(); line++)
        {
            var fields = new Field[width];
            for (int column = 0; column < width; column++)
            {
                fields[column] =
                    survey is not null && survey.Faults.TryGetValue((line, column), out Field fault)
                        ? fault
                        : FieldAt(reader, column);
            }

            yield return new(line, fields.All(field => field.IsEmpty) ? [] : fields);
        }
    }

    private static Field FieldAt(IExcelDataReader reader, int column)
    {
        // A spreadsheet counts days from the end of 1899, so a time with no date falls before this.
        var firstDay = new DateTime(1900, 1, 1);
        string Format() => Literals().Replace(reader.GetNumberFormatString(column) ?? "", "");
        Field Duration(TimeSpan span) =>
            Field.Typed(
                Math.Round(span.TotalSeconds, 3),
                ShowsSeconds(Format()) ? FieldKind.Seconds : FieldKind.HoursAndMinutes
            );

        return reader.GetValue(column) switch
        {
            double number when Format().Contains('%', StringComparison.Ordinal) => Field.Typed(
                100 * number,
                FieldKind.Percent
            ),
            TimeSpan span => Duration(span),
            DateTime time when time < firstDay => Duration(time.TimeOfDay),
            var value => Field.Of(value),
        };
    }

    private static bool ShowsSeconds(string format) =>
        format.Contains('s', StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// What a number format only prints: quoted text, escaped letters, and the names of colours and locales.
    /// </summary>
    [GeneratedRegex(@"""[^""]*""|\\.|\[[^\]]{3,}\]")]
    private static partial Regex Literals();
}
