namespace RailRisk;

/// <summary>Heat and fuel, each as the amount in a layer times the cell's volume, in m3.</summary>
internal sealed class Ledger
{
    /// <summary>What the fire has given, in the order of <see cref="Layer.Loads"/>.</summary>
    public double[] Released { get; } = new double[3];

    /// <summary>
    /// What has left by the portals, less what came in, in the order of <see cref="Layer.Contents"/>.
    /// </summary>
    public double[] Vented { get; } = new double[4];

    /// <summary>The heat that the walls have taken.</summary>
    public double ToWalls { get; set; }
}
