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

    /// <summary>Compiles a hot loop fully on its first call: unoptimised vector code is about fifty times slower.</summary>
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

    public static int RoundUp(int count) => (count + Width - 1) / Width * Width;
}
