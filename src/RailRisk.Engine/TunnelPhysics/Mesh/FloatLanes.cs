using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace RailRisk;

/// <summary>
/// Functions of sixteen numbers at a time. None is an estimate, so every processor gives the same result.
/// </summary>
internal static class FloatLanes
{
    public static Floats Zero
    {
        [MethodImpl(Lanes.Inline)]
        get => Floats.Zero;
    }

    public static Floats One
    {
        [MethodImpl(Lanes.Inline)]
        get => Floats.One;
    }

    [MethodImpl(Lanes.Inline)]
    public static Floats All(float value) => Vector512.Create(value);

    [MethodImpl(Lanes.Inline)]
    public static Floats Min(Floats one, Floats other) => Vector512.MinNative(one, other);

    [MethodImpl(Lanes.Inline)]
    public static Floats Max(Floats one, Floats other) => Vector512.MaxNative(one, other);

    [MethodImpl(Lanes.Inline)]
    public static Floats Abs(Floats value) => Vector512.Abs(value);

    [MethodImpl(Lanes.Inline)]
    public static Floats Sqrt(Floats value) => Vector512.Sqrt(value);

    /// <summary>In each lane, the first value if the test is above 0, and otherwise the second.</summary>
    [MethodImpl(Lanes.Inline)]
    public static Floats IfPositive(Floats test, Floats value, Floats otherwise) =>
        Vector512.ConditionalSelect(Vector512.GreaterThan(test, Zero), value, otherwise);

    /// <summary>
    /// 0 in place of a value far too small to matter, which would soon be subnormal and slow.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public static Floats Flushed(Floats value) => IfPositive(All(1e-14f) - Abs(value), Zero, value);

    /// <summary>
    /// 1 / (1 + (value / scale)²): near 1 for a value well below the scale, and near 0 well above it. The
    /// value must be above 0.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public static Floats Fade(Floats value, Floats scale)
    {
        Floats scaleSquared = Flushed(scale) * Flushed(scale);
        return scaleSquared / (scaleSquared + value * value);
    }

    /// <summary>To 0.2 %: a third of the exponent, and one step of Newton's method.</summary>
    [MethodImpl(Lanes.Inline)]
    public static Floats CubeRoot(Floats value)
    {
        const float ExponentBias = 709_921_077;
        Floats bits = Vector512.ConvertToSingle(value.AsInt32());
        Floats guess = Vector512.ConvertToInt32Native(bits * (1f / 3) + All(ExponentBias)).AsSingle();
        return (guess + guess + value / (guess * guess)) * (1f / 3);
    }

    /// <summary>
    /// The values at sixteen indices, which the caller must have kept within the array: no bounds are
    /// checked.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public static unsafe Floats Gather(float[] values, Vector512<int> indices)
    {
        if (!Avx2.IsSupported)
        {
            return GatherOneByOne(values, indices);
        }

        fixed (float* first = &MemoryMarshal.GetArrayDataReference(values))
        {
            return Vector512.Create(
                Avx2.GatherVector256(first, indices.GetLower(), sizeof(float)),
                Avx2.GatherVector256(first, indices.GetUpper(), sizeof(float))
            );
        }
    }

    [MethodImpl(Lanes.Hot)]
    private static Floats GatherOneByOne(float[] values, Vector512<int> indices)
    {
        Span<int> places = stackalloc int[Strip.Width];
        Span<float> gathered = stackalloc float[Strip.Width];
        indices.CopyTo(places);
        for (int lane = 0; lane < Strip.Width; lane++)
        {
            gathered[lane] = values[places[lane]];
        }

        return Vector512.Create<float>(gathered);
    }

    public static float Greatest(Floats values)
    {
        float greatest = values[0];
        for (int lane = 1; lane < Strip.Width; lane++)
        {
            greatest = float.Max(greatest, values[lane]);
        }

        return greatest;
    }
}
