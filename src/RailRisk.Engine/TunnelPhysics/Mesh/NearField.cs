namespace RailRisk;

/// <summary>
/// The few cells around a fire. The equations of layers hold only over several heights of tunnel, and the
/// plume's constants are fitted with cells of this size. So these cells are part of the model, and no
/// resolution changes them.
/// </summary>
/// <param name="Distance">Of the fire along its tube, in m.</param>
/// <param name="Spacing">The length of each cell, in m.</param>
internal sealed record NearField(double Distance, double Spacing)
{
    /// <summary>
    /// The fire and the plume's spread under the crown cover this many heights of tunnel (assumed).
    /// </summary>
    public const double LengthInHeights = 2.5;

    private const int CellsEachSide = 5;

    /// <summary>Null if the tube has no fire, or no layers.</summary>
    public static NearField? In(Tube tube, AirNetwork network)
    {
        if (
            network.IsFullyMixed
            || network.Fire is not { } fire
            || tube.Legs.FirstOrDefault(leg => leg.Duct.Name == fire.Duct) is not { } leg
        )
        {
            return null;
        }

        double distance = leg.Distance(fire.Position);
        double height = Math.Min(
            tube.StretchAt(distance - TubeCells.Hair).Section.Height,
            tube.StretchAt(distance + TubeCells.Hair).Section.Height
        );
        return new(distance, LengthInHeights * height);
    }

    /// <summary>Those of its centres that lie well inside a tube of a length in m.</summary>
    public double[] Centres(double length) =>
        [
            .. Enumerable
                .Range(-CellsEachSide, 2 * CellsEachSide + 1)
                .Select(cell => Distance + cell * Spacing)
                .Where(centre => Math.Min(centre, length - centre) > Spacing / 2 - TubeCells.Hair),
        ];
}
