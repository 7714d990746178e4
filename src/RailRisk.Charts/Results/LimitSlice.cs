namespace RailRisk;

/// <summary>
/// A plane in standard normal space that holds the origin, a design point and one input's axis.
/// </summary>
internal sealed class LimitSlice
{
    /// <summary>How far from FORM's plane the limit state is looked for, in standard deviations.</summary>
    private const double Reach = 3;

    private readonly StandardSpace space;
    private readonly int first;

    /// <summary>The unit vector of the second axis.</summary>
    private readonly double[] rest;

    /// <summary>The unit vector towards failure, by the two axes.</summary>
    private readonly (double X, double Y) towards;

    public LimitSlice(StandardSpace space, SurfacePoint point)
    {
        this.space = space;
        Beta = point.Beta;
        double slope = Math.Sqrt(point.Gradient.Sum(part => part * part));
        double[] direction = Array.ConvertAll(point.Gradient, part => -part / slope);
        int[] ranked =
        [
            .. Enumerable.Range(0, direction.Length).OrderByDescending(axis => Math.Abs(direction[axis])),
        ];
        first = ranked[0];

        // With two inputs the second axis is the second input's own, sign and all.
        double others = Math.Sqrt(ranked.Skip(1).Sum(axis => direction[axis] * direction[axis]));
        bool isOneInput = direction.Length == 2 || others < 1e-9;
        rest = new double[direction.Length];
        foreach (int axis in ranked.Skip(1))
        {
            rest[axis] = isOneInput ? (axis == ranked[1] ? 1 : 0) : direction[axis] / others;
        }

        towards = (direction[first], isOneInput ? direction[ranked[1]] : others);
        First = space.Inputs.ElementAt(first).Name;
        Second = isOneInput
            ? space.Inputs.ElementAt(ranked[1]).Name
            : "The other inputs together, towards failure";
    }

    public double Beta { get; }

    public string First { get; }

    public string Second { get; }

    /// <summary>The point so far towards failure, and so far to the side.</summary>
    public (double X, double Y) At(double ahead, double side) =>
        (ahead * towards.X - side * towards.Y, ahead * towards.Y + side * towards.X);

    /// <summary>How far ahead the limit state lies, so far to the side; NaN if it is out of reach.</summary>
    public double Crossing(double side)
    {
        bool IsSafe(double ahead)
        {
            var (x, y) = At(ahead, side);
            double[] scores = Array.ConvertAll(rest, part => y * part);
            scores[first] = x;
            return space.Margins(scores)[0] >= 0;
        }

        bool isBracketed = IsSafe(Beta - Reach) && !IsSafe(Beta + Reach);
        return isBracketed ? Roots.Boundary(IsSafe, Beta - Reach, Beta + Reach, halvings: 14) : double.NaN;
    }
}
