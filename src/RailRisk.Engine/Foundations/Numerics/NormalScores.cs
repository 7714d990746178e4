using System.Numerics;
using static RailRisk.Lanes;

namespace RailRisk;

/// <summary>
/// The standard normal quantile on vectors, to 16 digits: Wichura (1988), algorithm AS 241.
/// </summary>
internal static class NormalScores
{
    private const double CentralHalfWidth = 0.425;

    /// <summary>
    /// Replaces at most a block of probabilities, strictly between 0 and 1, by their normal scores.
    /// </summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public static void FromProbabilities(Span<double> values)
    {
        // Only 15 % of values need the logarithm and root of the tail formula, so those are gathered and done
        // apart.
        Span<double> tails = stackalloc double[Lanes.BlockLength + Width];
        Span<int> places = stackalloc int[Lanes.BlockLength];
        int count = 0;
        for (int start = 0; start < values.Length; start += 64)
        {
            Span<Doubles> vectors = Of(values.Slice(start, Math.Min(64, values.Length - start)));
            ulong inTail = 0;
            for (int i = 0; i < vectors.Length; i++)
            {
                inTail |=
                    Vector512
                        .GreaterThan(Vector512.Abs(vectors[i] - All(0.5)), All(CentralHalfWidth))
                        .ExtractMostSignificantBits() << (i * Width);
            }

            for (; inTail != 0; inTail &= inTail - 1, count++)
            {
                int place = start + BitOperations.TrailingZeroCount(inTail);
                places[count] = place;
                tails[count] = values[place];
            }

            foreach (ref Doubles p in vectors)
            {
                p = Central(p - All(0.5));
            }
        }

        All(0.01).CopyTo(tails[count..]);
        Tail(Of(tails[..RoundUp(count)]), stackalloc double[Lanes.BlockLength]);
        for (int i = 0; i < count; i++)
        {
            values[places[i]] = tails[i];
        }
    }

    [MethodImpl(Inline)]
    private static Doubles Central(Doubles offset)
    {
        Doubles r = MultiplyAdd(-offset, offset, CentralHalfWidth * CentralHalfWidth);
        return offset
            * Polynomial(
                r,
                3.3871328727963666080,
                133.14166789178437745,
                1971.5909503065514427,
                13731.693765509461125,
                45921.953931549871457,
                67265.770927008700853,
                33430.575583588128105,
                2509.0809287301226727
            )
            / Polynomial(
                r,
                1,
                42.313330701600911252,
                687.18700749205790830,
                5394.1960214247511077,
                21213.794301586595867,
                39307.895800092710610,
                28729.085735721942674,
                5226.4952788528545610
            );
    }

    [MethodImpl(Hot)]
    private static void Tail(Span<Doubles> probabilities, Span<double> scratch)
    {
        // Separate short loops let the processor overlap the long waits of logarithm, root and division.
        Span<Doubles> roots = Of(scratch)[..probabilities.Length];
        for (int i = 0; i < roots.Length; i++)
        {
            roots[i] = Vector512.MinNative(probabilities[i], Doubles.One - probabilities[i]);
        }

        foreach (ref Doubles root in roots.Log())
        {
            root = Vector512.Sqrt(-root);
        }

        for (int i = 0; i < roots.Length; i++)
        {
            Doubles p = probabilities[i];
            Doubles root = roots[i];
            Doubles r = root - All(1.6);
            Doubles score =
                Polynomial(
                    r,
                    1.42343711074968357734,
                    4.63033784615654529590,
                    5.76949722146069140550,
                    3.64784832476320460504,
                    1.27045825245236838258,
                    0.241780725177450611770,
                    0.0227238449892691845833,
                    7.74545014278341407640e-4
                )
                / Polynomial(
                    r,
                    1,
                    2.05319162663775882187,
                    1.67638483018380384940,
                    0.689767334985100004550,
                    0.148103976427480074590,
                    0.0151986665636164571966,
                    5.47593808499534494600e-4,
                    1.05075007164441684324e-9
                );

            // Beyond a root of 5 lies one value in 4e10.
            probabilities[i] = Vector512.GreaterThanAny(root, All(5))
                ? OneByOne(p, StandardNormal.Quantile)
                : Vector512.CopySign(score, p - All(0.5));
        }
    }
}
