namespace RailRisk;

/// <summary>Reads a study of kind "assessment". Paths in it start from the given folder.</summary>
internal sealed class AssessmentReader(TomlNode root, string folder)
{
    private const string FansWork = "fans_work_probability";
    private const string AgainstAirflow = "against_airflow_probability";
    private const string Rate = "rate_per_million_train_km";

    /// <summary>Records to start from. Their required values are always replaced by the file's.</summary>
    private static readonly Tunnel AnyTunnel = new()
    {
        Length = 1000,
        Area = 50,
        Height = 7,
    };
    private static readonly Train AnyTrain = new()
    {
        Name = "",
        Cars = 1,
        People = 0,
        TrainsPerDay = 0,
        Fire = DesignFire.TSquared(1, 1),
    };

    public AssessmentStudy Read()
    {
        root.Allow([
            "format",
            "kind",
            "title",
            "tunnel",
            "trains",
            "fires",
            "fuel",
            "alarm",
            "ventilation",
            "evacuation",
            "fatality",
            "acceptance",
            "unknowns",
            "numerics",
            "smoke",
            .. FaultReader.Keys,
        ]);
        Tunnel tunnel = AssessmentForms.Tunnel.Read(
            root.Required("tunnel"),
            AnyTunnel,
            ["length_m", "area_m2", "height_m"]
        );
        Train[] trains = [.. root.Required("trains").Items().Select(Train)];
        FireEvents events = Events();
        Distribution rate = root.Required("fires")
            .Required(Rate)
            .Distribution("The fire rate", TrafficPlan.RateUnit, PhysicalRange.NotNegative);
        TomlNode alarm = root.Section("alarm");
        AssessmentStudy study = root.Required("trains")
            .Blame(() =>
                new AssessmentStudy
                {
                    Tunnel = tunnel,
                    Trains = trains,
                    FireRate = rate,
                    Events = events,
                }
            ) with
        {
            Title = root.Optional("title")?.Text() ?? "",
            Fuel = AssessmentForms.Fuel.Read(root.Section("fuel"), new()),
            Alarm =
                alarm.Optional("detector") is null || alarm.Optional("detection_time_s") is null
                    ? AssessmentForms.Alarm.Read(alarm, new())
                    : throw alarm.Error("detector and detection_time_s are both given. Keep one."),
            Fans = root.Optional("ventilation") is { } fans
                ? AssessmentForms.Fans.Read(fans, new(), others: [FansWork])
                : null,
            Evacuation = AssessmentForms.Evacuation.Read(
                root.Section("evacuation"),
                new(),
                others: [AgainstAirflow]
            ),
            Fatality = Fatality(root.Section("fatality")),
            Acceptance = CriterionReader.Read(root.Section("acceptance"), tunnel.Length),
            Unknowns = AssessmentForms.Unknowns.Read(root.Section("unknowns"), new()),
            Smoke = [.. root.Optional("smoke")?.Items().Select(node => Smoke(node, trains)) ?? []],
        };
        study = AssessmentForms.Numerics.Read(root.Section("numerics"), study);

        // What depends on several keys is checked now, while the file can still be named.
        root.Blame(() => study.ToTree().Solver);
        root.Blame(() =>
            trains.Select(train => new SmokeTransport(study.FireOf(new(train.Name, 0)), 0)).ToArray()
        );
        return study;
    }

    private static FatalityCriterion Fatality(TomlNode node)
    {
        // Both criteria's keys may stand in one file, so that --set can switch between them.
        DoseCriterion dose = AssessmentForms.Dose.Read(
            node,
            new(),
            others: ["criterion", "front_method", "front_at_exit_only"]
        );
        FrontMethod method = node.Optional("front_method")?.Keyword<FrontMethod>() ?? FrontMethod.Transport;
        var front = new FrontCriterion(method, node.Optional("front_at_exit_only")?.Boolean() ?? false);
        TomlNode? chosen = node.Entries().Keys.Any(key => key.StartsWith("front", StringComparison.Ordinal))
            ? node.Required("criterion")
            : node.Optional("criterion");
        return chosen?.OneOf("dose", "smoke-front") == "smoke-front" ? front : dose;
    }

    private FireEvents Events()
    {
        var faults = new FaultReader(root);
        Chance Read(TomlNode node) =>
            faults.Chance(node) is var chance && chance.Probability is { } probability
                ? node.Blame(() =>
                    PhysicalRanges.Require(probability, PhysicalRange.Fraction, "The probability")
                )
            : chance.Condition is not null ? chance
            : throw node.Expected("a probability");
        TomlNode fires = root.Required("fires");
        FireEvents events = new TomlForm<FireEvents>()
            .Key("detected_probability", Read, (all, value) => all with { Detected = value })
            .Key("put_out_probability", Read, (all, value) => all with { PutOut = value })
            .Key("driver_aware_probability", Read, (all, value) => all with { DriverAware = value })
            .Key("driver_aware_undetected_probability", Read, (all, value) =>
                all with
                {
                    DriverAwareUndetected = value,
                }
            )
            .Key("announcement_works_probability", Read, (all, value) =>
                all with
                {
                    AnnouncementWorks = value,
                }
            )
            .Key("stops_in_tunnel_probability", Read, (all, value) => all with { StopsInTunnel = value })
            .Read(fires, new() { PutOut = 0 }, ["put_out_probability"], [Rate, "causes", "crash_causes"]);

        OrderedDictionary<string, TomlNode> causes = fires.Section("causes").Entries();
        string[] crashes =
        [
            .. fires.Optional("crash_causes")?.Items().Select(name => name.OneOf([.. causes.Keys])) ?? [],
        ];
        events = events with
        {
            Causes =
            [
                .. causes.Select(cause => new FireCause(
                    cause.Key,
                    faults.Chance(cause.Value),
                    crashes.Contains(cause.Key)
                )),
            ],
            FansWork = root.Section("ventilation").Optional(FansWork) is { } fans
                ? Read(fans)
                : events.FansWork,
            AgainstAirflow = root.Section("evacuation").Optional(AgainstAirflow) is { } against
                ? Read(against)
                : events.AgainstAirflow,
        };
        fires
            .Optional("causes")
            ?.Blame(() =>
                new Fork(
                    "Cause",
                    "Cause",
                    [.. events.Causes.Select(cause => new Branch(cause.Name, cause.Share))]
                )
            );
        return events;
    }

