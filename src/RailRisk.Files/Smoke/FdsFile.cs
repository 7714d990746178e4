using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>A device of an FDS run.</summary>
/// <param name="Name">Its ID, which heads its column.</param>
/// <param name="Quantity">What it measures. A visibility or an extinction counts as soot.</param>
/// <param name="Position">Along the tunnel, in m.</param>
public sealed record FdsDevice(string Name, SmokeQuantity Quantity, double Position);

/// <summary>
/// Reads the output of the Fire Dynamics Simulator, versions 5 and 6. The units are taken from its first row.
/// </summary>
public static partial class FdsFile
{
    /// <summary>The fire in an _hrr.csv file. After its last time, its last value holds.</summary>
    public static DesignFire HeatRelease(string path)
    {
        Sheet sheet = DataFile.Open(path).Sheet;
        double[] times = SmokeUnits.Seconds(sheet, SmokeTable.TimeColumn(sheet));
        int column = sheet.Column("HRR");
        double[] power = SmokeUnits.Scaled(sheet, column, ("kW", 1e-3), ("MW", 1));

        // A run may start before ignition, and its rounding may dip below 0.
        int[] rows = [.. Rows(times).Where(row => times[row] >= 0)];
        return sheet.Units[column].Length == 0 && sheet.Names[column].Length == "HRR".Length
            ? throw sheet.Place.Error(
                "HRR has no unit. Keep the row of units that FDS writes, or head the column 'HRR (kW)'."
            )
            : sheet.Place.Blame(() =>
                DesignFire.Tabulated(
                    rows.Select(row => times[row]),
                    rows.Select(row => Math.Max(power[row], 0))
                )
            );
    }

    /// <summary>
    /// The smoke in a _devc.csv file. Devices of one quantity at one position are averaged.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="devices">The devices to use: your own list, or that from <see cref="Devices"/>.</param>
    /// <param name="firePosition">Where the fire is on the devices' axis, in m.</param>
    public static ImportedSmoke Smoke(string path, IEnumerable<FdsDevice> devices, double firePosition)
    {
        Sheet sheet = DataFile.Open(path).Sheet;
        double[] all = SmokeUnits.Seconds(sheet, SmokeTable.TimeColumn(sheet));
        int[] rows = Rows(all);
        double[] times = [.. rows.Select(row => all[row])];
        ILookup<string, int> columns = Enumerable
            .Range(0, sheet.Names.Length)
            .ToLookup(column => sheet.Names[column]);
        SmokeReading[] readings =
        [
            .. devices.Select(device =>
            {
                int column = columns[device.Name].ToArray() is [var only] ? only : sheet.Column(device.Name);
                double[] values = Array.ConvertAll(
                    sheet.Numbers(column),
                    SmokeUnits.Converter(device.Quantity, sheet.Units[column], sheet.Place, device.Name)
                );
                return new SmokeReading(
                    device.Quantity,
                    device.Position,
                    times,
                    [.. rows.Select(row => values[row])]
                );
            }),
        ];
        return sheet.Place.Blame(() => new ImportedSmoke(readings, firePosition));
    }

    /// <summary>
    /// The devices in an FDS input file that measure smoke at a point, or as a mean over a box. Other devices
    /// are left out.
    /// </summary>
    /// <param name="path">The .fds file, at most 50 MB.</param>
    /// <param name="axis">The one along the tunnel: 'x', 'y' or 'z'.</param>
    public static IReadOnlyList<FdsDevice> Devices(string path, char axis = 'x')
    {
        int along = "xyz".IndexOf(char.ToLowerInvariant(axis), StringComparison.Ordinal) is >= 0 and var index
            ? index
            : throw new InvalidInputException($"The axis is '{axis}'. Give x, y or z.");
        string text = InputFile.ReadText(path, 50 * InputFile.Megabyte);
        List<FdsDevice> devices = [];
        foreach (Match record in DeviceRecord().Matches(text))
        {
            ILookup<string, string> keys = Parameter()
                .Matches(record.Value)
                .ToLookup(
                    pair => pair.Groups["key"].Value.ToUpperInvariant(),
                    pair => pair.Groups["value"].Value
                );
            string Value(params string[] names) => names.SelectMany(name => keys[name]).FirstOrDefault("");
            string measure = Value("QUANTITY");
            string statistic = Value("SPATIAL_STATISTIC", "STATISTICS");
            bool isWhole =
                Value("POINTS") is not ("" or "1") && !Value("TIME_HISTORY").TrimStart('.').StartsWith('T');
            if (
                isWhole
                || (statistic.Length > 0 && !statistic.EndsWith("MEAN", StringComparison.Ordinal))
                || SmokeUnits.QuantityOf(
                    measure is "VOLUME FRACTION" or "MASS FRACTION" or "DENSITY" ? Value("SPEC_ID") : measure
                )
                    is not { } quantity
            )
            {
                continue;
            }

            double[] place =
            [
                .. Value("XYZ", "XB", "XBP")
                    .Split([',', ' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries)
                    .Select(number =>
                        double.TryParse(
                            number.Replace('D', 'E'),
                            NumberStyles.Float,
                            CultureInfo.InvariantCulture,
                            out double value
                        )
                            ? value
                            : double.NaN
                    ),
            ];
            int points = int.TryParse(Value("POINTS"), CultureInfo.InvariantCulture, out int count)
                ? count
                : 1;
            devices.AddRange(
                (place.Length, Value("ID")) switch
                {
                    (3 or 6, { Length: > 0 } name) when place.All(double.IsFinite) && points == 1 =>
                    [
                        new(
                            name,
                            quantity,
                            place.Length == 3 ? place[along] : (place[2 * along] + place[2 * along + 1]) / 2
                        ),
                    ],
                    (6, { Length: > 0 } name)
                        when place.All(double.IsFinite) && points is > 1 and <= Row.MostColumns => Steps
                        .Even(place[2 * along], place[2 * along + 1], points)
                        .Select(
                            (position, point) => new FdsDevice($"{name}-{point + 1}", quantity, position)
                        ),
                    _ => throw new Place(path, 1 + text.AsSpan(0, record.Index).Count('\n')).Error(
                        "this device has no ID, or no position that can be read. "
                            + "Give it an ID, and XYZ or XB."
                    ),
                }
            );
        }

        return devices.Count > 0
            ? devices.Freeze()
            : throw new Place(path).Error(
                "no &DEVC line measures temperature, a gas, soot, visibility or radiation. "
                    + "List the devices yourself."
            );
    }

    /// <summary>A restarted run writes some times again; the later row stands.</summary>
    private static int[] Rows(double[] times) =>
        [
            .. Enumerable
                .Range(0, times.Length)
                .Reverse()
                .DistinctBy(row => times[row])
                .OrderBy(row => times[row]),
        ];

    [GeneratedRegex(
        """^[ \t]*&DEVC\b(?>'[^']*'|"[^"]*"|[^/'"&]+)*/""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DeviceRecord();

    [GeneratedRegex(
        """\b(?<key>[A-Za-z_]+)\s*=\s*(?:'(?<value>[^']*)'|"(?<value>[^"]*)"|(?<value>\.?[TF][A-Z]*\.?|[-+.\d][-+.\dEeD]*(?:[\s,]+[-+.\d][-+.\dEeD]*)*))"""
    )]
    private static partial Regex Parameter();
}
