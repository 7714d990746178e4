namespace RailRisk;

/// <summary>Smoke in a long section, and over its height.</summary>
public static class SectionViews
{
    /// <summary>In m. A height past the crown reads as the crown.</summary>
    private const double AboveAnyCrown = 100;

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

    /// <summary>The train, the smoke and the people of the sample that is shown, at one time.</summary>
    /// <param name="result">The incident.</param>
    /// <param name="time">In s from the train's stop.</param>
    /// <param name="quantity">What to shade.</param>
    public static Figure Section(
        this IncidentResult result,
        double time,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    )
    {
        Require.Within(time, 0, result.Smoke.Duration, "The time", "s");
        return new IncidentScene(result, quantity).Still(time);
    }

    /// <summary>
    /// The sample that is shown, playing in the long section with a time slider. It works on a saved page.
    /// Smoke is drawn in the burning bore only, and in a crowd of over 400 a dot stands for several people.
    /// </summary>
    /// <param name="result">The incident.</param>
    /// <param name="quantity">What to shade.</param>
    public static Figure Animation(
        this IncidentResult result,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    ) => new IncidentScene(result, quantity).Animation();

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

    private static string Heading(SmokeQuantity quantity, double time) =>
        $"{SmokeMap.Name(quantity)} after {Wording.Rounded(time / 60, 3)} min";

    internal static string AirInWords(double speed)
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
