namespace RailRisk;

/// <summary>
/// A box as FDS gives it in XB: from and to in x, in y and in z, in m. A point is a box of no size.
/// </summary>
internal sealed class Box(double[] limits)
{
    public const int X = 0;
    public const int Y = 1;
    public const int Z = 2;

    public static Box? Of(double[]? limits) => limits is { Length: 6 } ? new(limits) : null;

    public static Box Point(double x, double y, double z) => new([x, x, y, y, z, z]);

    public static Box Around(IReadOnlyCollection<Box> boxes) =>
        By(axis => (boxes.Min(box => box.Low(axis)), boxes.Max(box => box.High(axis))));

    public static Box By(Func<int, (double From, double To)> range) =>
        new([.. new[] { X, Y, Z }.Select(range).SelectMany(ends => new[] { ends.From, ends.To })]);

    public double Low(int axis) => Math.Min(limits[2 * axis], limits[2 * axis + 1]);

    public double High(int axis) => Math.Max(limits[2 * axis], limits[2 * axis + 1]);

    public double Size(int axis) => High(axis) - Low(axis);

    public double Centre(int axis) => (Low(axis) + High(axis)) / 2;

    /// <summary>Even steps from the first limit to the second.</summary>
    public double[] Divide(int axis, int points) =>
        Steps.Even(limits[2 * axis], limits[2 * axis + 1], points);

    /// <summary>Whether the other's centre is within this box on one axis.</summary>
    public bool Spans(Box other, int axis) =>
        Low(axis) <= other.Centre(axis) && other.Centre(axis) <= High(axis);

    public bool SpansInPlan(Box other) => Spans(other, X) && Spans(other, Y);
}
