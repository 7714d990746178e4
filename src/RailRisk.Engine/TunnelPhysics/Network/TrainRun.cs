namespace RailRisk;

/// <summary>
/// A train that moves or stands in a network. It drives and checks the air as in SES, and stirs the smoke
/// that it runs through.
/// </summary>
public sealed record TrainRun
{
    private readonly double? perimeter;

    /// <summary>
    /// The names of the ducts that it runs through, end to end. Before the first and after the last it is
    /// outside.
    /// </summary>
    public required IReadOnlyList<string> Route
    {
        get;
        init => field = value.Freeze();
    }

    /// <summary>Which way it goes in the first of them.</summary>
    public Direction Direction { get; init; } = Direction.Up;

    /// <summary>
    /// Where its nose is at the first time, in m on the axis of the first duct. It may be outside.
    /// </summary>
    public required double NosePosition
    {
        get;
        init => field = Require.Within(value, -1e7, 1e7, "A train's position", "m");
    }

    /// <summary>
    /// Rising, in s from ignition, and before it if need be. Until the first, the train does nothing.
    /// </summary>
    public required IReadOnlyList<double> Times
    {
        get;
        init => field = value.Select(time => Clock.Checked(time, "A train's time")).Freeze();
    }

    /// <summary>At each time, in m/s, joined by straight lines. The last one holds.</summary>
    public required IReadOnlyList<double> Speeds
    {
        get;
        init =>
            field = value.Select(speed => Require.Within(speed, 0, 120, "The train's speed", "m/s")).Freeze();
    }

    /// <summary>In m.</summary>
    public required double Length
    {
        get;
        init => field = Require.Within(value, 1, 5000, "The train's length", "m");
    }

    /// <summary>Its cross-section, in m2; at most 0.8 of any section on its route. Assumed: 10.</summary>
    public double Area
    {
        get;
        init => field = Require.Within(value, 0.01, 100, "The train's area", "m2");
    } = 10;

    /// <summary>In m; that of a square if not set.</summary>
    public double Perimeter
    {
        get => perimeter ?? 4 * Math.Sqrt(Area);
        init => perimeter = Require.Within(value, 0.1, 100, "The train's perimeter", "m");
    }

    /// <summary>Darcy's friction factor of its sides. Assumed: 0.023.</summary>
    public double SkinFriction
    {
        get;
        init => field = Require.Within(value, 0.001, 1, "The train's skin friction");
    } = 0.023;

    /// <summary>The drag coefficient of its nose. Assumed: 0.5.</summary>
    public double NoseDrag
    {
        get;
        init => field = Require.Within(value, 0, 2, "The train's nose drag");
    } = 0.5;

    /// <summary>Hoerner's drag coefficient of a blunt tail, which a long boundary layer lowers.</summary>
    internal double TailDrag => 0.029 / Math.Sqrt(SkinFriction * Length * Perimeter / (8 * Area));
}
