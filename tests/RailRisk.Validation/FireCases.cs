using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace RailRisk.Validation;

/// <summary>Predicts measured tunnel fires with layered smoke.</summary>
internal static class FireCases
{
    private const string Bore = "tunnel";
    private const double Interval = 5;

    /// <summary>
    /// The crown's drag for each velocity head that a tunnel's measured cold loss has beyond that of its bare
    /// walls and portals, in each height of length. Fitted to the Memorial Tunnel, the only one with such a
    /// loss.
    /// </summary>
    private const double CrownDragPerClutter = 23;

    public static string Predict(JsonNode cases)
    {
        var csv = new StringBuilder("test,time_s,x_m,rise_head_k,rise_ceiling_k,air_speed_m_s\n");
        foreach (JsonNode test in cases.Items("tests"))
        {
            JsonNode tunnel = cases.Get("tunnels").Get(test.Text("tunnel"));
            NetworkSmoke smoke = NetworkOf(tunnel, test).Simulate(test.Number("end_s"));
            foreach (double station in test.Numbers("stations_m"))
            {
                AppendStation(csv, smoke, tunnel, test.Text("name"), station);
            }
        }

        return csv.ToString();
    }

    public static AirNetwork NetworkOf(JsonNode tunnel, JsonNode test)
    {
        bool hasVehicles = (bool?)test["vehicles"] ?? false;
        double clutterPerHeight =
            ClutterHeads(tunnel, hasVehicles: false) * tunnel.Number("height_m") / tunnel.Number("length_m");
        double clutter = ClutterHeads(tunnel, hasVehicles);
        Stretch[] stretches = StretchesOf(tunnel, clutter, CrownDragPerClutter * clutterPerHeight);

        // The weather's pressure is what drives the first speed through the cold tunnel.
        double celsius = test.Number("air_c");
        double density = 353 / (celsius + 273.15);
        double firstSpeed = test.Number("first_speed_m_s");
        double weather = (BareHeads(tunnel) + clutter) * density * firstSpeed * Math.Abs(firstSpeed) / 2;

        JsonNode heat = test.Get("heat_release");
        JsonNode wall = tunnel.Get("wall");
        DesignFire fire = DesignFire.Tabulated(heat.Numbers("times_s"), heat.Numbers("mw"));
        return new()
        {
            Ducts = [new(Bore, "start", "end", stretches)],
            Portals = [new("start") { Pressure = weather }, new("end")],
            Fire = new(Bore, tunnel.Number("fire_position_m"), fire),
            Equipment = test["fans"] is { } fans ? [FlowOf(fans)] : [],
            AmbientTemperature = celsius,
            Wall = new()
            {
                Conductivity = wall.Number("conductivity_w_m_k"),
                Density = wall.Number("density_kg_m3"),
                SpecificHeat = wall.Number("specific_heat_j_kg_k"),
            },
            Resolution = ResolutionFor(tunnel.Number("height_m")),
        };
    }

    /// <summary>
    /// The usual cells and steps are for full size. A model tunnel gets them scaled by Froude's law.
    /// </summary>
    private static Resolution ResolutionFor(double height)
    {
        const double FullHeight = 7;
        double scale = Math.Min(height / FullHeight, 1);
        var usual = new Resolution();
        return new() { CellLength = usual.CellLength * scale, TimeStep = usual.TimeStep * Math.Sqrt(scale) };
    }

    private static ImposedFlow FlowOf(JsonNode fans)
    {
        double from = fans.Number("from_s");
        double[] times = fans.Numbers("times_s");
        double[] flows = fans.Numbers("flow_m3_s");
        int later = times.Count(time => time <= from);
        double first = flows[Math.Max(later - 1, 0)];
        if (later > 0 && later < times.Length)
        {
            double share = (from - times[later - 1]) / (times[later] - times[later - 1]);
            first = double.Lerp(first, flows[later], share);
        }

        return new(Bore, fans.Number("at_m"), [from, .. times[later..]], [first, .. flows[later..]]);
    }

    /// <summary>The bore in equal parts that share its clutter, between any rooms at its portals.</summary>
    private static Stretch[] StretchesOf(JsonNode tunnel, double clutterHeads, double crownDrag)
    {
        const int Parts = 200;
        double slope = tunnel.Number("slope_per_mille");
        Stretch[] room = tunnel["portal_rooms"] is { } rooms ? [RoomOf(rooms) with { Slope = slope }] : [];
        double length = tunnel.Number("length_m") - 2 * room.Sum(one => one.Length);

        var section = new CrossSection(tunnel.Number("area_m2"), tunnel.Number("height_m"));
        var part = new Stretch(
            length / Parts,
            section with
            {
                Perimeter = tunnel.NumberOrNull("perimeter_m") ?? section.Perimeter,
            }
        )
        {
            Slope = slope,
            CrownDrag = crownDrag,
            EndLoss = new(clutterHeads / Parts, clutterHeads / Parts),
        };
        return [.. room, .. Enumerable.Repeat(part, Parts), .. room];
    }

    private static Stretch RoomOf(JsonNode rooms) =>
        new(
            rooms.Number("length_m"),
            new(rooms.Number("area_m2"), rooms.Number("height_m")) { Shape = SectionShape.Box }
        );

    /// <summary>What a measured cold loss has beyond that of the bare tunnel, in velocity heads.</summary>
    private static double ClutterHeads(JsonNode tunnel, bool hasVehicles) =>
        tunnel["cold_loss_velocity_heads"] is { } measured
            ? Math.Max(
                measured.Number(hasVehicles ? "with_vehicles" : "without_vehicles") - BareHeads(tunnel),
                0
            )
            : 0;

    /// <summary>Of the walls and the portals, in velocity heads of the bore.</summary>
    private static double BareHeads(JsonNode tunnel)
    {
        Stretch[] stretches = StretchesOf(tunnel, clutterHeads: 0, crownDrag: 0);
        double HeadOf(Stretch stretch) => Math.Pow(tunnel.Number("area_m2") / stretch.Section.Area, 2);
        double FrictionHeads(Stretch stretch) =>
            stretch.FrictionFactor * stretch.Length * stretch.Section.Perimeter / (4 * stretch.Section.Area);

        var portal = new Portal("any");
        double atPortals = (portal.EntryLoss + portal.ExitLoss) * HeadOf(stretches[0]);
        return atPortals + stretches.Sum(stretch => FrictionHeads(stretch) * HeadOf(stretch));
    }

    private static void AppendStation(
        StringBuilder csv,
        NetworkSmoke smoke,
        JsonNode tunnel,
        string test,
        double station
    )
    {
        for (double time = 0; time <= smoke.Duration; time += Interval)
        {
            double Rise(string height) =>
                smoke.At(Bore, station, time, tunnel.Number(height)).Temperature
                - smoke.Network.AmbientTemperature;
            double speed = smoke.VolumeFlow(Bore, station, time) / tunnel.Number("area_m2");
            csv.Append(
                CultureInfo.InvariantCulture,
                $"{test},{time},{station},{Rise("head_height_m"):F3},{Rise("ceiling_height_m"):F3},{speed:F3}\n"
            );
        }
    }
}
