using static RailRisk.Lanes;

namespace RailRisk;

/// <summary>
/// exp and ln over a span, in place, to about one unit in the last place. The framework's vector versions
/// are not inlined and handle every special case, which made them a quarter of a simulation's time.
/// </summary>
internal static class Transcendental
{
    private const double Ln2High = 6.93147180369123816490e-01;
    private const double Ln2Low = 1.90821492927058770002e-10;

    /// <summary>
    /// 1.5 x 2^52: added to a small number, it rounds that to a whole one and leaves it in the low bits.
    /// </summary>
    private const double Rounder = 6755399441055744;

    [MethodImpl(Hot)]
    public static Span<Doubles> Exp(this Span<Doubles> values)
    {
        foreach (ref Doubles x in values)
        {
            if (!Vector512.LessThanAll(Vector512.Abs(x), All(700)))
            {
                x = OneByOne(x, Math.Exp);
                continue;
            }

            // x = n ln 2 + r, with |r| < 0.35, where the Taylor series to r^13 is exact to rounding.
            Doubles rounded = MultiplyAdd(x, All(1 / (Ln2High + Ln2Low)), Rounder);
            Doubles n = rounded - All(Rounder);
            Doubles r = Vector512.MultiplyAddEstimate(
                n,
                All(-Ln2Low),
                Vector512.MultiplyAddEstimate(n, All(-Ln2High), x)
            );
            Doubles square = r * r;
            Doubles even = Polynomial(
                square,
                1.0 / 2,
                1.0 / 24,
                1.0 / 720,
                1.0 / 40320,
                1.0 / 3628800,
                1.0 / 479001600
            );
            Doubles odd = Polynomial(
                square,
                1.0 / 6,
                1.0 / 120,
                1.0 / 5040,
                1.0 / 362880,
                1.0 / 39916800,
                1.0 / 6227020800
            );
            Doubles power =
                Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(odd, r, even), square, r)
                + Doubles.One;
            x = (power.AsUInt64() + (rounded.AsUInt64() << 52)).AsDouble();
        }

        return values;
    }

    /// <summary>For positive, finite values that are not subnormal.</summary>
    [MethodImpl(Hot)]
    public static Span<Doubles> Log(this Span<Doubles> values)
    {
        foreach (ref Doubles x in values)
        {
            // x = 2^n m, with m within a factor root 2 of 1; then ln m = 2 atanh(s), with |s| < 0.18.
            Words biased =
                (x.AsUInt64() + (Doubles.One.AsUInt64() - All(0.70710678118654752).AsUInt64())) >>> 52;
            Doubles m = (x.AsUInt64() + Doubles.One.AsUInt64() - (biased << 52)).AsDouble();
            Doubles n = (biased | All(Rounder).AsUInt64()).AsDouble() - All(Rounder + 1023);
            Doubles s = (m - Doubles.One) / (m + Doubles.One);
            Doubles square = s * s;
            Doubles fourth = square * square;
            Doubles series = Vector512.MultiplyAddEstimate(
                Polynomial(fourth, 2.0 / 5, 2.0 / 9, 2.0 / 13, 2.0 / 17),
                square,
                Polynomial(fourth, 2.0 / 3, 2.0 / 7, 2.0 / 11, 2.0 / 15, 2.0 / 19)
            );
            x = Vector512.MultiplyAddEstimate(n, All(Ln2High + Ln2Low), s * MultiplyAdd(series, square, 2));
        }

        return values;
    }
}
