using Microsoft.Data.Analysis;
using Stored = RailRisk.ResultStore.Stored;

namespace RailRisk;

/// <summary>One row of a batch.</summary>
/// <param name="Name">From its column "name"; or else its line.</param>
/// <param name="RiskIndex">In deaths a year; null if it failed.</param>
/// <param name="Zone">The verdict; null if it failed.</param>
/// <param name="Error">Why it failed; null if it did not.</param>
public sealed record BatchCase(string Name, Estimate? RiskIndex, RiskZone? Zone, string? Error);

/// <summary>The cases of a batch, in their order, with their results.</summary>
public sealed class BatchResults : IHasWarnings
{
    internal const string FileName = "results.csv";

    private readonly Stored[] results;

    internal BatchResults(CaseTable table, Stored[] results, int computed, string path)
    {
        Table = table;
        this.results = results;
        Computed = computed;
        Path = path;
    }

    /// <summary>Of results.csv.</summary>
    public string Path { get; }

    /// <summary>How many cases were assessed now, and not found from an earlier run.</summary>
    public int Computed { get; }

    /// <summary>Every case.</summary>
    public IReadOnlyList<BatchCase> Cases =>
        field ??= Table
            .Rows.Zip(results, (row, result) =>
                new BatchCase(NameOf(row), result.Outcome?.RiskIndex, result.Outcome?.Zone, result.Error)
            )
            .Freeze();

    /// <summary>Each that any case has. The file has their codes for each case.</summary>
    public IReadOnlyList<Warning> CodedWarnings =>
        results.SelectMany(result => result.Outcome?.Warnings ?? []).Distinct().Freeze();

    internal CaseTable Table { get; }

    /// <summary>The results.csv in a batch's folder, with numbers as doubles.</summary>
    public static DataFrame Load(string folder) =>
        FrameOf(DataFile.ReadRows(System.IO.Path.Combine(folder, FileName), mark: DecimalMark.Point).Rows);

    /// <summary>The same columns as results.csv, with numbers as doubles.</summary>
    public DataFrame ToDataFrame() =>
        FrameOf([
            .. Lines().Select((cells, line) => new Row(line, [.. cells.Select(cell => new Field(cell))])),
        ]);

    /// <summary>How many cases there are, and how they went.</summary>
    public override string ToString() =>
        $"{Wording.Count(results.Length, "case")}: {Computed} assessed now, "
        + $"and {results.Count(result => result.Error is not null)} failed. "
        + $"The results are in {Path}.";

    internal byte[] ToCsv() => CsvText.Bytes(Lines(), alwaysMarked: false);

    private static DataFrame FrameOf(List<Row> rows)
    {
        var names = new UniqueNames();
        Row[] body = [.. rows.Skip(1).Where(row => row.Width > 0)];
        DataFrameColumn ColumnOf(Field heading, int column)
        {
            string?[] cells = Array.ConvertAll(body, row => row[column].IsEmpty ? null : row[column].Text);
            string name = names.Take(heading.Text);
            bool isNumeric =
                heading.Text is not ("zone" or "warnings" or "error")
                && cells.All(cell => cell is null || CsvText.Number(cell) is not null);
            return isNumeric
                ? new DoubleDataFrameColumn(
                    name,
                    cells.Select(cell => cell is null ? null : CsvText.Number(cell))
                )
                : new StringDataFrameColumn(name, cells);
        }

        return new(rows[0].Fields.Select(ColumnOf));
    }

    private string NameOf(Row row) =>
        Table.NameColumn >= 0 && !row[Table.NameColumn].IsEmpty
            ? row[Table.NameColumn].Text
            : $"line {row.Line}";

    private IEnumerable<string[]> Lines()
    {
        int[] given =
        [
            .. Enumerable.Range(0, Table.Headings.Length).Where(column => Table.Headings[column].Length > 0),
        ];
        yield return
        [
            .. given.Select(column => Table.Headings[column]),
            "riskIndex",
            "standardError",
            "lower",
            "upper",
            "zone",
            "overLimit",
            "warnings",
            "error",
        ];
        foreach (var (row, (outcome, error)) in Table.Rows.Zip(results))
        {
            static string Text(double? number) => number is { } value ? Wording.Exact(value) : "";
            Estimate? risk = outcome?.RiskIndex;
            yield return
            [
                .. given.Select(column => Table.AsRead(row, column)),
                Text(risk?.Value),
                Text(risk?.StandardError),
                Text(risk?.Lower),
                Text(risk?.Upper),
                outcome is null ? "" : Wording.Keyword(outcome.Zone),
                Text(outcome?.OverLimit.Value),
                string.Join(
                    ' ',
                    outcome?.Warnings.Select(warning => Wording.Keyword(warning.Code)).Distinct() ?? []
                ),
                error ?? "",
            ];
        }
    }
}
