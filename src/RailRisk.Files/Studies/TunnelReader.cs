namespace RailRisk;

/// <summary>Reads the [tunnel] of an assessment. Paths in it start from the given folder.</summary>
internal sealed class TunnelReader(TomlNode node, string folder)
{
    public const string PortalPressure = "portal_pressure_pa";

    /// <summary>Its required values are always replaced by the file's.</summary>
    private static readonly Tunnel AnyTunnel = new()
    {
        Length = 1000,
        Area = 50,
        Height = 7,
    };

    private static readonly TomlForm<CrossPassage> PassageForm = new TomlForm<CrossPassage>()
        .Number("length_m", (passage, value) => passage with { Length = value })
        .Number("area_m2", (passage, value) => passage with { Area = value })
        .Number("height_m", (passage, value) => passage with { Height = value })
        .Number("door_height_m", (passage, value) => passage with { DoorHeight = value })
        .Number("leakage_area_m2", (passage, value) => passage with { LeakageArea = value })
        .Number("opening_delay_s", (passage, value) => passage with { OpeningDelay = value });

    private static readonly TomlForm<RescuePoint> RescueForm = new TomlForm<RescuePoint>()
        .Number("position_m", (point, value) => point with { Position = value })
        .Number("length_m", (point, value) => point with { Length = value })
        .Number("exit_spacing_m", (point, value) => point with { ExitSpacing = value })
        .Number("platform_width_m", (point, value) => point with { PlatformWidth = value })
        .Number("extraction_m3_s", (point, value) => point with { Extraction = value });

    private static readonly TomlForm<Shaft> ShaftForm = new TomlForm<Shaft>()
        .Number("position_m", (shaft, value) => shaft with { Position = value })
        .Number("area_m2", (shaft, value) => shaft with { Area = value })
        .Number("height_m", (shaft, value) => shaft with { Height = value })
        .Number("loss_coefficient", (shaft, value) => shaft with { Loss = value })
        .Key("bore", bore => bore.Keyword<Direction>(), (shaft, value) => shaft with { Bore = value })
        .Key("fan", ShaftFanOf, (shaft, value) => shaft with { Fan = value });

    private static readonly TomlForm<ShaftFan> ShaftFanForm = new TomlForm<ShaftFan>()
        .Key("mode", mode => mode.Keyword<ShaftFanMode>(), (fan, value) => fan with { Mode = value })
        .Number("delay_s", (fan, value) => fan with { Delay = value });

    private static readonly TomlForm<FanBank> BankForm = new TomlForm<FanBank>()
        .Number("position_m", (bank, value) => bank with { Position = value })
        .Whole("count", (bank, value) => bank with { Fans = bank.Fans with { Count = value } })
        .Number("flow_m3_s", (bank, value) => bank with { Fans = bank.Fans with { Flow = value } })
        .Number("jet_speed_m_s", (bank, value) => bank with { Fans = bank.Fans with { JetSpeed = value } })
        .Number("efficiency", (bank, value) => bank with { Fans = bank.Fans with { Efficiency = value } })
        .Number("delay_s", (bank, value) => bank with { Delay = value })
        .Key("bore", bore => bore.Keyword<Direction>(), (bank, value) => bank with { Bore = value });

    private static readonly TomlForm<CrossSection> SectionForm = new TomlForm<CrossSection>()
        .Number("area_m2", (section, value) => section with { Area = value })
        .Number("height_m", (section, value) => section with { Height = value })
        .Number("perimeter_m", (section, value) => section with { Perimeter = value })
        .Key(
            "shape",
            shape => shape.Keyword<SectionShape>(),
            (section, value) => section with { Shape = value }
        );

    /// <summary>Null unless the portal pressure is a distribution.</summary>
    public Weather? Weather() =>
        node.Optional(PortalPressure) is { Value: OrderedDictionary<string, TomlNode> } varying
            ? new(varying.Distribution())
            : null;

