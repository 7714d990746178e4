namespace RailRisk.Tests;

/// <summary>Random fires in random tunnels and networks, each from one seed.</summary>
internal static class RandomTunnels
{
    /// <summary>With any of a profile, sections, losses, shafts, fans, two bores and a train.</summary>
    public static readonly Gen<TunnelFire> Fires = Gen.Int[0, int.MaxValue].Select(seed => FireOf(new(seed)));

    /// <summary>Ducts between random nodes at random levels, so with forks, loops and steep parts.</summary>
    public static readonly Gen<AirNetwork> Graphs = Gen.Int[0, int.MaxValue]
        .Select(seed => GraphOf(new(seed)));

    public static readonly Gen<AirNetwork> Networks = Gen.OneOf(
        Fires.Select(fire => fire.ToNetwork()),
        Graphs
    );

    /// <summary>The same fire and tunnel, seen from the other portal.</summary>
    public static TunnelFire Mirrored(TunnelFire fire) =>
        fire with
        {
            Tunnel = Mirrored(fire.Tunnel),
            Position = fire.Tunnel.Length - fire.Position,
            Bore = fire.Bore.Opposite(),
            FanDirection = fire.FanDirection.Opposite(),
            Train = fire.Train is { } train ? train with { Direction = train.Direction.Opposite() } : null,
        };

    public static Tunnel Mirrored(Tunnel tunnel)
    {
        double length = tunnel.Length;
        double[] ends = [.. tunnel.Profile.Skip(1).Select(gradient => gradient.From), length];
        return tunnel with
        {
            PortalPressure = -tunnel.PortalPressure,
            Slope = -tunnel.Slope,
            Profile =
            [
                .. tunnel
                    .Profile.Zip(ends, (gradient, end) => new Gradient(length - end, -gradient.Slope))
                    .Reverse(),
            ],
            Sections =
            [
                .. tunnel.Sections.Select(change =>
                    change with
                    {
                        From = length - change.To,
                        To = length - change.From,
                    }
                ),
            ],
            Obstacles =
            [
                .. tunnel.Obstacles.Select(obstacle =>
                    obstacle with
                    {
                        Position = length - obstacle.Position,
                    }
                ),
            ],
            Shafts =
            [
                .. tunnel.Shafts.Select(shaft =>
                    shaft with
                    {
                        Position = length - shaft.Position,
                        Bore = shaft.Bore?.Opposite(),
                    }
                ),
            ],
            JetFans =
            [
                .. tunnel.JetFans.Select(bank =>
                    bank with
                    {
                        Position = length - bank.Position,
                        Bore = bank.Bore?.Opposite(),
                    }
                ),
            ],
        };
    }

    private static double Between(this Random random, double least, double most) =>
        least + (most - least) * random.NextDouble();

    private static bool Sometimes(this Random random) => random.Next(3) == 0;

    private static Direction Way(this Random random) => random.Next(2) == 0 ? Direction.Up : Direction.Down;

