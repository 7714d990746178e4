using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Reads smoke from a plain table.</summary>
public static partial class SmokeTable
{
    /// <summary>
    /// Smoke from a table with a row for each time and position, and headings such as "Time (s)", "Position
    /// (m)", "Temperature (°C)" and "CO (ppm)".
    /// </summary>
    /// <param name="file">The table.</param>
    /// <param name="firePosition">Where the fire is on the table's own axis, in m.</param>
    public static ImportedSmoke Smoke(this DataFile file, double firePosition)
    {
        Sheet sheet = file.Sheet;
        int time = TimeColumn(sheet);
        int position = sheet.Find("position", "distance", "x", "chainage", "위치", "거리")
            ?? throw sheet.Place.Error(
                $"there is no column of positions among {sheet.ListAll()}. "
                    + "Name one 'Position (m)'; or, with positions as headings, read it with Readings."
            );
        double[] times = SmokeUnits.Seconds(sheet, time);
        double[] positions = SmokeUnits.Scaled(sheet, position, ("m", 1), ("km", 1000));
        int[][] places =
        [
            .. Enumerable
                .Range(0, times.Length)
                .OrderBy(row => times[row])
                .GroupBy(row => positions[row])
                .Select(rows => rows.ToArray()),
        ];
        SmokeReading[] readings =
        [
            .. Enumerable
                .Range(0, sheet.Names.Length)
                .SelectMany(column =>
                {
                    var (name, unit) = SmokeUnits.Heading(sheet, column);
                    if (SmokeUnits.QuantityOf(name) is not { } quantity)
                    {
                        return [];
                    }

                    double[] values = Array.ConvertAll(
                        sheet.Numbers(column),
                        SmokeUnits.Converter(quantity, unit, sheet.Place, sheet.Names[column])
                    );
                    return places.Select(rows => new SmokeReading(
                        quantity,
                        positions[rows[0]],
                        [.. rows.Select(row => times[row])],
                        [.. rows.Select(row => values[row])]
                    ));
                }),
        ];
        return readings.Length > 0
            ? sheet.Place.Blame(() => new ImportedSmoke(readings, firePosition))
            : throw sheet.Place.Error(
                "no column is known as smoke. "
                    + "Name them Temperature, CO, CO2, O2, HCN, Soot, Visibility or Radiation, "
                    + "each with its unit in brackets."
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
    )
    {
        Sheet sheet = file.Sheet;
        int time = TimeColumn(sheet);
        double[] times = SmokeUnits.Seconds(sheet, time);
        Converter<double, double> convert = SmokeUnits.Converter(
            quantity,
            unit,
            sheet.Place,
            Wording.Keyword(quantity)
        );
        return sheet
            .ValueColumns.Where(column => column != time)
            .Select(column =>
                PositionHeading().Match(sheet.Names[column]) is { Success: true } heading
                    ? new SmokeReading(
                        quantity,
                        sheet.Reader(column).Read(new(heading.Groups[1].Value), sheet.Place),
                        times,
                        Array.ConvertAll(sheet.Numbers(column), convert)
                    )
                    : throw sheet.Place.Error(
                        $"the heading '{Wording.Excerpt(sheet.Names[column])}' is not a position. "
                            + "Give each as a number of metres, such as 250."
                    )
            )
            .Freeze();
    }

    internal static int TimeColumn(Sheet sheet) =>
        sheet.Find("time", "시간")
        ?? sheet.Find("t")
        ?? throw sheet.Place.Error(
            $"there is no column of times among {sheet.ListAll()}. Name one 'Time (s)'."
        );

    [GeneratedRegex(
        $@"^(?:x ?=? ?)?({CellText.Number}) ?m?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PositionHeading();
}
