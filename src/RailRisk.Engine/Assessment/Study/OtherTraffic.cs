namespace RailRisk;

/// <summary>
/// The trains that follow a burning one, or come towards it. They come at random, as often as the study's
/// traffic says, until the order to stop reaches them. All the defaults are assumed.
/// </summary>
public sealed record OtherTraffic
{
    /// <summary>Whether their passengers are counted.</summary>
    public bool IsCounted { get; init; }

    /// <summary>From the fire's detection until all other trains stand, in s.</summary>
    public double TimeToStop
    {
        get;
        init => field = Require.Within(value, 0, 36_000, "The time to stop other trains", "s");
    } = 240;

    /// <summary>The hours of a day in which the trains run.</summary>
    public double HoursPerDay
    {
        get;
        init => field = Require.Within(value, 1, 24, "The hours of traffic a day");
    } = 18;

    /// <summary>The least that is left between two stopped trains, in m.</summary>
    public double Gap
    {
        get;
        init => field = Require.Within(value, 0, 10_000, "The gap between trains", "m");
    } = 500;

    /// <summary>
    /// From the order to stop until their passengers begin to leave them, in s. No train backs out.
    /// </summary>
    public double Wait
    {
        get;
        init => field = Require.Within(value, 0, 36_000, "The wait in other trains", "s");
    } = 600;
}