    public Tunnel Read()
    {
        Tunnel tunnel = AssessmentForms.Tunnel.Read(
            node,
            AnyTunnel,
            required: ["length_m", "area_m2", "height_m"]
        );
        if (node.Optional(PortalPressure) is { } pressure && Weather() is null)
        {
            double pascals = pressure.Number();
            tunnel = pressure.Blame(() => tunnel with { PortalPressure = pascals });
        }

        tunnel = WithProfile(tunnel);
        tunnel = WithEach(tunnel, "sections", SectionOf, (whole, parts) =>
            TunnelCheck.Sections(whole with { Sections = parts })
        );
        tunnel = WithEach(tunnel, "losses", ObstacleOf, (whole, parts) =>
            TunnelCheck.Obstacles(whole with { Obstacles = parts })
        );
        tunnel = WithEach(tunnel, "shafts", ShaftOf, (whole, parts) =>
            TunnelCheck.Shafts(whole with { Shafts = parts })
        );
        tunnel = WithEach(tunnel, "jet_fans", BankOf, (whole, parts) =>
            TunnelCheck.JetFans(whole with { JetFans = parts })
        );
        tunnel = WithEach(tunnel, "rescue_points", RescuePointOf, (whole, parts) =>
            TunnelCheck.RescuePoints(whole with { RescuePoints = parts })
        );
        CrossPassage passages = PassageForm.Read(node.Section("cross_passages"), new());
        return (node.Optional("cross_passages") ?? node).Blame(() =>
            TunnelCheck.Passages(tunnel with { CrossPassages = passages })
        );
    }

    private static SectionChange SectionOf(TomlNode item)
    {
        CrossSection section = SectionForm.Read(
            item,
            new(50, 7),
            required: ["from_m", "to_m", "area_m2", "height_m"]
        );
        return new(item.Required("from_m").Number(), item.Required("to_m").Number(), section);
    }

    private static Obstacle ObstacleOf(TomlNode item)
    {
        StudyKeys.Assessment.Allow(item);
        return new(item.Required("position_m").Number(), item.Required("loss_coefficient").Number());
    }

    private static Shaft ShaftOf(TomlNode item) =>
        ShaftForm.Read(item, new(0, 0, 0), required: ["position_m", "area_m2", "height_m"]);

    private static RescuePoint RescuePointOf(TomlNode item) =>
        RescueForm.Read(item, new(0), required: ["position_m"]);

    private static FanBank BankOf(TomlNode item) =>
        BankForm.Read(item, new(0, new(1)), required: ["position_m", "count"]);

    private static ShaftFan ShaftFanOf(TomlNode fan)
    {
        const string Flows = "flows_m3_s";
        const string Pressures = "pressures_pa";
        ShaftFan withNoCurve = ShaftFanForm.Read(fan, new(FanCurve.Flat(0)));
        double[] flows = fan.Required(Flows).Numbers();
        double[] pressures = fan.Required(Pressures).Numbers();
        return fan.Blame(() => withNoCurve with { Curve = new(flows, pressures) });
    }

    private Tunnel WithProfile(Tunnel tunnel)
    {
        if (node.Optional("profile") is not { } profile)
        {
            return tunnel;
        }

        if (node.Has("slope_per_mille"))
        {
            throw profile.Error("slope_per_mille is also given. Keep one.");
        }

        IReadOnlyList<Gradient> gradients = new ProfileReader(profile, folder).Read(tunnel.Length);
        return profile.Blame(() => TunnelCheck.Profile(tunnel with { Profile = gradients }));
    }

    /// <summary>Each part is checked alone first, so that a fault names its own line.</summary>
    private Tunnel WithEach<T>(
        Tunnel tunnel,
        string key,
        Func<TomlNode, T> read,
        Func<Tunnel, T[], Tunnel> fit
    )
    {
        T Checked(TomlNode item)
        {
            T part = read(item);
            item.Blame(() => fit(tunnel, [part]));
            return part;
        }

        T[] parts = [.. node.OptionalItems(key).Select(Checked)];
        return node.Optional(key)?.Blame(() => fit(tunnel, parts)) ?? tunnel;
    }
}
