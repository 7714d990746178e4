namespace RailRisk;

/// <summary>The cells of one line, numbered from 1.</summary>
internal sealed record Row(int Line, Field[] Fields)
{
    public const int MostRows = 5_000_000;
    public const int MostColumns = 20_000;
    public const int MostCells = 30_000_000;

    /// <summary>Up to the last cell that is not empty.</summary>
    public int Width => Array.FindLastIndex(Fields, cell => !cell.IsEmpty) + 1;

    public IEnumerable<Field> Filled => Fields.Where(cell => !cell.IsEmpty);

    public bool IsComment =>
        this[0] is { Kind: FieldKind.Text, Text: ['#', ..] } && !CellText.IsMissing(this[0]);

    public Field this[int column] => column < Fields.Length ? Fields[column] : Field.Empty;

    /// <summary>Collects rows, and stops as soon as a limit is passed.</summary>
    public static List<Row> Collect(IEnumerable<Row> rows, Place place)
    {
        List<Row> all = [];
        long cells = 0;
        foreach (Row row in rows)
        {
            all.Add(row);
            cells += row.Fields.Length;
            if (all.Count > MostRows || row.Fields.Length > MostColumns || cells > MostCells)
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
