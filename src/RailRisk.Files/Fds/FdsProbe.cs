using System.Globalization;

namespace RailRisk;

/// <summary>One point of a &amp;DEVC group, whatever it measures.</summary>
/// <param name="group">Its group.</param>
/// <param name="names">
/// What its column may be headed: releases of FDS differ in how they number the points of a line.
/// </param>
/// <param name="quantity">As written, on the device or on its &amp;PROP.</param>
/// <param name="box">Where it is; null if that cannot be read.</param>
internal sealed class FdsProbe(Namelist group, string[] names, string quantity, Box? box)
{
    public Namelist Group => group;

    public string[] Names => names;

    public Box? Box => box;

    public FdsMeasure? Measure { get; } = FdsMeasure.Of(quantity, group.Text("SPEC_ID"));

    /// <summary>Whether FDS gives it a column in the _devc.csv file.</summary>
    public bool IsWritten => group.Logical("OUTPUT") != false && !IsProfile(group);

    /// <summary>Why it is no reading of the air over time; null if it is one.</summary>
    public string? WhyNoReading
    {
        get
        {
            if (Measure is null)
            {
                return $"'{Wording.Excerpt($"{quantity} {group.Text("SPEC_ID")}".Trim())}' is not a "
                    + "quantity of the air that people breathe";
            }

            if (!IsWritten)
            {
                return IsProfile(group) ? "it is a profile with no TIME_HISTORY" : "its OUTPUT is off";
            }

            return Statistic() is { } statistic
                ? $"{Wording.Excerpt(statistic)} is a statistic, not a reading"
                : null;
        }
    }

    /// <summary>What is wrong with how it is written; null if nothing.</summary>
    public string? Flaw => group.Flaw ?? (box is null ? "it has no position that can be read" : null);

    /// <summary>Every point of every device, in the order of their columns.</summary>
    public static List<FdsProbe> AllIn(FdsInput input)
    {
        const int MostProbes = 5 * Row.MostColumns;
        ILookup<string?, Namelist> properties = input.ById("PROP");
        List<FdsProbe> probes = [];
        foreach (Namelist group in input.Groups["DEVC"])
        {
            Namelist? property = group.Text("PROP_ID") is { } id ? properties[id].FirstOrDefault() : null;
            probes.AddRange(PointsOf(group, property?.Text("QUANTITY") ?? group.Text("QUANTITY") ?? ""));
            if (probes.Count > MostProbes)
            {
                throw group.Place.Error(
                    $"there are more than the limit of {Wording.Count(MostProbes)} devices. "
                        + "List those that you need yourself."
                );
            }
        }

        return probes;
    }

    private static bool IsProfile(Namelist group) =>
        group.Number("POINTS") > 1 && group.Logical("TIME_HISTORY") != true;

    private static IEnumerable<FdsProbe> PointsOf(Namelist group, string quantity)
    {
        // FDS heads the column of a device with no ID by its quantity.
        string name = group.Text("ID") is { Length: > 0 } id ? id : quantity;
        Box? box = Box.Of(group.Numbers("XBP") ?? group.Numbers("XB"));
        Box? point = group.Numbers("XYZ") is [var x, var y, var z] ? Box.Point(x, y, z) : null;
        double count = group.Number("POINTS") ?? 1;
        if (count < 2 || count > Row.MostColumns || IsProfile(group))
        {
            bool isMean =
                SpatialStatistic(group)?.EndsWith("MEAN", StringComparison.OrdinalIgnoreCase) == true;
            return [new(group, [name], quantity, isMean ? box ?? point : point ?? box)];
        }

        int points = (int)count;
        double[]? Coordinates(int axis) =>
            group.Numbers($"POINTS_ARRAY_{"XYZ"[axis]}") is { } listed && listed.Length >= points
                ? listed
                : (box ?? point)?.Divide(axis, points);
        double[]?[] coordinates = [Coordinates(Box.X), Coordinates(Box.Y), Coordinates(Box.Z)];
        int digits = points.ToString(CultureInfo.InvariantCulture).Length;
        return Enumerable
            .Range(0, points)
            .Select(index =>
            {
                string number = (index + 1).ToString(CultureInfo.InvariantCulture);
                Box? place = coordinates is [{ } xs, { } ys, { } zs]
                    ? Box.Point(xs[index], ys[index], zs[index])
                    : null;
                return new FdsProbe(
                    group,
                    [$"{name}-{number}", $"{name}-{number.PadLeft(digits, '0')}"],
                    quantity,
                    place
                );
            });
    }

    private static string? SpatialStatistic(Namelist group) =>
        group.Text("SPATIAL_STATISTIC") ?? group.Text("STATISTICS");

    /// <summary>A mean over a box, and the mean since the last output, stand for readings.</summary>
    private string? Statistic()
    {
        string? spatial = SpatialStatistic(group)?.ToUpperInvariant();
        string? temporal = group.Text("TEMPORAL_STATISTIC")?.ToUpperInvariant();
        bool isAtPlace =
            spatial is null or "NULL" or "INTERPOLATION"
            || spatial.EndsWith("MEAN", StringComparison.Ordinal);
        bool isAtTime = temporal is null or "NULL" or "INSTANT VALUE" or "TIME AVERAGE" or "SMOOTHED";
        if (!isAtPlace)
        {
            return spatial;
        }

        return isAtTime ? null : temporal;
    }
}
