namespace RailRisk;

/// <summary>
/// The passages between two bores, one at each exit. Each has a door as wide as the exit. The defaults are
/// assumed, but for the door's height.
/// </summary>
public sealed record CrossPassage
{
    /// <summary>From bore to bore, in m.</summary>
    public double Length
    {
        get;
        init => field = Require.Within(value, 0.5, 500, "A cross-passage's length", "m");
    } = 30;

    /// <summary>In m2.</summary>
    public double Area
    {
        get;
        init => field = Require.Within(value, 1, 100, "A cross-passage's area", "m2");
    } = 10;

    /// <summary>In m.</summary>
    public double Height
    {
        get;
        init => field = Require.Within(value, 1.5, 10, "A cross-passage's height", "m");
    } = 3;

    /// <summary>In m. Published: 2, the least in the TSI.</summary>
    public double DoorHeight
    {
        get;
        init => field = Require.Within(value, 1.5, 10, "A door's height", "m");
    } = 2;

    /// <summary>The gaps around a shut door, in m2.</summary>
    public double LeakageArea
    {
        get;
        init => field = Require.Within(value, 0, 1, "A door's leakage area", "m2");
    }

    /// <summary>
    /// From the fire's detection until the doors beside the train and next beyond its ends open, in s. They
    /// stay open.
    /// </summary>
    public double OpeningDelay
    {
        get;
        init => field = Require.Within(value, 0, 36_000, "The doors' opening delay", "s");
    } = 120;
}
