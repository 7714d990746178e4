namespace RailRisk;

/// <summary>A tunnel and its smoke, seen from the side.</summary>
public static class TunnelViews
{
    /// <summary>In m. A height past the crown reads as the crown.</summary>
    private const double AboveAnyCrown = 100;

    /// <summary>The long section: profile, bores, shafts, fans and exits.</summary>
    public static Figure Chart(this Tunnel tunnel) =>
        LongSection.Of(tunnel, 0, tunnel.Length, share: 0.2).Draw([]) with
        {
            Height = 300 + 40 * tunnel.Bores,
            Source = ("Long section", () => tunnel.ToTable()),
        };

    /// <summary>What there is along the tunnel, but for its exits.</summary>
    public static Table ToTable(this Tunnel tunnel)
    {
        const int MostGradients = 50;
        var bore = new Duct("", "", "", BoreBuilder.StretchesOf(TunnelCheck.All(tunnel)));
        bool hasFewGradients = tunnel.Gradients.Count <= MostGradients;
        IEnumerable<Gradient> gradients = hasFewGradients ? tunnel.Gradients : [];
        IEnumerable<(double Position, string What)> parts =
        [
            (0, "Portal"),
            .. gradients.Select(gradient =>
                (gradient.From, $"Slope of {Wording.Rounded(gradient.Slope)} per mille from here")
            ),
            .. tunnel.Sections.Select(change =>
                (
                    change.From,
                    $"Section of {Wording.Rounded(change.Section.Area)} m², "
                        + $"up to {Wording.Rounded(change.To, 7)} m"
                )
            ),
            .. tunnel.Obstacles.Select(obstacle =>
                (obstacle.Position, $"Loss of {Wording.Rounded(obstacle.Loss)} velocity heads")
            ),
            .. tunnel.Shafts.Select(shaft => (shaft.Position, Describe(shaft))),
            .. tunnel.JetFans.Select(bank =>
                (bank.Position, Wording.Count(bank.Fans.Count, "jet fan") + InBore(bank.Bore))
            ),
            (tunnel.Length, "Portal"),
        ];
        return Table
            .From(parts.OrderBy(part => part.Position), "Along the tunnel")
            .Column("Position (m)", part => Math.Round(part.Position, 1))
            .Column("Level (m)", part => Math.Round(bore.RiseTo(part.Position), 1))
            .Column("What", part => part.What)
            .Note($"{Describe(tunnel)}.");
    }

    /// <summary>The smoke in the long section at a time in s, as far as it has come.</summary>
    /// <param name="smoke">The smoke.</param>
    /// <param name="time">In s from ignition.</param>
    /// <param name="quantity">What to shade.</param>
    public static Figure Section(
        this TunnelSmoke smoke,
        double time,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    )
    {
        TunnelFire fire = smoke.Fire;
        Tunnel tunnel = fire.Tunnel;
        Require.Within(time, 0, smoke.Duration, "The time", "s");
        var (from, to) = Reach(position => smoke.MeanAt(position, time), 0, tunnel.Length, fire.Position);
        LongSection section = LongSection.Of(tunnel, from, to, share: 0.55, first: fire.Bore);
        BoreSketch burning = section.Bores[0].Sketch;
        Conditions Read(double position, double height) => smoke.At(position, time, height);
        SmokeBands bands = SmokeBands.For(
            moment => smoke.At(fire.Position, moment, AboveAnyCrown),
            smoke.Duration,
            quantity,
            tunnel.AmbientTemperature
        );
        List<Series> inside = [.. bands.Draw(burning, Read, inLegend: true)];
        if (section.Bores is [_, var (way, safe)])
        {
            string name = NetworkBuilder.BoreName(tunnel, way);
            inside.AddRange(
                bands.Draw(
                    safe,
                    (position, height) => smoke.Network!.At(name, position, time, height),
                    inLegend: false
                )
            );
        }

        inside.AddRange(HeadLine(burning, fire.HeadHeight), LongSection.FireAt(burning, fire.Position));
        return section
            .Draw(inside)
            .Titled($"{Heading(quantity, time)}, {AirInWords(smoke.AirSpeed(time))}") with
        {
            Height = 340 + 60 * tunnel.Bores,
            Source = ("Smoke in the long section", () => ByHeight(burning, Read, quantity)),
        };
    }

