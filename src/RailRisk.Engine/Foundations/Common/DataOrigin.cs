namespace RailRisk;

/// <summary>What one column of a table was read as.</summary>
/// <param name="Number">From 1 at the left.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="Role">Such as "values" or "counts"; null if it was not used.</param>
public sealed record ColumnUse(int Number, string Heading, string? Role);

/// <summary>Rows of a table that were left out for one reason.</summary>
/// <param name="Lines">Their lines, or rows of a sheet, from 1.</param>
/// <param name="Reason">Such as "a total or summary".</param>
public sealed record RowsLeftOut(IReadOnlyList<int> Lines, string Reason);

/// <summary>How a table became data: what each column was taken as, and which rows were left out.</summary>
/// <param name="Columns">Every column.</param>
/// <param name="LeftOut">
/// Every row that is not empty and gave no data, and the empty rows within the table.
/// </param>
/// <param name="Notes">The same in sentences, and all that was assumed.</param>
public sealed record DataOrigin(
    IReadOnlyList<ColumnUse> Columns,
    IReadOnlyList<RowsLeftOut> LeftOut,
    IReadOnlyList<string> Notes
)
{
    /// <summary>Of data that come from no table.</summary>
    internal static readonly DataOrigin None = new(
        FrozenList<ColumnUse>.Empty,
        FrozenList<RowsLeftOut>.Empty,
        FrozenList<string>.Empty
    );
}
