namespace RailRisk;

/// <summary>A file's rows, before the table is found among them.</summary>
internal sealed record RawTable(List<Row> Rows, Place Place, DecimalMark Mark)
{
    /// <summary>
    /// Whether 1.234 may be taken as a decimal. Files with semicolons come from places where it is not.
    /// </summary>
    public bool PointIsUsual { get; init; } = true;

    /// <summary>
    /// False for text that stops within its last line, as a file does while it is being written.
    /// </summary>
    public bool EndsWithLine { get; init; } = true;

    public Sheet ToSheet() => SheetFinder.Find(Rows, Place, Mark, PointIsUsual);
}
