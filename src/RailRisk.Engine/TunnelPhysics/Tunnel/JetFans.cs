namespace RailRisk;

/// <summary>
/// Equal jet fans that hang together. The defaults are assumed, for a common fan of about 1 kN.
/// </summary>
/// <param name="Count">How many, from 1 to 100.</param>
public sealed record JetFans(int Count)
{
    /// <summary>How many, from 1 to 100.</summary>
    public int Count
    {
        get;
        init => field = CheckedCount(value);
    } = CheckedCount(Count);

    /// <summary>Through each, in m3/s.</summary>
    public double Flow
    {
        get;
        init => field = Require.Within(value, 0.01, 200, "A jet fan's flow", "m3/s");
    } = 30;

    /// <summary>At its outlet, in m/s.</summary>
    public double JetSpeed
    {
        get;
        init => field = Require.Within(value, 1, 100, "A jet fan's jet speed", "m/s");
    } = 30;

    /// <summary>The share of the thrust that reaches the air and is not lost on the crown.</summary>
    public double Efficiency
    {
        get;
        init => field = Require.Within(value, 0.05, 1, "A jet fan's efficiency");
    } = 0.8;

    private static int CheckedCount(int count) =>
        (int)Require.Between(count, 1, 100, "The number of jet fans");
}
