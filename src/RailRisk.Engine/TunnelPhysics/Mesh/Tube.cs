namespace RailRisk;

/// <summary>One duct of a tube.</summary>
/// <param name="Duct">The duct.</param>
/// <param name="Offset">How far along the tube it begins, in m.</param>
/// <param name="Length">In m.</param>
/// <param name="Sign">1 if it points the way of the tube, and otherwise -1.</param>
internal sealed record Leg(Duct Duct, double Offset, double Length, int Sign)
{
    public string Entry => Sign > 0 ? Duct.From : Duct.To;

    public string Exit => Sign > 0 ? Duct.To : Duct.From;

    /// <summary>A position on the duct's axis as a distance along the tube, in m.</summary>
    public double Distance(double position)
    {
        double alongDuct = position - Duct.Start;
        return Offset + (Sign > 0 ? alongDuct : Length - alongDuct);
    }

    public IEnumerable<Stretch> Stretches() =>
        Sign > 0 ? Duct.Stretches : Duct.Stretches.Reverse().Select(stretch => stretch.Reversed);
}

/// <summary>
/// Ducts end to end, through which the layers run unbroken. Each of its ends is a portal, or opens into the
/// side of a tube.
/// </summary>
internal sealed class Tube
{
    public Tube(IReadOnlyList<Leg> legs, IEnumerable<Joint> joints)
    {
        Legs = legs;
        Joints = [.. joints.OrderBy(joint => joint.Position)];
        Stretches = [.. legs.SelectMany(leg => leg.Stretches())];
        Bounds = BoundsOf(Stretches);
    }

    public IReadOnlyList<Leg> Legs { get; }

    /// <summary>Where tubes open into its side, by distance along it.</summary>
    public Joint[] Joints { get; }

    /// <summary>In its own order, and pointing its own way.</summary>
    public Stretch[] Stretches { get; }

    /// <summary>The distance at which each stretch begins, and then the length, in m.</summary>
    public double[] Bounds { get; }

    public double Length => Bounds[^1];

    public Stretch StretchAt(double distance) =>
        Stretches[Math.Clamp(Sorted.CountUpTo(Bounds, distance) - 1, 0, Stretches.Length - 1)];

    /// <summary>
    /// The stretches between two distances in m, each with the length of it that lies there.
    /// </summary>
    public IEnumerable<(Stretch Stretch, double Length)> Between(double from, double to)
    {
        // A sliver that rounding leaves must not narrow an opening.
        double sliver = 1e-7 * (to - from);
        int first = Math.Max(Sorted.CountUpTo(Bounds, from) - 1, 0);
        for (int index = first; index < Stretches.Length && Bounds[index] < to; index++)
        {
            double length = Math.Min(to, Bounds[index + 1]) - Math.Max(from, Bounds[index]);
            if (length > sliver)
            {
                yield return (Stretches[index], length);
            }
        }
    }

    private static double[] BoundsOf(Stretch[] stretches)
    {
        double[] bounds = new double[stretches.Length + 1];
        for (int index = 0; index < stretches.Length; index++)
        {
            bounds[index + 1] = bounds[index] + stretches[index].Length;
        }

        return bounds;
    }
}
