namespace RailRisk;

/// <summary>Decides what a table's rows are, and has them read as that.</summary>
internal static class ObservationReader
{
    public static string KindOption => TableOptions.Mention("kind", "Kind");

    public static Observations Read(Sheet sheet, TableOptions options)
    {
        var reading = new Reading(sheet, options);
        var roles = new ColumnRoles(reading);
        Observations data = ReadAsItsKind(reading, roles);
        return data with { Origin = reading.ToOrigin() };
    }

    private static Observations ReadAsItsKind(Reading reading, ColumnRoles roles)
    {
        var measurements = new MeasurementReader(reading, roles);
        switch (reading.Options.Kind)
        {
            case TableKind.Measurements:
                return measurements.Values();
            case TableKind.Intervals:
                return measurements.Intervals();
            case TableKind.Durations:
                return measurements.Durations();
        }

        if (HistogramLayout.Find(reading, roles) is { } layout)
        {
            return new HistogramReader(reading, roles, layout).Read();
        }

        if (roles.Chosen is not null || !roles.HasLimits)
        {
            return measurements.Values();
        }

        if (roles.HasStartAndEnd)
        {
            string columns = reading.Sheet.List([roles.Lower!.Value, roles.Upper!.Value]);
            throw reading.Sheet.Place.Error(
                $"{columns} could be when something began and ended, "
                    + "or limits between which a value lies. "
                    + $"Say which, with {KindOption}: durations or intervals. "
                    + "To fit one column, name it with --column."
            );
        }

        return measurements.Intervals();
    }
}
