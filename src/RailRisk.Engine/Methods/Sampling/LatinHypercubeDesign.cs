using System.Numerics;
using static RailRisk.Lanes;

namespace RailRisk;

/// <summary>
/// Latin hypercube sampling (McKay, Beckman and Conover 1979). The order of the slices is a keyed
/// permutation computed point by point, so memory does not grow with the number of samples.
/// </summary>
internal sealed class LatinHypercubeDesign(RandomStream stream, Replications replications) : Design
{
    private const int Rounds = 4;

    [MethodImpl(Hot)]
    public override void Fill(Span<double> uniforms, Axis axis, int replication, long first)
    {
        RandomStream keys = stream.Branch(axis.Input).Branch(replication);
        ulong slices = (ulong)replications.SizeOf(replication);
        Span<ulong> roundKeys = stackalloc ulong[2 * Rounds];
        for (int i = 0; i < roundKeys.Length; i++)
        {
            roundKeys[i] = keys.Bits(i + 2);
        }

        // A random turn of the whole order makes every slice exactly as likely for each point.
        Words count = AllWords(slices);
        Words turn = AllWords(keys.Bits(1) % slices);
        Words point = AllWords((ulong)first) + Words.Indices;
        keys.Branch(0).Fill(uniforms, first);
        foreach (ref Doubles uniform in Of(uniforms))
        {
            Words slice = Permute(Vector512.Min(point, count - Words.One), slices, roundKeys) + turn;
            slice -= count & Vector512.GreaterThanOrEqual(slice, count);
            uniform = RandomStream.Inside((Vector512.ConvertToDouble(slice) + uniform) / slices);
            point += AllWords(Width);
        }
    }

    /// <summary>
    /// Permutes the numbers below the next power of two, again and again until each falls below the count
    /// (Black and Rogaway 2002).
    /// </summary>
    [MethodImpl(Hot)]
    private static Words Permute(Words values, ulong count, ReadOnlySpan<ulong> keys)
    {
        int bits = BitOperations.Log2(BitOperations.RoundUpToPowerOf2(count));
        Words mask = AllWords((1UL << bits) - 1);
        Words pending = Words.AllBitsSet;
        do
        {
            Words mixed = values;
            for (int i = 0; i < keys.Length; i += 2)
            {
                mixed = ((mixed + AllWords(keys[i])) * (keys[i + 1] | 1)) & mask;
                mixed ^= mixed >>> ((bits + 1) / 2);
            }

            values = Vector512.ConditionalSelect(pending, mixed, values);
            pending = Vector512.GreaterThanOrEqual(values, AllWords(count));
        } while (pending != Words.Zero);
        return values;
    }
}
