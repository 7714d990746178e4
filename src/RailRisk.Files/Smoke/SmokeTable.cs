using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Reads smoke from a plain table.</summary>
public static partial class SmokeTable
{
    private static readonly HashSet<string> PositionWords = CellText.Words(
        "position|distance|x|chainage|위치|거리"
    );

    /// <summary>
    /// Smoke from a table with a row for each time and position, and headings such as "Time (s)", "Position
    /// (m)", "Temperature (°C)" and "CO (ppm)".
    /// </summary>
    /// <param name="file">The table.</param>
    /// <param name="firePosition">Where the fire is on the table's own axis, in m.</param>
    public static ImportedSmoke Smoke(this DataFile file, double firePosition)
    {
        Sheet sheet = file.Sheet;
        var reading = new Reading(sheet, new());
        int time = TimeColumn(sheet);
        int position = sheet.Find(PositionWords)
            ?? throw sheet.Place.Error(
                $"there is no column of positions among {sheet.List(sheet.Columns)}. "
                    + "Name one 'Position (m)'; or, with positions as headings, read it with Readings."
            );
        double[] times = SmokeUnits.Seconds(reading, time);
        double[] positions = SmokeUnits.Scaled(reading, position, "positions", ("m", 1), ("km", 1000));
        IEnumerable<int> rowsByTime = Enumerable.Range(0, times.Length).OrderBy(row => times[row]);
        int[][] places = [.. rowsByTime.GroupBy(row => positions[row]).Select(rows => rows.ToArray())];

        List<SmokeReading> readings = [];
        foreach (int column in sheet.Columns)
        {
            if (SmokeUnits.QuantityOf(SmokeUnits.Heading(sheet, column).Name) is not { } quantity)
            {
                continue;
            }

            var (written, unit) = SmokeUnits.AsWritten(reading, column, Wording.Words(quantity));
            double[] values = Array.ConvertAll(
                written,
                SmokeUnits.Converter(quantity, unit, sheet.Place, sheet.Names[column])
            );
            readings.AddRange(
                places.Select(rows => new SmokeReading(
                    quantity,
                    positions[rows[0]],
                    [.. rows.Select(row => times[row])],
                    [.. rows.Select(row => values[row])]
                ))
            );
        }

        if (readings.Count == 0)
        {
            throw sheet.Place.Error(
                "no column is known as smoke. "
                    + "Name them Temperature, CO, CO2, O2, HCN, Soot, Visibility or Radiation, "
                    + "each with its unit in brackets."
            );
        }

        return sheet.Place.Blame(() =>
            new ImportedSmoke(readings, firePosition, reading.ToOrigin(), devices: [], warnings: [])
        );
    }

    /// <summary>
    /// One quantity from a table with a row for each time and a column for each position, in m. Join several
    /// in an <see cref="ImportedSmoke"/>.
    /// </summary>
    /// <param name="file">The table.</param>
    /// <param name="quantity">What it holds.</param>
    /// <param name="unit">Its unit, such as "ppm", "%", "mol/mol", "C" or "mg/m3".</param>
    public static IReadOnlyList<SmokeReading> Readings(
        this DataFile file,
        SmokeQuantity quantity,
        string unit
    ) => Readings(new Reading(file.Sheet, new()), quantity, unit);

    internal static IReadOnlyList<SmokeReading> Readings(Reading reading, SmokeQuantity quantity, string unit)
    {
        Sheet sheet = reading.Sheet;
        int time = TimeColumn(sheet);
        double[] times = SmokeUnits.Seconds(reading, time);

        SmokeReading ReadColumn(int column)
        {
            if (PositionHeading().Match(sheet.Names[column]) is not { Success: true } heading)
            {
                throw sheet.Place.Error(
                    $"the heading '{Wording.Excerpt(sheet.Names[column])}' is not a position. "
                        + "Give each as a number of metres, such as 250."
                );
            }

            double position = sheet.NumbersOf(column).Read(new(heading.Groups[1].Value), sheet.Place).Value;
            ColumnReader cells = reading.Amounts(column, Wording.Words(quantity));
            string ownUnit = cells.Unit.Length > 0 ? cells.Unit : unit;
            Converter<double, double> convert = SmokeUnits.Converter(
                quantity,
                ownUnit,
                sheet.Place,
                Wording.Keyword(quantity)
            );
            return new(quantity, position, times, Array.ConvertAll(cells.All(), convert));
        }

        return sheet.ValueColumns.Where(column => column != time).Select(ReadColumn).Freeze();
    }

    internal static int TimeColumn(Sheet sheet) =>
        sheet.Find(CellText.Words("time|시간"))
        ?? sheet.Find(
            CellText.Words("t"),
            sheet.Columns.Where(column => sheet.UnitOf(column) is not ("C" or "°C" or "K"))
        )
        ?? throw sheet.Place.Error(
            $"there is no column of times among {sheet.List(sheet.Columns)}. Name one 'Time (s)'."
        );

    [GeneratedRegex(
        $@"^(?:x ?=? ?)?({CellText.Number}) ?m?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PositionHeading();
}
