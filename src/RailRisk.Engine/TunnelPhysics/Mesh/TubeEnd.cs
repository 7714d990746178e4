namespace RailRisk;

/// <summary>One end of a tube.</summary>
/// <param name="Ghost">The cell beyond it.</param>
/// <param name="Inward">1 at the tube's start, and -1 at its end.</param>
/// <param name="Stretch">The stretch that ends there.</param>
/// <param name="Portal">Null if it opens into a tube.</param>
/// <param name="Host">The cell that it opens into; at a portal, its own last cell.</param>
internal sealed record TubeEnd(int Ghost, int Inward, Stretch Stretch, Portal? Portal, int Host)
{
    public int Face => Inward > 0 ? Ghost : Ghost - 1;

    public int Inner => Ghost + Inward;
}
