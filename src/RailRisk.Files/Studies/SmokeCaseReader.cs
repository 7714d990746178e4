namespace RailRisk;

/// <summary>Reads one [[smoke]] of an assessment. Paths in it start from the given folder.</summary>
internal sealed class SmokeCaseReader(TomlNode node, string folder)
{
    private static readonly string[] Sources = ["table", "tables", "fds_devc"];

    public SmokeCase Read(IEnumerable<Train> trains)
    {
        node.Allow([
            "fire_position_m",
            "fans",
            "train",
            "direction",
            .. Sources,
            "fds_input",
            "fds_axis",
            "fds_height_m",
            "fds_floor_m",
            "fds_across_m",
            "devices",
        ]);
        ImportedSmoke smoke = Smoke(firePosition: node.Required("fire_position_m").Number());
        bool fansRun = node.Optional("fans")?.OneOf("off", "up", "down") is "up" or "down";
        return new(
            smoke,
            Fans: fansRun ? node.Required("fans").Keyword<Direction>() : null,
            Train: node.Optional("train")?.OneOf([.. trains.Select(train => train.Name)]),
            Direction: node.Optional("direction")?.Keyword<Direction>()
        );
    }

    private ImportedSmoke Smoke(double firePosition)
    {
        switch (Array.FindAll(Sources, node.Has))
        {
            case ["table"]:
                return DataFile.Open(node.Required("table").PathFrom(folder)).Smoke(firePosition);
            case ["tables"]:
                return Joined(node.Required("tables").Items(), firePosition);
            case ["fds_devc"]:
                return FdsFile.Smoke(node.Required("fds_devc").PathFrom(folder), Devices(), firePosition);
            default:
                throw node.Error($"give one of {Wording.List(Sources, "or")}.");
        }
    }

    private ImportedSmoke Joined(List<TomlNode> tables, double firePosition)
    {
        List<SmokeReading> readings = [];
        List<string> notes = [];
        foreach (TomlNode table in tables)
        {
            table.Allow("file", "quantity", "unit");
            var reading = new Reading(DataFile.Open(table.Required("file").PathFrom(folder)).Sheet, new());
            readings.AddRange(
                SmokeTable.Readings(
                    reading,
                    table.Required("quantity").Keyword<SmokeQuantity>(),
                    table.Required("unit").Text()
                )
            );
            notes.AddRange(
                reading.ToOrigin().Notes.Select(note => $"{table.Required("file").Text()}: {note}")
            );
        }

        DataOrigin origin = DataOrigin.None with { Notes = notes.Freeze() };
        return node.Blame(() => new ImportedSmoke(readings, firePosition, origin, devices: [], warnings: []));
    }

    private FdsOptions WherePeopleAre() =>
        new()
        {
            Axis = node.Optional("fds_axis")?.OneOf("x", "y", "z")[0],
            Height = node.Optional("fds_height_m")?.Number() ?? new FdsOptions().Height,
            Floor = node.Optional("fds_floor_m")?.Number(),
            Across = node.Optional("fds_across_m")?.Number(),
        };

    private IEnumerable<FdsDevice> Devices() =>
        (node.Optional("devices"), node.Optional("fds_input")) switch
        {
            ({ } listed, null) => listed.Entries().Select(entry => Device(entry.Key, entry.Value)),
            (null, { } input) => FdsFile.DevicesFor(input.PathFrom(folder), WherePeopleAre()),
            _ => throw node.Error("the CSV file has no positions. Give either fds_input or devices."),
        };

    private static FdsDevice Device(string name, TomlNode device)
    {
        device.Allow("quantity", "position_m");
        return new(
            name,
            device.Required("quantity").Keyword<SmokeQuantity>(),
            device.Required("position_m").Number()
        );
    }
}
