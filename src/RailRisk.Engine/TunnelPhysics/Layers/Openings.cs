using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>
/// How each face's opening is divided between the layers. Under a lintel or through a door, smoke passes only
/// once it has come down that far.
/// </summary>
internal sealed class Openings(Gas gas)
{
    /// <summary>The upper layer's share of the opening, as the cell before has it.</summary>
    public Strip UpperShareBefore { get; } = gas.Mesh.NewStrip();

    /// <summary>The same, as the cell after has it.</summary>
    public Strip UpperShareAfter { get; } = gas.Mesh.NewStrip();

    /// <summary>
    /// The upper layer's share of each cell's gas, which for a moment may not fill the cell exactly.
    /// </summary>
    public Strip UpperShare { get; } = gas.Mesh.NewStrip();

    [MethodImpl(Lanes.Hot)]
    public void Measure()
    {
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            UpperShare[cell] = gas.Upper.Share[cell] / (gas.Upper.Share[cell] + gas.Lower.Share[cell]);
        }

        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            Floats perHeight = One / gas.Faces.Height[face];
            Floats isLayered = gas.Faces.IsLayered[face];
            UpperShareBefore[face] = InOpening(face, isLayered, perHeight);
            UpperShareAfter[face] = InOpening(face + 1, isLayered, perHeight);
        }
    }

    /// <summary>The lower layer fills more of a lower opening, by the ratio of the heights.</summary>
    [MethodImpl(Lanes.Inline)]
    private Floats InOpening(int cell, Floats isLayered, Floats perHeight)
    {
        Floats upper = UpperShare[cell];
        Floats extraHeight = isLayered * Max(gas.Cells.Height[cell] * perHeight - One, Zero);
        return Max(upper - (One - upper) * extraHeight, Zero);
    }
}