    private static T[] UpTo<T>(this Random random, int most, Func<T> make) =>
        [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => make())];

    private static FanCurve CurveOf(Random random) =>
        new([0, random.Between(50, 250)], [random.Between(200, 1500), 0]);

    private static TunnelFire FireOf(Random random)
    {
        Tunnel tunnel = TunnelOf(random);
        var fans = new Fans
        {
            Delay = random.Between(0, 200),
            Reversal = random.Next(6) == 0 ? random.Between(100, 400) : null,
            SafeBorePressure = tunnel.Bores > 1 && random.Sometimes() ? random.Between(10, 80) : null,
        };
        return new()
        {
            Tunnel = tunnel,
            Position = Math.Round(random.Between(0.1, 0.9) * tunnel.Length / 10) * 10,
            Fire = DesignFire.TSquared(
                random.Between(DesignFire.Medium, DesignFire.Ultrafast),
                random.Between(5, 50)
            ),
            Train = random.Sometimes()
                ? null
                : new(random.Way(), random.Between(5, 45), random.Between(80, 400), 10),
            Fans = random.Next(2) == 0 ? fans : null,
            FanDirection = random.Way(),
            DetectionTime = random.Between(0, 200),
            SmokeModel = random.Next(5) == 0 ? SmokeModel.Mixed : SmokeModel.Layered,
        };
    }

    /// <summary>Places are round, as people give them, so that some coincide.</summary>
    private static Tunnel TunnelOf(Random random)
    {
        double length = 100 * random.Next(8, 50);
        double Place() => 50 * random.Next((int)length / 50 + 1);
        double[] slopeStarts =
        [
            .. random.UpTo(3, Place).Append(0).Where(place => place < length).Distinct().Order(),
        ];
        double hall = random.Between(0, length - 300);
        Shaft ShaftOf() =>
            new(Place(), random.Between(8, 30), random.Between(10, 200))
            {
                Fan = random.Sometimes()
                    ? new(CurveOf(random)) { Mode = (ShaftFanMode)random.Next(3) }
                    : null,
            };
        return new()
        {
            Length = length,
            Area = random.Between(35, 100),
            Height = random.Between(6, 9),
            Shape = random.Sometimes() ? SectionShape.Box : SectionShape.Arched,
            PortalPressure = random.Between(-20, 20),
            Bores = random.Next(1, 3),
            ExitSpacing = 50 * random.Next(5, 15),
            Profile = [.. slopeStarts.Select(from => new Gradient(from, random.Between(-30, 30)))],
            Sections = random.UpTo(1, () =>
                new SectionChange(
                    hall,
                    hall + random.Between(30, 300),
                    new(random.Between(30, 150), random.Between(5, 11))
                )
            ),
            Obstacles = random.UpTo(1, () => new Obstacle(Place(), random.Between(0, 3))),
            Shafts = random.UpTo(2, ShaftOf),
            JetFans = random.Sometimes()
                ? random.UpTo(3, () => new FanBank(Place(), new(random.Next(1, 8))))
                : [],
        };
    }

    private static AirNetwork GraphOf(Random random)
    {
        int nodes = random.Next(3, 9);
        double[] levels = [.. Enumerable.Range(0, nodes).Select(_ => random.Between(0, 30))];
        List<(int From, int To)> pairs =
        [
            .. Enumerable.Range(1, nodes - 1).Select(node => (random.Next(node), node)),
        ];
        pairs.AddRange(random.UpTo(3, () => (random.Next(nodes), random.Next(nodes))));

        Duct DuctOf((int From, int To) pair, int index)
        {
            double rise = levels[pair.To] - levels[pair.From];
            double length =
                Math.Abs(rise) + (random.Sometimes() ? random.Between(1, 30) : random.Between(100, 1500));
            double area = random.Between(8, 90);
            var stretch = new Stretch(length, new(area, Math.Sqrt(area))) { Slope = 1000 * rise / length };
            return new($"duct {index}", $"node {pair.From}", $"node {pair.To}", [stretch])
            {
                Start = random.Between(-500, 500),
            };
        }

        Duct[] ducts = [.. pairs.Select(DuctOf)];
        (string Duct, double Position) Place(Duct duct) =>
            (duct.Name, duct.Start + random.NextDouble() * duct.Length);
        Equipment EquipmentOf()
        {
            var (duct, position) = Place(ducts[random.Next(ducts.Length)]);
            var timing = new FanTiming
            {
                Start = random.Between(-100, 300),
                Reversal = random.Sometimes() ? 400 : null,
            };
            return random.Next(3) switch
            {
                0 => new JetFanGroup(duct, position, new(random.Next(1, 4)))
                {
                    Direction = random.Way(),
                    Timing = timing,
                },
                1 => new DuctFan(duct, position, CurveOf(random))
                {
                    Direction = random.Way(),
                    Timing = timing,
                },
                _ => new Door(duct, position)
                {
                    LeakageArea = 0.1,
                    Opens = random.Between(0, 200),
                    Shuts = random.Sometimes() ? 400 : null,
                },
            };
        }

        IEnumerable<string> ends = ducts.SelectMany(duct => (string[])[duct.From, duct.To]);
        IEnumerable<string> open = ends.CountBy(node => node)
            .Where(node => node.Value == 1)
            .Select(node => node.Key)
            .Union(["node 0"]);
        var (burning, seat) = Place(ducts[random.Next(ducts.Length)]);
        return new()
        {
            Ducts = ducts,
            Portals = [.. open.Select(node => new Portal(node) { Pressure = random.Between(-15, 15) })],
            Equipment = random.UpTo(3, EquipmentOf),
            Fire = new(burning, seat, DesignFire.TSquared(DesignFire.Ultrafast, random.Between(2, 150))),
            IsFullyMixed = random.Sometimes(),
        };
    }
}
