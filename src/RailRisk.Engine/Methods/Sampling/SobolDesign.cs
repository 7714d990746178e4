using System.Numerics;
using static RailRisk.Lanes;

namespace RailRisk;

/// <summary>
/// The Sobol sequence under Owen's (1995) nested scrambling, done with a hash as Burley (2020) describes.
/// On bit-reversed points, adding and multiplying let each digit be flipped by the digits before it, and by
/// no others.
/// </summary>
internal sealed class SobolDesign(RandomStream stream) : Design
{
    [MethodImpl(Hot)]
    public override void Fill(Span<double> uniforms, Axis axis, int replication, long first)
    {
        ulong[] directions = SobolDirections.Of(axis.Dimension);
        RandomStream keys = stream.Branch(axis.Input).Branch(replication);
        Words firstShift = AllWords(keys.Bits(0));
        Words secondShift = AllWords(keys.Bits(1));
        Words firstEven = AllWords(keys.Bits(2) << 1);
        Words secondEven = AllWords(keys.Bits(3) << 1);
        Words odd = AllWords(keys.Bits(4) | 1);

        Words points = Words.Zero;
        for (int lane = 0; lane < Width; lane++)
        {
            points = points.WithElement(lane, Point(directions, (ulong)lane));
        }

        ulong number = (ulong)first;
        points ^= AllWords(Point(directions, number));
        foreach (ref Doubles uniform in Of(uniforms))
        {
            Words digits = points + firstShift;
            digits ^= digits * firstEven;
            digits = digits * odd + secondShift;
            digits ^= digits * secondEven;
            uniform = RandomStream.ToUniform(Reverse(digits));
            points ^= AllWords(Point(directions, number ^ (number + Width)));
            number += Width;
        }
    }

    [MethodImpl(Inline)]
    internal static Words Reverse(Words bits)
    {
        bits = Swap(bits, 1, 0x5555555555555555);
        bits = Swap(bits, 2, 0x3333333333333333);
        bits = Swap(bits, 4, 0x0F0F0F0F0F0F0F0F);
        bits = Swap(bits, 8, 0x00FF00FF00FF00FF);
        bits = Swap(bits, 16, 0x0000FFFF0000FFFF);
        return (bits >>> 32) | (bits << 32);
    }

    [MethodImpl(Inline)]
    private static Words Swap(Words bits, int distance, ulong lowHalves) =>
        Vector512.ConditionalSelect(AllWords(lowHalves), bits >>> distance, bits << distance);

    [MethodImpl(Inline)]
    private static ulong Point(ulong[] directions, ulong number)
    {
        ulong point = 0;
        for (; number != 0; number &= number - 1)
        {
            point ^= directions[BitOperations.TrailingZeroCount(number)];
        }

        return point;
    }
}
