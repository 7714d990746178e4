global using Floats = System.Runtime.Intrinsics.Vector512<float>;
using System.Runtime.InteropServices;

namespace RailRisk;

/// <summary>
/// One number for each cell or face of a network, read and written sixteen at a time. Single precision is
/// ample for smoke, and twice as fast.
/// </summary>
internal readonly struct Strip(float[] values)
{
    /// <summary>
    /// The numbers in a vector. A strip also has this many spare ones at each end, so that neighbours can be
    /// read.
    /// </summary>
    public const int Width = 16;

    public float[] Values { get; } = values;

    /// <summary>
    /// The sixteen numbers from an index on. Only sweeps from <see cref="Width"/> to <see cref="Mesh.End"/>
    /// may call it: it checks no bounds.
    /// </summary>
    public ref Floats this[int index]
    {
        [MethodImpl(Lanes.Inline)]
        get =>
            ref Unsafe.As<float, Floats>(
                ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Values), index)
            );
    }
}
