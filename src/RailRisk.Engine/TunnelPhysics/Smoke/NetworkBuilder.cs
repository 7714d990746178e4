namespace RailRisk;

/// <summary>
/// The network of one fire in a tunnel. Its bore is named "bore"; of two, "up bore" and "down bore". The
/// others are named like "shaft 1 of up bore" and "cross-passage 3".
/// </summary>
internal sealed class NetworkBuilder(TunnelFire fire)
{
    private readonly Tunnel tunnel = fire.Tunnel;
    private readonly List<Duct> sideDucts = [];
    private readonly List<Portal> portals = [];
    private readonly List<Equipment> equipment = [];

    private Direction[] Bores => tunnel.Bores == 1 ? [fire.Bore] : [Direction.Up, Direction.Down];

    public static string BoreName(Tunnel tunnel, Direction bore) =>
        tunnel.Bores == 1 ? "bore" : $"{Wording.Keyword(bore)} bore";

    /// <param name="tunnel">The tunnel.</param>
    /// <param name="shaft">Its place in the tunnel's list, from 0.</param>
    /// <param name="bore">The bore at its foot.</param>
    public static string ShaftName(Tunnel tunnel, int shaft, Direction bore) =>
        tunnel.Bores == 1 ? $"shaft {shaft + 1}" : $"shaft {shaft + 1} of {BoreName(tunnel, bore)}";

    public AirNetwork Build()
    {
        TunnelCheck.All(tunnel);
        Require.Within(fire.Position, 0, tunnel.Length, "The fire's position", "m");
        FrozenList<Stretch> stretches = BoreBuilder.StretchesOf(tunnel);
        (int Number, double Position)[] passages = AddPassages();
        Duct[] bores = [.. Bores.Select(bore => BoreOf(bore, stretches, passages))];
        string burning = BoreName(tunnel, fire.Bore);
        return new()
        {
            Ducts = [.. bores, .. sideDucts],
            Portals = portals,
            Equipment = [.. equipment, .. FanPlan.Of(fire)],
            Trains = fire.Train is { } train
                ? [PistonWind.RunOf(train, tunnel, fire.Position, burning), .. fire.OtherTrains]
                : fire.OtherTrains,
            Fire = new(burning, fire.Position, fire.Fire) { Fuel = fire.Fuel },
            Wall = tunnel.Wall,
            AmbientTemperature = tunnel.AmbientTemperature,
            IsFullyMixed = fire.SmokeModel == SmokeModel.Mixed,
            Resolution = fire.Resolution,
        };
    }

    private static string PassageNode(int number, Direction bore) =>
        $"cross-passage {number}, {Wording.Keyword(bore)} end";

    /// <summary>
    /// The weather's pressure is shared evenly, so the tops of shafts have the mean of the two portals'.
    /// </summary>
    private Duct BoreOf(
        Direction bore,
        FrozenList<Stretch> stretches,
        (int Number, double Position)[] passages
    )
    {
        string name = BoreName(tunnel, bore);
        var start = new Portal($"{name}, start") { Pressure = tunnel.PortalPressure / 2 };
        var end = new Portal($"{name}, end") { Pressure = -tunnel.PortalPressure / 2 };
        portals.AddRange(start, end);

        List<Joint> joints =
        [
            .. passages.Select(passage => new Joint(PassageNode(passage.Number, bore), passage.Position)),
        ];
        foreach (
            var (index, shaft) in tunnel.Shafts.Index().Where(shaft => (shaft.Item.Bore ?? bore) == bore)
        )
        {
            Duct duct = ShaftOf(shaft, ShaftName(tunnel, index, bore));
            sideDucts.Add(duct);
            portals.Add(new(duct.To));
            joints.Add(new(duct.From, shaft.Position));
        }

        if (
            bore == fire.Bore
            && fire.Fans is { } fans
            && tunnel.RescuePointAt(fire.Position) is { Extraction: > 0 } point
        )
        {
            joints.Add(AddExtraction(point, fans));
        }

        return new(name, start.Node, end.Node, stretches) { Joints = joints, Grading = GradingOf(bore) };
    }

