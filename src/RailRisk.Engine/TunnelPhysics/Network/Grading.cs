namespace RailRisk;

/// <summary>
/// Lets cells grow where little happens. Within a reach of the focus they have the usual length. Beyond it
/// they grow in proportion to their distance, up to a limit. So they are even in a squeezed distance.
/// </summary>
/// <param name="Focus">In m.</param>
/// <param name="Reach">In m.</param>
/// <param name="MostGrowth">The longest cell over the usual one.</param>
internal sealed record Grading(double Focus, double Reach, double MostGrowth)
{
    /// <summary>Cells of one length throughout.</summary>
    public static readonly Grading Even = new(0, double.PositiveInfinity, 1);

    /// <summary>The integral of dx / growth, in m.</summary>
    public double Squeezed(double position)
    {
        double distance = Math.Abs(position - Focus);
        if (distance <= Reach)
        {
            return position;
        }

        double growing = Math.Min(distance, MostGrowth * Reach);
        double squeezed = Reach * (1 + Math.Log(growing / Reach)) + (distance - growing) / MostGrowth;
        return Focus + Math.CopySign(squeezed, position - Focus);
    }

    /// <summary>The position in m that is squeezed to this.</summary>
    public double Released(double squeezed)
    {
        double distance = Math.Abs(squeezed - Focus);
        if (distance <= Reach)
        {
            return squeezed;
        }

        double growing = Math.Min(distance, Reach * (1 + Math.Log(MostGrowth)));
        double released = Reach * Math.Exp(growing / Reach - 1) + (distance - growing) * MostGrowth;
        return Focus + Math.CopySign(released, squeezed - Focus);
    }
}
