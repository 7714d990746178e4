namespace RailRisk;

/// <summary>
/// Where one bore lies on a long section. It is drawn taller than it is, or a long tunnel would be a line.
/// </summary>
/// <param name="Duct">The bore.</param>
/// <param name="From">The left edge, in m.</param>
/// <param name="To">The right edge, in m.</param>
/// <param name="Scale">The drawn height of a metre of section, in m.</param>
/// <param name="Drop">How far below its true level it is drawn, in m.</param>
internal sealed record BoreSketch(Duct Duct, double From, double To, double Scale, double Drop = 0)
{
    private const int Samples = 241;

    private readonly Tube tube = new([new(Duct, 0, Duct.Length, 1)], []);

    /// <summary>Evenly spread, with one on each side of every change of section. In m.</summary>
    public double[] Positions => field ??= [.. Steps.Even(From, To, Samples).Concat(BesideChanges()).Order()];

    /// <summary>Its drawn height where it is highest, in m.</summary>
    public double Thickness => Scale * Positions.Max(Height);

    /// <summary>A sketch whose bore takes up a share of the height of what is drawn.</summary>
    public static BoreSketch Of(Duct duct, double from, double to, double share)
    {
        var trueSize = new BoreSketch(duct, from, to, Scale: 1);
        double[] floors = Array.ConvertAll(trueSize.Positions, trueSize.Floor);
        double fall = floors.Max() - floors.Min();
        return trueSize with { Scale = Math.Max(1, fall * share / (1 - share) / trueSize.Thickness) };
    }

    /// <summary>The true height of its section, in m.</summary>
    public double Height(double position) => tube.StretchAt(position - Duct.Start).Section.Height;

    public double Floor(double position) => Duct.RiseTo(position) - Drop;

    /// <summary>Where a height above the floor, in m, is drawn.</summary>
    public double Level(double position, double height) => Floor(position) + Scale * height;

    public double Crown(double position) => Level(position, Height(position));

    public bool Shows(double position) => position >= From && position <= To;

    /// <summary>A faint tint, which tells the bore from the rock.</summary>
    public Curve Inside() =>
        new(
            "",
            [.. Positions, .. Positions.Reverse()],
            [.. Positions.Select(Floor), .. Positions.Reverse().Select(Crown)]
        )
        {
            Style = CurveStyle.Zone,
            Pen = Look.Neutral,
            Opacity = 0.08,
            Grey = 0.03,
        };

    /// <summary>Its floor and its crown.</summary>
    public Curve Outline() =>
        new(
            "",
            [.. Positions, double.NaN, .. Positions],
            [.. Positions.Select(Floor), double.NaN, .. Positions.Select(Crown)]
        )
        {
            Pen = Look.Neutral,
        };

    private IEnumerable<double> BesideChanges()
    {
        const double Beside = 0.01;
        IEnumerable<int> changes = Enumerable
            .Range(1, tube.Stretches.Length - 1)
            .Where(next => tube.Stretches[next].Section != tube.Stretches[next - 1].Section);
        return changes
            .Select(next => Duct.Start + tube.Bounds[next])
            .SelectMany(change => (double[])[change - Beside, change + Beside])
            .Where(Shows);
    }
}
