using Microsoft.Data.Analysis;

namespace RailRisk;

/// <summary>
/// A table of your own: CSV, TSV, an Excel workbook, pasted text or a DataFrame. Titles, units, totals and
/// empty rows are found and set aside.
/// </summary>
public sealed class DataFile
{
    private const int MostBytes = 200 * InputFile.Megabyte;

    private DataFile(Sheet sheet) => Sheet = sheet;

    /// <summary>The headings of the columns.</summary>
    public IReadOnlyList<string> Columns => Sheet.Names.Freeze();

    /// <summary>The rows that were set aside.</summary>
    public IReadOnlyList<string> Notes => Sheet.Notes.Freeze();

    internal Sheet Sheet { get; }

    /// <summary>Reads a file in UTF-8, UTF-16, CP949 or Windows-1252, or a workbook.</summary>
    /// <param name="path">The file, at most 200 MB and 5 million rows.</param>
    /// <param name="sheet">The sheet of a workbook; needed only if several hold numbers.</param>
    /// <param name="decimalMark">Needed only if the numbers leave it open, as 1,234 does.</param>
    public static DataFile Open(
        string path,
        string? sheet = null,
        DecimalMark decimalMark = DecimalMark.Detect
    ) => new(ReadRows(path, sheet, decimalMark).ToSheet());

    /// <summary>Reads text pasted into a cell, such as columns copied from a spreadsheet.</summary>
    /// <param name="text">The table.</param>
    /// <param name="decimalMark">Needed only if the numbers leave it open, as 1,234 does.</param>
    public static DataFile FromText(string text, DecimalMark decimalMark = DecimalMark.Detect) =>
        new(
            DelimitedText.Split(text.ReplaceLineEndings("\n"), new("The pasted text"), decimalMark).ToSheet()
        );

    /// <summary>Reads a DataFrame.</summary>
    public static DataFile FromFrame(DataFrame frame)
    {
        var place = new Place("The DataFrame", 0, "row");
        var header = new Row(0, [.. frame.Columns.Select(column => Field.Of(column.Name))]);
        IEnumerable<Row> body = frame.Rows.Select(
            (row, index) => new Row(index + 1, [.. row.Select(Field.Of)])
        );
        return new(
            new RawTable(Row.Collect(body.Prepend(header), place), place, DecimalMark.Detect).ToSheet()
        );
    }

    /// <summary>
    /// The data to fit: a histogram, censored values or a column of measurements, whichever the table holds.
    /// </summary>
    /// <param name="column">
    /// The column of measurements or of counts; needed only if there are several.
    /// </param>
    public Observations Observations(string? column = null) => ObservationsAs(new() { Column = column });

    /// <summary>The data to fit, with whatever the table leaves open settled by the options.</summary>
    public Observations ObservationsAs(TableOptions options) => ObservationReader.Read(Sheet, options);

    /// <summary>Accident counts and exposure by year, from the columns with these headings.</summary>
    public AccidentRecord Accidents(string year, string count, string exposure) =>
        AccidentReader.Read(Sheet, Sheet.Column(year), Sheet.Column(count), Sheet.Column(exposure));

    /// <summary>
    /// The table with numbers as doubles and all else, bin labels too, as text. A missing value is null.
    /// </summary>
    public DataFrame ToDataFrame() => new(Sheet.Columns.Select(FrameColumn));

    /// <summary>Every row of a text file or of a workbook's sheet.</summary>
    internal static RawTable ReadRows(
        string path,
        string? sheet = null,
        DecimalMark mark = DecimalMark.Detect
    )
    {
        var place = new Place(path);
        byte[] bytes = InputFile.ReadBytes(path, MostBytes);
        if (Workbook.Is(bytes))
        {
            return Workbook.Read(bytes, path, sheet) with { Mark = mark };
        }

        if (sheet is not null)
        {
            throw place.Error("this is a text file, which has no sheets. Name none.");
        }

        DelimitedText.RequireShortLines<byte>(bytes, place);
        return DelimitedText.Split(TextDecoder.Decode(bytes, place), place, mark);
    }

    private DataFrameColumn FrameColumn(int column)
    {
        bool isRepeat = Array.IndexOf(Sheet.Names, Sheet.Names[column]) < column;
        string name = isRepeat ? $"{Sheet.Names[column]} (column {column + 1})" : Sheet.Names[column];
        static bool IsNumber(Field cell) =>
            CellText.IsNumber(cell) && !CellText.IsDate(cell) && cell.Kind != FieldKind.Broken;
        if (!Sheet.Body.TrueForAll(row => CellText.IsMissing(row[column]) || IsNumber(row[column])))
        {
            return new StringDataFrameColumn(
                name,
                Sheet.Body.Select(row => row[column].IsEmpty ? null : row[column].Text)
            );
        }

        // A workbook's own values: its percentages are fractions, and its durations are as stored.
        ColumnReader reader = new Reading(Sheet, new() { Clock = ClockForm.HoursMinutes }).Amounts(
            column,
            "numbers"
        );
        double? ValueIn(Row row) =>
            CellText.IsMissing(row[column])
                ? null
                : reader.Read(row) / (row[column].Kind == FieldKind.Percent ? 100 : 1);
        return new DoubleDataFrameColumn(name, Sheet.Body.Select(ValueIn));
    }
}
