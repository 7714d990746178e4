using System.Text.Json.Nodes;

namespace RailRisk.Validation;

/// <summary>One run of OpenSES as a network, with what SES leaves out turned off.</summary>
internal sealed class SesNetwork(JsonNode file, JsonNode setup)
{
    /// <summary>
    /// In m/s. SES's friction factor changes a little with the speed, and is taken at this one.
    /// </summary>
    private const double UsualSpeed = 2;

    private readonly JsonNode air = file.Get("air");
    private readonly JsonNode walls = file.Get("walls");
    private readonly JsonNode[] branches = setup.Items("branches");

    public AirNetwork Build()
    {
        Duct[] ducts = [.. branches.Select(DuctOf)];
        IEnumerable<string> openNodes = ducts
            .SelectMany(duct => (string[])[duct.From, duct.To])
            .CountBy(node => node)
            .Where(node => node.Value == 1)
            .Select(node => node.Key);
        IEnumerable<Equipment> ductFans = branches
            .Zip(ducts)
            .Where(pair => pair.First["fan"] is not null)
            .Select(pair => FanOf(pair.First.Get("fan"), pair.Second, openNodes));
        return new()
        {
            Ducts = ducts,

            // The stretches state the losses at the portals.
            Portals = [.. openNodes.Select(node => new Portal(node) { EntryLoss = 0, ExitLoss = 0 })],
            HasTeeLosses = (string?)setup["junctions"] == "ses-tee",
            Equipment = [.. setup.Items("jet_fans").Select(JetFansOf), .. ductFans],
            Trains = [.. setup.Items("trains").Select(train => TrainOf(train, ducts))],
            Fire = setup["fire"] is { } fire ? FireOf(fire) : null,
            AmbientTemperature = air.Number("temperature_c"),
            Wall = WallOf(),
            SmokeEmissivity = walls.Number("gas_emissivity"),
            IsFullyMixed = true,
            Resolution = new() { CellLength = 10, TimeStep = 2 },
        };
    }

    private static LocalLoss LossOf(JsonNode stretch, string key) =>
        stretch[key] is null ? default : new(stretch.Numbers(key)[0], stretch.Numbers(key)[1]);

    private static JetFanGroup JetFansOf(JsonNode group)
    {
        double jetSpeed = group.Number("jet_speed_m_s");
        var fans = new JetFans((int)group.Number("count"))
        {
            Flow = group.Number("flow_each_m3_s"),
            JetSpeed = Math.Abs(jetSpeed),
            Efficiency = group.Number("efficiency"),
        };
        return new(group.Text("branch"), group.Number("position_m"), fans)
        {
            Direction = jetSpeed > 0 ? Direction.Up : Direction.Down,
            Timing = new() { Start = group.Number("start_s"), RunUp = 0 },
            IsWeakenedByHeat = false,
        };
    }

    private static DuctFan FanOf(JsonNode fan, Duct duct, IEnumerable<string> openNodes)
    {
        bool leadsOut = !openNodes.Contains(duct.From);
        bool extracts = fan.Text("direction") == "extract";
        var curve = new FanCurve(fan.Numbers("curve_flow_m3_s"), fan.Numbers("curve_total_pressure_pa"));
        return new(duct.Name, duct.Start + duct.Length / 2, curve)
        {
            Direction = extracts == leadsOut ? Direction.Up : Direction.Down,
            Timing = new() { Start = fan.Number("start_s"), RunUp = fan.Number("run_up_s") },
            IsWeakenedByHeat = false,
        };
    }

    /// <summary>Negative speeds take a train backwards along its route.</summary>
    private static TrainRun TrainOf(JsonNode train, Duct[] ducts)
    {
        double[] speeds = train.Numbers("speeds_m_s");
        Duct[] route =
        [
            .. train.Items("route").Select(name => ducts.Single(duct => duct.Name == (string)name!)),
        ];
        if (speeds.Any(speed => speed < 0) && route[0].Start < route[^1].Start)
        {
            Array.Reverse(route);
        }

        bool goesUp =
            route.Length > 1
                ? route[0].To == route[1].From || route[0].To == route[1].To
                : speeds.All(speed => speed >= 0);
        return new()
        {
            Route = [.. route.Select(duct => duct.Name)],
            Direction = goesUp ? Direction.Up : Direction.Down,
            NosePosition = train.Number("nose_at_start_m"),
            Times = train.Numbers("times_s"),
            Speeds = [.. speeds.Select(Math.Abs)],
            Length = train.Number("length_m"),
            Area = train.Number("area_m2"),
            Perimeter = train.Number("perimeter_m"),
            SkinFriction = train.Number("skin_friction_darcy"),
            NoseDrag = train.Number("nose_drag_coefficient"),
        };
    }

    private static NetworkFire FireOf(JsonNode fire)
    {
        const double Instant = 1e-3;
        double start = fire.Number("start_s");
        double full = start + Math.Max(fire.Number("ramp_s"), Instant);
        DesignFire heat = DesignFire.Tabulated([start, full], [0, fire.Number("heat_to_gas_mw")]);
        return new(fire.Text("branch"), fire.Number("position_m"), heat)
        {
            Fuel = new() { ConvectiveFraction = 1 },
            IsLimitedByOxygen = false,
        };
    }

    private WallMaterial WallOf()
    {
        var usual = new WallMaterial();
        double conductivity = walls.Number("conductivity_w_m_k");
        double heatCapacity = conductivity / walls.Number("diffusivity_m2_s");
        return usual with { Conductivity = conductivity, SpecificHeat = heatCapacity / usual.Density };
    }

    private Duct DuctOf(JsonNode branch) =>
        new(
            branch.Text("name"),
            branch.Text("from"),
            branch.Text("to"),
            [.. branch.Items("stretches").Select(StretchOf)]
        )
        {
            Start = branch.Number("start_m"),
        };

    private Stretch StretchOf(JsonNode stretch)
    {
        // The height plays no part in fully mixed air.
        double area = stretch.Number("area_m2");
        var section = new CrossSection(area, Math.Sqrt(area)) { Perimeter = stretch.Number("perimeter_m") };
        bool hasFriction = (string?)stretch["wall_friction"] != "none";
        return new(stretch.Number("length_m"), section)
        {
            Slope = stretch.Number("slope_per_mille"),
            FrictionFactor = hasFriction ? FrictionFactor(stretch.Number("roughness_m"), section) : 0,
            StartLoss = LossOf(stretch, "loss_at_start"),
            EndLoss = LossOf(stretch, "loss_at_end"),
        };
    }

    /// <summary>SES's form of Moody's formula.</summary>
    private double FrictionFactor(double roughness, CrossSection section)
    {
        double diameter = 4 * section.Area / section.Perimeter;
        double relative = roughness / diameter;
        double reynolds = UsualSpeed * diameter / air.Number("kinematic_viscosity_m2_s");
        double byRoughness = (19_000 + 16_000 * Math.Pow(20 * relative, 1.5)) * relative;
        return 0.0055 * (1 + Math.Cbrt(byRoughness + 1e6 / reynolds));
    }
}
