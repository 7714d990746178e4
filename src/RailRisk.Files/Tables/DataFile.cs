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
    )
    {
        byte[] bytes = InputFile.ReadBytes(path, MostBytes);
        if (!Workbook.Is(bytes))
        {
            return sheet is null
                ? Of(TextDecoder.Decode(bytes, new(path)), new(path), decimalMark)
                : throw new Place(path).Error("this is a text file, which has no sheets. Name none.");
        }

        var (rows, place) = Workbook.Read(bytes, path, sheet);
        return new(new(rows, place, decimalMark));
    }

    /// <summary>Reads text pasted into a cell, such as columns copied from a spreadsheet.</summary>
    /// <param name="text">The table.</param>
    /// <param name="decimalMark">Needed only if the numbers leave it open, as 1,234 does.</param>
    public static DataFile FromText(string text, DecimalMark decimalMark = DecimalMark.Detect) =>
        Of(text.ReplaceLineEndings("\n"), new("The pasted text"), decimalMark);

    /// <summary>Reads a DataFrame.</summary>
    public static DataFile FromFrame(DataFrame frame)
    {
        var place = new Place("The DataFrame", 0, "row");
        Row header = new(0, [.. frame.Columns.Select(column => Field.Of(column.Name))]);
        return new(
            new(
                Row.Collect(
                    frame
                        .Rows.Select((row, index) => new Row(index + 1, [.. row.Select(Field.Of)]))
                        .Prepend(header),
                    place
                ),
                place,
                DecimalMark.Detect
            )
        );
    }

    /// <summary>
    /// The data to fit: a histogram, censored values or a column of measurements, whichever the table holds.
    /// </summary>
    /// <param name="column">
    /// The column of measurements or of counts; needed only if there are several.
    /// </param>
    public Observations Observations(string? column = null) =>
        ObservationReader.Read(Sheet, column is null ? null : Sheet.Column(column));

    /// <summary>Accident counts and exposure by year, from the columns with these headings.</summary>
    public AccidentRecord Accidents(string year, string count, string exposure)
    {
        double[] years = Sheet.Numbers(Sheet.Column(year));
        double[] counts = Sheet.Numbers(Sheet.Column(count), isCount: true);
        double[] exposures = Sheet.Numbers(Sheet.Column(exposure));
        AccidentPeriod[] periods =
        [
            .. Sheet.Body.Select(
                (row, i) =>
                    double.IsInteger(counts[i]) && counts[i] >= 0 && exposures[i] > 0
                        ? new AccidentPeriod(years[i], (long)counts[i], exposures[i])
                        : throw Sheet
                            .PlaceOf(row)
                            .Error(
                                $"the count is {Wording.Exact(counts[i])} and the exposure "
                                    + $"{Wording.Exact(exposures[i])}. "
                                    + "Give a whole count of 0 or more, and an exposure above 0."
                            )
            ),
        ];
        return Sheet.Place.Blame(() =>
            new AccidentRecord(periods) { ExposureUnit = Sheet.LabelOf(Sheet.Column(exposure)) }
        );
    }

    /// <summary>
    /// The table with numbers as doubles and all else, bin labels too, as text. A missing value is null.
    /// </summary>
    public DataFrame ToDataFrame() =>
        new(
            Sheet.Names.Select(
                (name, column) =>
                {
                    name =
                        Array.IndexOf(Sheet.Names, name) == column ? name : $"{name} (column {column + 1})";
                    NumberReader reader = Sheet.Reader(column);
                    return Sheet.Body.All(row =>
                        CellText.IsMissing(row[column])
                        || (CellText.IsNumber(row[column]) && !CellText.IsDate(row[column]))
                    )
                        ? (DataFrameColumn)
                            new DoubleDataFrameColumn(
                                name,
                                Sheet.Body.Select(row =>
                                    CellText.IsMissing(row[column])
                                        ? (double?)null
                                        : reader.Read(row[column], Sheet.PlaceOf(row))
                                )
                            )
                        : new StringDataFrameColumn(
                            name,
                            Sheet.Body.Select(row => row[column].IsEmpty ? null : row[column].Text)
                        );
                }
            )
        );

    private static DataFile Of(string text, Place place, DecimalMark mark)
    {
        var (rows, separator) = DelimitedText.Split(text, place, mark);
        return new(new(rows, place, mark, pointIsUsual: separator != ";"));
    }
}