    /// <summary>The smoke in the long section of one duct at a time in s.</summary>
    /// <param name="smoke">The smoke.</param>
    /// <param name="duct">The duct's name.</param>
    /// <param name="time">In s from ignition.</param>
    /// <param name="quantity">What to shade.</param>
    public static Figure Section(
        this NetworkSmoke smoke,
        string duct,
        double time,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    )
    {
        Require.Within(time, 0, smoke.Duration, "The time", "s");
        Duct bore = smoke.History.Mesh.Find(duct, "The section asked for").Leg.Duct;
        BoreSketch sketch = BoreSketch.Of(bore, bore.Start, bore.Start + bore.Length, share: 0.55);
        Conditions Read(double position, double height) => smoke.At(duct, position, time, height);
        Conditions OverFire(double moment) =>
            smoke.Network.Fire is { } seat
                ? smoke.At(seat.Duct, seat.Position, moment, AboveAnyCrown)
                : Read(bore.Start, 0);
        IEnumerable<Curve> bands = SmokeBands
            .For(OverFire, smoke.Duration, quantity, smoke.Network.AmbientTemperature)
            .Draw(sketch, Read, inLegend: true);
        Curve[] fire =
            smoke.Network.Fire is { } burning && burning.Duct == duct
                ? [LongSection.FireAt(sketch, burning.Position)]
                : [];
        Figure axes = LongSection.Axes(
            sketch,
            sketch.Positions.Min(sketch.Floor),
            sketch.Positions.Max(sketch.Crown)
        );
        return axes.Add([.. bands, sketch.Outline(), .. fire])
            .Titled($"{Heading(quantity, time)}, in {duct}") with
        {
            Source = ("Smoke in the long section", () => ByHeight(sketch, Read, quantity)),
        };
    }

    /// <summary>One quantity from the floor to the crown, at a position in m and a time in s.</summary>
    public static Figure HeightProfile(
        this TunnelSmoke smoke,
        SmokeQuantity quantity,
        double position,
        double time
    )
    {
        Tunnel tunnel = smoke.Fire.Tunnel;
        double crown = tunnel
            .Sections.FirstOrDefault(change => position >= change.From && position < change.To)
            ?.Section.Height
            ?? tunnel.Height;
        double[] heights = Steps.Even(0, crown, 41);
        IEnumerable<double> values = heights.Select(height =>
            SmokeMap.Value(smoke.At(position, time, height), quantity)
        );
        return new Figure(SmokeMap.Label(quantity), "Height above the track (m)")
            .WithYAxis(min: 0, max: crown)
            .Line($"{Wording.Rounded(position)} m, {Wording.Rounded(time / 60, 3)} min", values, heights)
            .MarkY(smoke.Fire.HeadHeight, "head");
    }

    /// <summary>The ducts of a network.</summary>
    public static Table ToTable(this AirNetwork network) =>
        Table
            .From(network.Ducts, network.ToString())
            .Column("Duct", duct => duct.Name)
            .Column("From", duct => duct.From)
            .Column("To", duct => duct.To)
            .Column("Length (m)", duct => duct.Length)
            .Column("Rise (m)", duct => Math.Round(duct.RiseTo(duct.Start + duct.Length), 1))
            .Column("In it", duct =>
                string.Join(
                    ", ",
                    network.Equipment.Where(one => one.Duct == duct.Name).Select(one => one.Noun).Distinct()
                )
            );

