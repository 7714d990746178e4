namespace RailRisk;

/// <summary>One value of every input of a model, as its function sees them.</summary>
public readonly ref struct Sample
{
    private readonly InputIndex index;
    private readonly Block block;
    private readonly int row;

    internal Sample(InputIndex index, Block block, int row)
    {
        this.index = index;
        this.block = block;
        this.row = row;
    }

    /// <summary>The value of an input in this sample, in that input's unit.</summary>
    public double this[Input input]
    {
        [MethodImpl(Lanes.Inline)]
        get => block.Value(index.Of(input), row);
    }
}
