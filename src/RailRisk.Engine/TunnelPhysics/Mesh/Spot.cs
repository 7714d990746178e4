namespace RailRisk;

/// <summary>A place in a network, as a distance in m along a tube.</summary>
/// <param name="Cells">The tube.</param>
/// <param name="Leg">The duct that it was given in.</param>
/// <param name="Distance">In m.</param>
internal readonly record struct Spot(TubeCells Cells, Leg Leg, double Distance)
{
    /// <summary>1 if the duct points the way of the tube, and otherwise -1.</summary>
    public int Sign => Leg.Sign;

    /// <summary>The face that carries the duct's flow there.</summary>
    public int Face => FaceBeside(0);

    /// <summary>The stretch there, pointing the way of the tube.</summary>
    public Stretch Stretch => Cells.Tube.StretchAt(Inside(0));

    /// <summary>The faces just before and after it, which differ only if it is at a cell's centre.</summary>
    public int[] Faces => [FaceBeside(-1), FaceBeside(1)];

    private int FaceBeside(int side) => Cells.FaceAt(Inside(side));

    private double Inside(int side)
    {
        const double Nudge = 10 * TubeCells.Hair;
        return Math.Clamp(Distance + side * Nudge, Leg.Offset + Nudge, Leg.Offset + Leg.Length - Nudge);
    }
}
