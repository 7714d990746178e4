using System.Numerics;
using System.Runtime.Intrinsics.X86;
using static RailRisk.Lanes;

namespace RailRisk;

/// <summary>The standard normal quantile on vectors, to 16 digits: Wichura (1988), algorithm AS 241.</summary>
internal static class NormalScores
{
    private const double CentralHalfWidth = 0.425;

    /// <summary>Replaces at most a block of probabilities, strictly between 0 and 1, by their normal scores.</summary>
    [MethodImpl(Hot)]
    public static void FromProbabilities(Span<double> values)
    {
        // Only 15 % of values need the logarithm and root of the tail formula, so those are packed together first.
        Span<Doubles> vectors = Of(values);
        Span<double> tails = stackalloc double[values.Length + Width];
        Span<byte> tailLanes = stackalloc byte[vectors.Length];
        int packed = 0;
        for (int i = 0; i < vectors.Length; i++)
        {
            Doubles offset = vectors[i] - All(0.5);
            Doubles inTail = Vector512.GreaterThan(Vector512.Abs(offset), All(CentralHalfWidth));
            tailLanes[i] = (byte)inTail.ExtractMostSignificantBits();
            Pack(vectors[i], inTail, tails[packed..]);
            packed += BitOperations.PopCount(tailLanes[i]);
            vectors[i] = Central(offset);
        }

        All(0.01).CopyTo(tails[packed..]);
        Tail(Of(tails[..RoundUp(packed)]));
        packed = 0;
        for (int i = 0; i < vectors.Length; i++)
        {
            Unpack(tails[packed..], tailLanes[i], values.Slice(i * Width, Width));
            packed += BitOperations.PopCount(tailLanes[i]);
        }
    }

    [MethodImpl(Inline)]
    private static void Pack(Doubles vector, Doubles chosen, Span<double> packed)
    {
        if (Avx512F.IsSupported)
        {
            Avx512F.Compress(vector, chosen, vector).CopyTo(packed);
            return;
        }

        vector.CopyTo(packed);
        int count = 0;
        for (ulong lanes = chosen.ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
        {
            packed[count++] = packed[BitOperations.TrailingZeroCount(lanes)];
        }
    }

    [MethodImpl(Inline)]
    private static void Unpack(ReadOnlySpan<double> packed, uint lanes, Span<double> vector)
    {
        if (Avx512F.IsSupported)
        {
            Words bits = AllWords(lanes) & Vector512.Create(1UL, 2, 4, 8, 16, 32, 64, 128);
            Doubles chosen = Vector512.GreaterThan(bits, Words.Zero).AsDouble();
            Avx512F.Expand(Vector512.Create<double>(vector), chosen, Vector512.Create(packed)).CopyTo(vector);
            return;
        }

        for (int count = 0; lanes != 0; lanes &= lanes - 1)
        {
            vector[BitOperations.TrailingZeroCount(lanes)] = packed[count++];
        }
    }

    [MethodImpl(Inline)]
    private static Doubles Central(Doubles offset)
    {
        Doubles r = MultiplyAdd(-offset, offset, CentralHalfWidth * CentralHalfWidth);
        return offset * Polynomial(r,
            3.3871328727963666080, 133.14166789178437745, 1971.5909503065514427, 13731.693765509461125,
            45921.953931549871457, 67265.770927008700853, 33430.575583588128105, 2509.0809287301226727)
            / Polynomial(r,
            1, 42.313330701600911252, 687.18700749205790830, 5394.1960214247511077,
            21213.794301586595867, 39307.895800092710610, 28729.085735721942674, 5226.4952788528545610);
    }

    [MethodImpl(Hot)]
    private static void Tail(Span<Doubles> probabilities)
    {
        foreach (ref Doubles p in probabilities)
        {
            Doubles root = Vector512.Sqrt(-Vector512.Log(Vector512.MinNative(p, Doubles.One - p)));
            Doubles r = root - All(1.6);
            Doubles score = Polynomial(r,
                1.42343711074968357734, 4.63033784615654529590, 5.76949722146069140550, 3.64784832476320460504,
                1.27045825245236838258, 0.241780725177450611770, 0.0227238449892691845833, 7.74545014278341407640e-4)
                / Polynomial(r,
                1, 2.05319162663775882187, 1.67638483018380384940, 0.689767334985100004550,
                0.148103976427480074590, 0.0151986665636164571966, 5.47593808499534494600e-4, 1.05075007164441684324e-9);

            // Beyond a root of 5 lies one value in 4e10.
            p = Vector512.GreaterThanAny(root, All(5)) ? OneByOne(p) : Vector512.CopySign(score, p - All(0.5));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Doubles OneByOne(Doubles probabilities)
    {
        for (int lane = 0; lane < Width; lane++)
        {
            probabilities = probabilities.WithElement(lane, StandardNormal.Quantile(probabilities[lane]));
        }

        return probabilities;
    }

    [MethodImpl(Inline)]
    private static Doubles Polynomial(Doubles x, double c0, double c1, double c2, double c3, double c4, double c5, double c6, double c7)
    {
        Doubles high = MultiplyAdd(MultiplyAdd(MultiplyAdd(All(c7), x, c6), x, c5), x, c4);
        return MultiplyAdd(MultiplyAdd(MultiplyAdd(MultiplyAdd(high, x, c3), x, c2), x, c1), x, c0);
    }
}
