using System.Runtime.InteropServices;

namespace RailRisk;

/// <summary>
/// A model's inputs and outputs for a few hundred samples, a column each: small enough to stay in the
/// first-level cache.
/// </summary>
internal sealed class Block
{
    public const int Capacity = Lanes.BlockLength;
    private const int CacheLine = 64;

    private readonly double[] values;
    private readonly int start;
    private readonly int inputCount;

    /// <summary>A block whose fixed inputs are filled in already.</summary>
    public Block(Model model)
    {
        inputCount = model.Inputs.Count;

        // Pinned and aligned, because a vector that straddles two cache lines costs two loads.
        values = GC.AllocateArray<double>(
            (inputCount + model.Outputs.Count) * Capacity + Lanes.Width,
            pinned: true
        );
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(values, 0) & (CacheLine - 1)) / sizeof(double);
        for (int index = 0; index < inputCount; index++)
        {
            Input(index).Fill(model.Inputs[index].Distribution.Minimum);
        }
    }

    /// <summary>
    /// How many samples are in use. Columns run on to a whole vector; what lies past the count is never read
    /// as a result.
    /// </summary>
    public int Count { get; set; } = Capacity;

    [MethodImpl(Lanes.Inline)]
    public Span<double> Input(int index) => values.AsSpan(start + index * Capacity, Lanes.RoundUp(Count));

    [MethodImpl(Lanes.Inline)]
    public Span<double> Output(int index) => Input(inputCount + index);

    [MethodImpl(Lanes.Inline)]
    public double Value(int input, int row) => values[start + input * Capacity + row];
}
