namespace RailRisk;

/// <summary>The gas of a network as it was at one time.</summary>
internal sealed class FlowRecord
{
    // Where each strip stands. A layer has four, in the order of its contents.
    private const int LowerLayer = 0;
    private const int UpperLayer = 4;
    private const int Flows = 8;
    private const int SwollenFlows = 9;
    private const int Strips = 10;

    // Within a layer.
    private const int Share = 0;
    private const int Heat = 1;
    private const int Burnt = 2;
    private const int Fumes = 3;

    private readonly Gas gas;

    /// <summary>One strip after another.</summary>
    private readonly float[] values;

    private FlowRecord(Gas gas, float[] values)
    {
        this.gas = gas;
        this.values = values;
    }

    public static FlowRecord Of(Gas gas)
    {
        int length = gas.Mesh.End;
        float[] values = GC.AllocateUninitializedArray<float>(Strips * length);
        ReadOnlySpan<Strip> strips =
        [
            .. gas.Lower.Contents,
            .. gas.Upper.Contents,
            gas.Flow,
            gas.SwollenFlow,
        ];
        for (int strip = 0; strip < Strips; strip++)
        {
            Array.Copy(strips[strip].Values, 0, values, strip * length, length);
        }

        return new(gas, values);
    }

    /// <summary>In m3/s.</summary>
    public double Flow(int face) => Value(Flows, face);

    /// <summary>Of the same mass of cold air, in m3/s.</summary>
    public double ColdFlow(int face) => Flow(face) - Value(SwollenFlows, face);

    /// <summary>The upper layer's share of a cell.</summary>
    public double UpperShare(int cell)
    {
        double upper = Value(UpperLayer + Share, cell);
        return upper / (upper + Value(LowerLayer + Share, cell));
    }

    public Mixture Lower(int cell) => MixtureOf(LowerLayer, cell);

    public Mixture Upper(int cell) => MixtureOf(UpperLayer, cell);

    /// <summary>Both layers of a cell, were they mixed.</summary>
    public Mixture Mean(int cell)
    {
        double upperMass = Mass(UpperLayer, cell);
        return Lower(cell).Towards(Upper(cell), upperMass / (upperMass + Mass(LowerLayer, cell)));
    }

    /// <summary>At a height above the floor, in m.</summary>
    public Mixture At(int cell, double height)
    {
        CellShapes cells = gas.Cells;
        if (cells.IsLayered.Values[cell] == 0)
        {
            return Mean(cell);
        }

        Mixture lower = Lower(cell);
        Mixture upper = Upper(cell);
        if (lower == upper)
        {
            return lower;
        }

        double depth = 1 - height / cells.Height.Values[cell];
        double shareAbove = SectionProfile.ShareAbove(depth, cells.Arch.Values[cell]);
        double contrast = Math.Max(upper.Lightness - lower.Lightness, 0);
        return lower.Towards(upper, HeightProfile.UpperWeight(UpperShare(cell), shareAbove, contrast));
    }

    private double Value(int strip, int index) => values[strip * gas.Mesh.End + index];

    private double Mass(int layer, int cell) =>
        Value(layer + Share, cell) - gas.Swelling * Value(layer + Heat, cell);

    private Mixture MixtureOf(int layer, int cell)
    {
        double perMass = 1 / Mass(layer, cell);
        return new(
            Value(layer + Heat, cell) * perMass,
            Value(layer + Burnt, cell) * perMass,
            Value(layer + Fumes, cell) * perMass
        );
    }
}
