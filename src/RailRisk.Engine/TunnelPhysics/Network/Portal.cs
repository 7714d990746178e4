namespace RailRisk;

/// <summary>A node that is open to the outside air: a portal, or the top of a shaft.</summary>
/// <param name="Node">Its name.</param>
public sealed record Portal(string Node)
{
    internal const double UsualEntryLoss = 0.5;
    internal const double UsualExitLoss = 1;

    /// <summary>
    /// The wind's or the weather's pressure there, above that of still air at the same level, in Pa.
    /// </summary>
    public double Pressure
    {
        get;
        init => field = Require.Within(value, -5000, 5000, "A portal's pressure", "Pa");
    }

    /// <summary>The velocity heads that air loses as it comes in. Published: 0.5, for a sharp edge.</summary>
    public double EntryLoss
    {
        get;
        init => field = LocalLoss.CheckedHeads(value);
    } = UsualEntryLoss;

    /// <summary>The velocity heads that air loses as it leaves: 1, all that it has.</summary>
    public double ExitLoss
    {
        get;
        init => field = LocalLoss.CheckedHeads(value);
    } = UsualExitLoss;
}