    /// <summary>The air at both ends of each duct at the last time.</summary>
    public static Table ToTable(this NetworkSmoke smoke)
    {
        double time = smoke.Duration;
        double Speed(Duct duct, double along) =>
            Math.Round(smoke.AirSpeed(duct.Name, duct.Start + along, time), 2);
        IEnumerable<Conditions> Along(Duct duct) =>
            Steps
                .Even(duct.Start, duct.Start + duct.Length, 201)
                .Select(position => smoke.MeanAt(duct.Name, position, time));
        return Table
            .From(smoke.Network.Ducts, $"After {Wording.Rounded(time / 60, 3)} min")
            .Column("Duct", duct => duct.Name)
            .Column("Air at its start (m/s)", duct => Speed(duct, 0))
            .Column("At its end (m/s)", duct => Speed(duct, duct.Length))
            .Column("Hottest (°C)", duct => Math.Round(Along(duct).Max(air => air.Temperature)))
            .Column("Most CO (ppm)", duct => Math.Round(Along(duct).Max(air => air.CarbonMonoxide)))
            .Note(
                "Speeds are those of cold air, positive from a duct's start to its end. "
                    + "Heat and CO are means over the section."
            )
            .Warn(smoke.CodedWarnings);
    }

    /// <summary>Its size, slopes and ways out, as a phrase.</summary>
    internal static string Describe(Tunnel tunnel)
    {
        double least = tunnel.Gradients.Min(gradient => gradient.Slope);
        double most = tunnel.Gradients.Max(gradient => gradient.Slope);
        string exit = tunnel.Bores > 1 ? "cross-passage" : "exit";
        string[] facts =
        [
            $"{(tunnel.Bores > 1 ? "Two bores, " : "")}{Wording.Rounded(tunnel.Length)} m long",
            $"{Wording.Rounded(tunnel.Area)} m²",
            least == most
                ? $"slope {Wording.Rounded(most)} per mille"
                : $"slopes from {Wording.Rounded(least)} to {Wording.Rounded(most)} per mille",
            $"walkway {Wording.Rounded(tunnel.WalkwayWidth)} m",
            tunnel.ExitCount == 0 ? "portals only" : Wording.Count(tunnel.ExitCount, exit),
        ];
        return string.Join(", ", facts);
    }

    private static string Describe(Shaft shaft)
    {
        string fan = shaft.Fan is { } fitted ? $"with a fan ({Wording.Keyword(fitted.Mode)})" : "open";
        return $"Shaft of {Wording.Rounded(shaft.Area)} m², {Wording.Rounded(shaft.Height)} m high, "
            + $"{fan}{InBore(shaft.Bore)}";
    }

    private static string InBore(Direction? bore) =>
        bore is { } way ? $", in the {Wording.Keyword(way)} bore" : "";

    private static string Heading(SmokeQuantity quantity, double time) =>
        $"{SmokeMap.Name(quantity)} after {Wording.Rounded(time / 60, 3)} min";

    private static string AirInWords(double speed)
    {
        double rounded = Math.Round(speed, 1);
        return rounded == 0
            ? "in still air"
            : $"air {Wording.Exact(Math.Abs(rounded))} m/s to the {(rounded > 0 ? "right" : "left")}";
    }

    /// <summary>The positions between which there is smoke, with some room on each side.</summary>
    private static (double From, double To) Reach(
        Func<double, Conditions> read,
        double start,
        double end,
        double fire
    )
    {
        const double Haze = 1;
        bool IsSmoky(double position) => read(position) is var air && air.CarbonMonoxide + air.Soot > Haze;
        double[] smoky = [fire, .. Steps.Even(start, end, 2001).Where(IsSmoky)];
        double room = 150 + 0.1 * (smoky.Max() - smoky.Min());
        return (Math.Max(smoky.Min() - room, start), Math.Min(smoky.Max() + room, end));
    }

    private static Curve HeadLine(BoreSketch sketch, double height) =>
        Curve.Of("Head height", sketch.Positions, position => sketch.Level(position, height)) with
        {
            Pen = 5,
            Width = 1,
        };

    private static Table<(double Position, double Height)> ByHeight(
        BoreSketch sketch,
        SmokeBands.Reader read,
        SmokeQuantity quantity
    )
    {
        IEnumerable<(double Position, double Height)> points = sketch.Positions.SelectMany(
            position => Steps.Even(0, sketch.Height(position), 9),
            (position, height) => (position, height)
        );
        return Table
            .From(points, "Smoke in the long section")
            .Column(SmokeMap.Position, point => point.Position)
            .Column("Height above the track (m)", point => point.Height)
            .Column(SmokeMap.Label(quantity), point =>
                SmokeMap.Value(read(point.Position, point.Height), quantity)
            );
    }
}
