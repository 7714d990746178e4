namespace RailRisk;

/// <summary>
/// A volume flow that is known, such as a measured one. Before its first time the air is free.
/// </summary>
/// <param name="Duct">The name of its duct.</param>
/// <param name="Position">In m.</param>
/// <param name="Times">Rising, in s from ignition.</param>
/// <param name="Flows">
/// In m3/s towards greater positions, joined by straight lines. The last one holds.
/// </param>
public sealed record ImposedFlow(
    string Duct,
    double Position,
    IReadOnlyList<double> Times,
    IReadOnlyList<double> Flows
) : Equipment(Duct, Position)
{
    /// <summary>Rising, in s from ignition.</summary>
    public IReadOnlyList<double> Times
    {
        get;
        init => field = value.Freeze();
    } = Times.Freeze();

    /// <summary>In m3/s towards greater positions.</summary>
    public IReadOnlyList<double> Flows
    {
        get;
        init => field = value.Freeze();
    } = Flows.Freeze();

    internal override double FirstActs => Times[0];

    internal override string Noun => "imposed flow";

    internal override void RequireSense()
    {
        Clock.RequireSeries(Times, Flows, Description, "flow");
        Clock.Checked(Times[0], $"{Description}: its first time");
        foreach (double flow in Flows)
        {
            Require.Within(flow, -10_000, 10_000, $"{Description}: a flow", "m3/s");
        }
    }
}
