namespace RailRisk;

/// <summary>
/// One cell. A number from a spreadsheet or a DataFrame is typed, so its decimal mark is beyond doubt.
/// </summary>
internal readonly record struct Field(string Text, bool IsTyped = false)
{
    public static readonly Field Empty = new("");

    public bool IsEmpty => Text.Length == 0;

    public static Field Of(object? value) =>
        value switch
        {
            null => Empty,
            string text => new(CellText.Clean(text)),
            DateTime date => new(
                date.ToString("yyyy-MM-dd", System.Globalization.CultureInfo.InvariantCulture)
            ),

            // Through text, so that the float 0.1 does not become 0.100000001.
            double or float or decimal or int or long or short or byte or uint or ulong => new(
                ((IFormattable)value).ToString(null, System.Globalization.CultureInfo.InvariantCulture),
                IsTyped: true
            ),
            _ => new(value.ToString() ?? ""),
        };
}

/// <summary>The cells of one line, numbered from 1.</summary>
internal sealed record Row(int Line, Field[] Fields)
{
    public const int MostRows = 5_000_000;
    public const int MostColumns = 20_000;
    public const int MostCells = 30_000_000;

    public int Width => Array.FindLastIndex(Fields, cell => !cell.IsEmpty) + 1;

    public Field this[int column] => column < Fields.Length ? Fields[column] : Field.Empty;

    /// <summary>Collects rows, and stops as soon as a limit is passed.</summary>
    public static List<Row> Collect(IEnumerable<Row> rows, Place place)
    {
        List<Row> all = [];
        long cells = 0;
        foreach (Row row in rows)
        {
            all.Add(row);
            if (
                all.Count > MostRows
                || row.Fields.Length > MostColumns
                || (cells += row.Fields.Length) > MostCells
            )
            {
                throw place.Error(
                    $"the table is larger than the limit of {Wording.Count(MostRows)} rows, "
                        + $"{Wording.Count(MostColumns)} columns or {Wording.Count(MostCells)} cells. "
                        + "Keep only the columns that you need."
                );
            }
        }

        return all;
    }
}
