namespace RailRisk;

/// <summary>
/// The upper or the lower gas of a network. What a cell holds is given per unit of the cell's volume.
/// </summary>
internal sealed class Layer(Mesh mesh, float share)
{
    /// <summary>Its share of each cell.</summary>
    public Strip Share { get; } = mesh.NewStrip(share);

    /// <summary>
    /// Its heat above the ambient, over rho0 cp T0. That is also the volume which the heat has added to it.
    /// </summary>
    public Strip Heat { get; } = mesh.NewStrip();

    /// <summary>The fuel that has burnt in it, and so taken its oxygen, over rho0.</summary>
    public Strip Burnt { get; } = mesh.NewStrip();

    /// <summary>
    /// The fuel whose CO and soot it carries, over rho0. It exceeds the burnt only if the fire is starved.
    /// </summary>
    public Strip Fumes { get; } = mesh.NewStrip();

    /// <summary>At each face, in m/s.</summary>
    public Strip Speed { get; } = mesh.NewStrip();

    /// <summary>The share of each cell that it takes from the other layer, per s.</summary>
    public Strip Intake { get; } = mesh.NewStrip();

    /// <summary>What it carries, apart from its volume.</summary>
    public Strip[] Loads => field ??= [Heat, Burnt, Fumes];

    /// <summary>Its volume, and then its loads.</summary>
    public Strip[] Contents => field ??= [Share, .. Loads];
}
