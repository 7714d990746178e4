namespace RailRisk;

/// <summary>One column of a table: the text that people read, and the full values behind it.</summary>
/// <param name="Name">The heading.</param>
/// <param name="Cells">The text of each row.</param>
/// <param name="Numbers">
/// The values as named series, of which an estimate has three; none for a column of words.
/// </param>
internal sealed record Column(
    string Name,
    IReadOnlyList<string> Cells,
    IReadOnlyList<(string Name, double?[] Values)> Numbers
)
{
    public bool IsNumeric => Numbers.Count > 0;

    public static Column OfText(string name, IEnumerable<string?> cells) =>
        new(name, [.. cells.Select(cell => cell ?? "")], []);

    public static Column OfNumbers(string name, double?[] values, int digits) =>
        new(
            name,
            new Lazily(values.Length, row => values[row] is { } value ? Wording.Rounded(value, digits) : ""),
            [(name, values)]
        );

    public static Column OfEstimates(string name, Estimate?[] estimates) =>
        new(
            name,
            new Lazily(estimates.Length, row => estimates[row]?.ToString() ?? ""),
            [
                (name, [.. estimates.Select(one => one?.Value)]),
                ($"{name} lower", [.. estimates.Select(one => one?.Lower)]),
                ($"{name} upper", [.. estimates.Select(one => one?.Upper)]),
            ]
        );

    /// <summary>Return periods, in years.</summary>
    public static Column OfYears(string name, double?[] values) =>
        new(
            name,
            new Lazily(values.Length, row => values[row] is { } value ? Wording.Years(value) : ""),
            [(name, values)]
        );

    /// <summary>The cells change only when they are read.</summary>
    public Column Relabelled(Func<string, string> change) =>
        new(
            change(Name),
            new Lazily(Cells.Count, row => change(Cells[row])),
            [.. Numbers.Select(series => (change(series.Name), series.Values))]
        );

    /// <summary>A page shows only the first rows, so the rest need not be formatted.</summary>
    private sealed class Lazily(int count, Func<int, string> cell) : IReadOnlyList<string>
    {
        public int Count => count;

        public string this[int index] => cell(index);

        public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, count).Select(cell).GetEnumerator();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
