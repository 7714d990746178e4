namespace RailRisk;

/// <summary>Tables of how a user's files were read.</summary>
public static class ImportViews
{
    /// <summary>Every FDS device with what became of it; or, for smoke from a table, every column.</summary>
    public static Table ToTable(this ImportedSmoke smoke)
    {
        string title = $"The imported smoke of the fire at {Wording.Rounded(smoke.FirePosition)} m";
        if (smoke.Devices.Count == 0)
        {
            return Table
                .From(smoke.Origin.Columns, title)
                .Column("Column", column => column.Heading)
                .Column("Read as", column => column.Role ?? "not used")
                .WithNotes(smoke.Origin.Notes)
                .Warn(smoke.CodedWarnings);
        }

        // The first note lists the columns, as this table does.
        return Table
            .From(
                smoke.Devices,
                $"{title}: {smoke.Devices.Count(device => device.IsUsed)} of "
                    + $"{Wording.Count(smoke.Devices.Count, "device")} used"
            )
            .Column("Device", device => device.Name)
            .Column("Quantity", device => device.Quantity is { } quantity ? Wording.Words(quantity) : "")
            .Column("Position (m)", device => device.Position)
            .Column("Height (m)", device => device.Height)
            .Column("Use", Describe)
            .WithNotes(smoke.Origin.Notes.Skip(1))
            .Warn(smoke.CodedWarnings);
    }

    /// <summary>One for each smoke that was read from a file.</summary>
    internal static IEnumerable<Table> ImportTables(this AssessmentStudy study) =>
        study.Smoke.SelectMany(one => ImportTables(one.Smoke));

    internal static IEnumerable<Table> ImportTables(this SmokeField smoke) =>
        smoke is ImportedSmoke { Origin.Notes.Count: > 0 } imported ? [imported.ToTable()] : [];

    private static string Describe(DeviceUse device)
    {
        if (!device.IsUsed)
        {
            return $"skipped: {device.Reason}";
        }

        return device.Reason.Length > 0 ? $"used, though {device.Reason}" : "used";
    }
}