    /// <summary>
    /// Of two bores, people leave by the passages near the fire, and smoke gets into the safe bore only
    /// through those. So cells may grow beyond them (assumed).
    /// </summary>
    private Grading GradingOf(Direction bore)
    {
        const double LeastReach = 800;
        if (tunnel.Bores == 1)
        {
            return Grading.Even;
        }

        double[] waysOut = tunnel.WaysOut();
        double longestWalk = waysOut.Zip(waysOut.Skip(1), (from, to) => to - from).Max();
        double farthestDoor = fire.OpenedPassages()
            .Select(position => Math.Abs(position - fire.Position))
            .Append(100)
            .Max();
        return bore == fire.Bore
            ? new(fire.Position, Math.Max(LeastReach, 2 * longestWalk), MostGrowth: 5)
            : new(fire.Position, farthestDoor, MostGrowth: 15);
    }

    /// <summary>The damper above the fire opens, and its duct is wide enough for 10 m/s (assumed).</summary>
    private Joint AddExtraction(RescuePoint point, Fans fans)
    {
        const double DuctSpeed = 10;
        const double DuctLength = 40;
        const double Instant = 1e-3;
        Duct duct = ShaftOf(
            new(fire.Position, Math.Max(point.Extraction / DuctSpeed, 1), DuctLength),
            "extraction"
        );
        double start = Math.Max(fire.DetectionTime + fans.Delay, Instant);
        sideDucts.Add(duct);
        portals.Add(new(duct.To));
        equipment.Add(
            new ImposedFlow(duct.Name, 0, [0, start, start + fans.RampTime], [0, 0, point.Extraction])
        );
        return new(duct.From, fire.Position);
    }

    private static Duct ShaftOf(Shaft shaft, string name)
    {
        double diameter = Math.Sqrt(4 * shaft.Area / Math.PI);
        var round = new CrossSection(shaft.Area, diameter) { Perimeter = Math.PI * diameter };
        var upright = new Stretch(shaft.Height, round)
        {
            Slope = 1000,
            EndLoss = new(shaft.Loss, shaft.Loss),
        };
        return new(name, $"{name}, foot", $"{name}, top", [upright]);
    }

    /// <summary>A passage whose door stays shut and does not leak is left out.</summary>
    private (int Number, double Position)[] AddPassages()
    {
        if (tunnel.Bores == 1)
        {
            return [];
        }

        CrossPassage passage = tunnel.CrossPassages;
        var stretch = new Stretch(passage.Length, new(passage.Area, passage.Height));
        double[] opened = fire.OpenedPassages();
        List<(int, double)> built = [];
        foreach (var (index, position) in tunnel.WaysOut()[1..^1].Index())
        {
            bool opens = opened.Contains(position);
            if (opens || passage.LeakageArea > 0)
            {
                int number = index + 1;
                var duct = new Duct(
                    $"cross-passage {number}",
                    PassageNode(number, Direction.Up),
                    PassageNode(number, Direction.Down),
                    [stretch]
                );
                sideDucts.Add(duct);
                equipment.Add(DoorOf(duct, opens));
                built.Add((number, position));
            }
        }

        return [.. built];
    }

    /// <summary>It stands at the end by the fire.</summary>
    private Door DoorOf(Duct passage, bool opens) =>
        new(passage.Name, fire.Bore == Direction.Up ? 0 : passage.Length)
        {
            Width = tunnel.ExitWidth,
            Height = tunnel.CrossPassages.DoorHeight,
            LeakageArea = tunnel.CrossPassages.LeakageArea,
            Opens = opens
                ? Math.Min(fire.DetectionTime + tunnel.CrossPassages.OpeningDelay, Clock.Longest)
                : null,
        };
}
