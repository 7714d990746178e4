using System.Numerics;

namespace RailRisk;

/// <summary>
/// What is remembered of any number of samples: how many failed, and the moments of each output.
/// </summary>
internal sealed class Tally(int outputs)
{
    public long Failures { get; private set; }

    public Moments[] Outputs { get; } = new Moments[outputs];

    public long Count => Outputs[0].Count;

    /// <summary>
    /// Adds a block that <see cref="Model.Evaluate"/> has filled, and so cleared past its count.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Add(Block block)
    {
        int failures = 0;
        foreach (Doubles margin in Lanes.Of(block.Output(0)))
        {
            failures += BitOperations.PopCount(
                Vector512.LessThan(margin, Doubles.Zero).ExtractMostSignificantBits()
            );
        }

        Failures += failures;
        for (int output = 0; output < Outputs.Length; output++)
        {
            Outputs[output] += Moments.Of(block.Output(output)[..block.Count]);
        }
    }

    public void Add(Tally other)
    {
        Failures += other.Failures;
        for (int output = 0; output < Outputs.Length; output++)
        {
            Outputs[output] += other.Outputs[output];
        }
    }
}
