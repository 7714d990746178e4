using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Tells rows of totals and statistics from rows of data whose label is the same word.</summary>
internal sealed partial class SummaryRows
{
    private static readonly HashSet<string> Totals = CellText.Words(
        "total|totals|grandtotal|sum|summe|gesamt|합계|계|총계|총합|총합계"
    );

    /// <summary>Words that name nothing else.</summary>
    private static readonly HashSet<string> Statistics = CellText.Words(
        "subtotal|mean|average|avg|median|sd|std|stdev|stddev|stdevs|stdevp|standarddeviation|variance|standarderror|stderr|minimum|maximum|iqr|skewness|kurtosis|samplesize|mittelwert|standardabweichung|소계|평균|중앙값|표준편차|분산|최소|최대|최소값|최대값|최솟값|최댓값"
    );

    /// <summary>Words that may also be a person, a direction or a group.</summary>
    private static readonly HashSet<string> Doubtful = CellText.Words(
        "min|max|n|count|range|mode|se|sem|cv|var|q1|q2|q3|개수|표본수"
    );

    private readonly List<Row> rows;
    private readonly int[] valueColumns;

    /// <summary>Each row's word, if it has one.</summary>
    private readonly Label?[] labels;

    private readonly bool[] isSummary;

    private SummaryRows(List<Row> rows, int[] valueColumns)
    {
        this.rows = rows;
        this.valueColumns = valueColumns;
        labels = [.. rows.Select(LabelOf)];
        isSummary = new bool[rows.Count];
    }

    public static (List<Row> Data, List<Row> Summaries) Split(List<Row> rows, int[] valueColumns)
    {
        var finder = new SummaryRows(rows, valueColumns);
        foreach (
            var same in Enumerable
                .Range(0, rows.Count)
                .Where(row => finder.labels[row] is { IsSure: true })
                .GroupBy(row => finder.labels[row]!)
        )
        {
            finder.MarkSureWord(same.Key, [.. same]);
        }

        finder.MarkClosingBlock();
        return (
            [.. rows.Where((_, row) => !finder.isSummary[row])],
            [.. rows.Where((_, row) => finder.isSummary[row])]
        );
    }

    public static bool IsSureWord(Field cell) => WordOf(cell) is { } word && IsSure(word);

    /// <summary>Whether a summary row is a total, or has no word to say otherwise.</summary>
    public static bool IsTotal(Row row) => LabelOf(row) is not { } label || Totals.Contains(label.Word);

    private static bool IsSure(string word) =>
        Totals.Contains(word) || Statistics.Contains(word) || Percentile().IsMatch(word);

    private static string? WordOf(Field cell) =>
        cell.Text.Length is > 0 and < 28 && cell.Kind == FieldKind.Text && !CellText.IsBare(cell)
            ? Spelling.Plain(cell.Text.Split('(')[0])
            : null;

    private static Label? LabelOf(Row row)
    {
        Label? doubtful = null;
        for (int column = 0; column < row.Fields.Length; column++)
        {
            string? word = WordOf(row[column]);
            if (word is not null && IsSure(word))
            {
                return new(column, word, IsSure: true);
            }

            doubtful ??=
                word is not null && Doubtful.Contains(word) ? new(column, word, IsSure: false) : null;
        }

        return doubtful;
    }

    private static double? NumberIn(Field cell) =>
        double.TryParse(
            cell.Text.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        )
            ? value
            : null;

    private static bool IsAbout(double? value, double expected) =>
        value is { } number && Math.Abs(number - expected) <= 1e-3 * Math.Abs(expected);

    /// <summary>
    /// A word that comes once is a summary. One that comes often is a category, unless it closes each group
    /// of rows.
    /// </summary>
    private void MarkSureWord(Label label, int[] at)
    {
        bool areSummaries =
            at.Length == 1 || (Totals.Contains(label.Word) ? AreSubtotals(at) : 3 * at.Length <= rows.Count);
        foreach (int row in at)
        {
            isSummary[row] = areSummaries;
        }
    }

    /// <summary>
    /// Whether, in some column, each is the sum of the data since the last one, or of all the data above it.
    /// </summary>
    private bool AreSubtotals(int[] at)
    {
        HashSet<int> totals = [.. at];
        bool SumsIn(int column)
        {
            double group = 0;
            double all = 0;
            for (int row = 0; row <= at[^1]; row++)
            {
                double? value = NumberIn(rows[row][column]);
                if (totals.Contains(row) && (all == 0 || !(IsAbout(value, group) || IsAbout(value, all))))
                {
                    return false;
                }

                bool isData = labels[row] is not { IsSure: true };
                all += isData ? value ?? 0 : 0;
                group = totals.Contains(row) ? 0 : group + (isData ? value ?? 0 : 0);
            }

            return true;
        }

        return valueColumns.Any(SumsIn);
    }

    /// <summary>
    /// Doubtful words count in a block that closes the table, if it also has a sure word, or one of their
    /// values is what the word says.
    /// </summary>
    private void MarkClosingBlock()
    {
        Dictionary<Label, int> uses = labels.OfType<Label>().CountBy(label => label).ToDictionary();
        int start = rows.Count;
        while (
            start > 1
            && (isSummary[start - 1] || (labels[start - 1] is { IsSure: false } label && uses[label] == 1))
        )
        {
            start--;
        }

        int[] block = [.. Enumerable.Range(start, rows.Count - start)];
        Row[] data = [.. rows.Take(start).Where((_, row) => !isSummary[row])];

        // A person called Max may stand last, just above the mean.
        int opening = Array.FindIndex(block, row => isSummary[row] || IsWhatItSays(row, data));
        foreach (int row in opening < 0 ? [] : block[opening..])
        {
            isSummary[row] = true;
        }
    }

    private bool IsWhatItSays(int row, Row[] data) =>
        valueColumns.Any(column =>
        {
            double[] values = [.. data.Select(one => NumberIn(one[column])).OfType<double>()];
            double? stated = NumberIn(rows[row][column]);
            return values.Length > 1
                && labels[row]!.Word switch
                {
                    "min" => stated == values.Min(),
                    "max" => stated == values.Max(),
                    "n" or "count" or "개수" or "표본수" => stated == values.Length,
                    "range" => IsAbout(stated, values.Max() - values.Min()),
                    _ => false,
                };
        });

    [GeneratedRegex(@"^(\d{1,2}(st|nd|rd|th)?(percentile|quartile)|(lower|upper)quartile|percentile\d\d?)$")]
    private static partial Regex Percentile();

    private sealed record Label(int Column, string Word, bool IsSure);
}
