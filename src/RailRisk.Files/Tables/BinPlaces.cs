namespace RailRisk;

/// <summary>Reads the limits of each row's bin.</summary>
internal sealed class BinPlaces
{
    private const double Open = double.PositiveInfinity;

    private readonly Reading reading;
    private readonly Sheet sheet;
    private readonly HistogramLayout layout;
    private readonly ColumnReader places;

    public BinPlaces(Reading reading, HistogramLayout layout)
    {
        this.reading = reading;
        this.layout = layout;
        sheet = reading.Sheet;
        places =
            layout.Form == BinForm.Limits
                ? reading.Limits(layout.Places[0], layout.Places[1])
                : reading.Amounts(Column, $"the bins' {Wording.Words(layout.Form)}");
    }

    /// <summary>The heading of a lower limit names no quantity, but may have its unit.</summary>
    public string Name =>
        layout.Form == BinForm.Limits ? Wording.WithUnit("Value", places.KnownUnit) : places.Label;

    private int Column => layout.Places[0];

    /// <summary>As Excel's histogram tool writes: upper limits, then "More".</summary>
    public static bool IsMore(Field cell) => cell.Text is "More" or "기타";

    public (double Lower, double Upper)[] Of(List<Row> rows) =>
        layout.Form switch
        {
            BinForm.Limits => [.. rows.Select(row => places.Range(row) ?? places.Limits(row))],
            BinForm.Labels => [.. rows.Select(row => places.Range(row) ?? throw NoLabel(row))],
            _ => FromPositions(rows),
        };

    private InvalidInputException NoLabel(Row row)
    {
        // A spreadsheet's day numbers for the years 1927 to 2064.
        string text = row[Column].Text;
        bool wasDate =
            CellText.IsDate(row[Column])
            || (text.Length == 5 && text.All(char.IsAsciiDigit) && text[0] < '6');
        return sheet
            .PlaceOf(row)
            .Error(
                wasDate
                    ? $"the bin '{text}' is a date. "
                        + "A spreadsheet turns labels such as 1-5 into dates: "
                        + "format the column as text and type them again, or write 1~5."
                    : $"'{Wording.Excerpt(text)}' is not the label of a bin. "
                        + "Write it like 0-60, 0~60, <60 or 900+."
            );
    }

    private (double Lower, double Upper)[] FromPositions(List<Row> rows)
    {
        double[] positions =
        [
            .. rows.Select(row => row == rows[^1] && IsMore(row[Column]) ? Open : places.Read(row)),
        ];
        double[] sorted = [.. positions.Order()];
        var (edges, meaning) = layout.Form switch
        {
            BinForm.LowerLimits => ([.. sorted, Open], "lower limits of bins, the last open"),
            BinForm.UpperLimits => ([-Open, .. sorted], "upper limits of bins, the first open"),
            _ => (
                AroundCentres(sorted, centre => rows[Array.IndexOf(positions, centre)]),
                "centres of equal bins"
            ),
        };
        reading.Note($"'{sheet.Names[Column]}' is taken as the {meaning}.");
        return
        [
            .. positions
                .Select(position => Sorted.CountBelow(sorted, position))
                .Select(bin => (edges[bin], edges[bin + 1])),
        ];
    }

    private double[] AroundCentres(double[] centres, Func<double, Row> rowOf)
    {
        double[] gaps = [.. centres.Zip(centres.Skip(1), (from, to) => to - from).DefaultIfEmpty(0)];
        int uneven = Array.FindIndex(gaps, gap => !(gap > 0) || Math.Abs(gap - gaps[0]) > 0.02 * gap);
        if (uneven >= 0)
        {
            Row row = rowOf(centres[Math.Min(uneven + 1, centres.Length - 1)]);
            throw sheet
                .PlaceOf(row)
                .Error(
                    "the centres are not evenly spaced, so the bins' limits are unknown. "
                        + "Add any empty bins with a count of 0, or give the columns lower, "
                        + "upper and count. If these are values and not bins, "
                        + $"give {ObservationReader.KindOption} as measurements."
                );
        }

        double width = gaps.Average();
        return [.. Enumerable.Range(0, centres.Length + 1).Select(edge => centres[0] + (edge - 0.5) * width)];
    }
}
