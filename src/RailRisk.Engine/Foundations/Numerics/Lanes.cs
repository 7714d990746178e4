global using Doubles = System.Runtime.Intrinsics.Vector512<double>;
global using Words = System.Runtime.Intrinsics.Vector512<ulong>;
using System.Runtime.InteropServices;

namespace RailRisk;

/// <summary>
/// Eight numbers at a time. The runtime splits a 512-bit vector into narrower ones, or into scalars,
/// on processors without AVX-512, so one source serves every machine.
/// </summary>
internal static class Lanes
{
    public const int Width = 8;

    /// <summary>
    /// The values that a vector routine takes at once: few enough to stay in the first-level cache.
    /// </summary>
    public const int BlockLength = 512;

    /// <summary>
    /// Compiles a hot loop fully on its first call: unoptimised vector code is about fifty times slower.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Views values, whose count is a multiple of <see cref="Width"/>, as vectors.</summary>
    [MethodImpl(Inline)]
    public static Span<Doubles> Of(Span<double> values) => MemoryMarshal.Cast<double, Doubles>(values);

    [MethodImpl(Inline)]
    public static Doubles All(double value) => Vector512.Create(value);

    [MethodImpl(Inline)]
    public static Words AllWords(ulong value) => Vector512.Create(value);

    [MethodImpl(Inline)]
    public static Doubles MultiplyAdd(Doubles factor, Doubles other, double addend) =>
        Vector512.MultiplyAddEstimate(factor, other, All(addend));

    /// <summary>Replaces each x by slope x + intercept.</summary>
    [MethodImpl(Hot)]
    public static Span<Doubles> Affine(this Span<Doubles> values, double slope, double intercept)
    {
        foreach (ref Doubles value in values)
        {
            value = MultiplyAdd(value, All(slope), intercept);
        }

        return values;
    }

    /// <summary>
    /// Horner's rule, constant term first. Coefficients left out cost nothing once this is inlined.
    /// </summary>
    [MethodImpl(Inline)]
    public static Doubles Polynomial(
        Doubles x,
        double c0,
        double c1,
        double c2,
        double c3,
        double c4 = 0,
        double c5 = 0,
        double c6 = 0,
        double c7 = 0
    )
    {
        Doubles sum = c7 == 0 ? All(c6) : MultiplyAdd(All(c7), x, c6);
        sum = c6 == 0 ? All(c5) : MultiplyAdd(sum, x, c5);
        sum = c5 == 0 ? All(c4) : MultiplyAdd(sum, x, c4);
        sum = c4 == 0 ? All(c3) : MultiplyAdd(sum, x, c3);
        return MultiplyAdd(MultiplyAdd(MultiplyAdd(sum, x, c2), x, c1), x, c0);
    }

    /// <summary>The slow road for rare values that a vector formula does not cover.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Doubles OneByOne(Doubles values, Func<double, double> function)
    {
        for (int lane = 0; lane < Width; lane++)
        {
            values = values.WithElement(lane, function(values[lane]));
        }

        return values;
    }

    public static int RoundUp(int count) => (count + Width - 1) / Width * Width;
}