    private string PathOf(TomlNode node) => Path.Combine(folder, node.Text());

    private Train Train(TomlNode node) =>
        AssessmentForms.Train.Read(
            node,
            AnyTrain,
            ["name", "cars", "people", "trains_per_day_each_way"],
            ["fire"]
        ) with
        {
            Fire = Fire(node.Required("fire")),
        };

    private DesignFire Fire(TomlNode node)
    {
        string[] spread = ["cars", "spread_time_s"];
        string[] squared = ["growth_kw_s2", "peak_mw", "hold_s", "decay_s"];
        string[] tabulated = ["times_s", "heat_release_mw"];
        string[] imported = ["fds_hrr"];
        node.Allow([.. squared, .. tabulated, .. imported, .. spread]);
        string[] form = Array.Find([imported, tabulated], keys => keys.Any(node.Entries().ContainsKey))
            ?? squared;
        node.Allow([.. form, .. spread]);
        DesignFire fire;
        if (form == squared)
        {
            double[] values =
            [
                node.Required("growth_kw_s2").Number(),
                node.Required("peak_mw").Number(),
                node.Optional("hold_s")?.Number() ?? double.PositiveInfinity,
                node.Optional("decay_s")?.Number() ?? 0,
            ];
            _ = node.Optional("decay_s") is null ? null : node.Required("hold_s");
            fire = node.Blame(() => DesignFire.TSquared(values[0], values[1], values[2], values[3]));
        }
        else if (form == tabulated)
        {
            double[][] lists = [.. tabulated.Select(key => node.Required(key).Numbers())];
            fire = node.Blame(() => DesignFire.Tabulated(lists[0], lists[1]));
        }
        else
        {
            fire = FdsFile.HeatRelease(PathOf(node.Required("fds_hrr")));
        }

        (int cars, double delay) = spread.Any(node.Entries().ContainsKey)
            ? (node.Required("cars").WholeNumber(), node.Required("spread_time_s").Number())
            : (1, 0);
        node.Blame(() => Require.Within(fire.Peak, 0, 1000, "The peak heat release", "MW"));
        return node.Blame(() => fire.Spreading(cars, delay));
    }

    private SmokeCase Smoke(TomlNode node, Train[] trains)
    {
        string[] sources = ["table", "tables", "fds_devc"];
        node.Allow([
            "fire_position_m",
            "fans",
            "train",
            "direction",
            .. sources,
            "fds_input",
            "fds_axis",
            "devices",
        ]);
        double fire = node.Required("fire_position_m").Number();
        ImportedSmoke Joined(SmokeReading[] readings) => node.Blame(() => new ImportedSmoke(readings, fire));
        ImportedSmoke smoke = sources.Where(node.Entries().ContainsKey).ToArray() switch
        {
            ["table"] => DataFile.Open(PathOf(node.Required("table"))).Smoke(fire),
            ["tables"] => Joined([.. node.Required("tables").Items().SelectMany(Readings)]),
            ["fds_devc"] => FdsFile.Smoke(PathOf(node.Required("fds_devc")), Devices(node), fire),
            _ => throw node.Error($"give one of {Wording.List(sources, "or")}."),
        };
        return new(
            smoke,
            node.Optional("fans")?.OneOf("off", "up", "down") is null or "off"
                ? null
                : node.Required("fans").Keyword<Direction>(),
            node.Optional("train")?.OneOf([.. trains.Select(train => train.Name)]),
            node.Optional("direction")?.Keyword<Direction>()
        );
    }

    private IReadOnlyList<SmokeReading> Readings(TomlNode table) =>
        DataFile
            .Open(PathOf(table.Allow("file", "quantity", "unit").Required("file")))
            .Readings(table.Required("quantity").Keyword<SmokeQuantity>(), table.Required("unit").Text());

    private IEnumerable<FdsDevice> Devices(TomlNode node) =>
        (node.Optional("devices"), node.Optional("fds_input")) switch
        {
            ({ } listed, null) => listed
                .Entries()
                .Select(device => new FdsDevice(
                    device.Key,
                    device
                        .Value.Allow("quantity", "position_m")
                        .Required("quantity")
                        .Keyword<SmokeQuantity>(),
                    device.Value.Required("position_m").Number()
                )),
            (null, { } input) => FdsFile.Devices(
                PathOf(input),
                node.Optional("fds_axis")?.OneOf("x", "y", "z")[0] ?? 'x'
            ),
            _ => throw node.Error("the CSV file has no positions. Give either fds_input or devices."),
        };
}
