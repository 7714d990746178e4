namespace RailRisk;

/// <summary>
/// A place that a burning train makes for, with a platform, many exits and smoke extraction. Each bore has
/// it. Its length and exits are those of the Koralm tunnel; the rest is assumed.
/// </summary>
/// <param name="Position">Of its middle, in m.</param>
public sealed record RescuePoint(double Position)
{
    /// <summary>Of its platform, in m.</summary>
    public double Length
    {
        get;
        init => field = Require.Within(value, 20, 2000, "A rescue point's length", "m");
    } = 450;

    /// <summary>The most between its exits, in m.</summary>
    public double ExitSpacing
    {
        get;
        init => field = Require.Within(value, 20, 2000, "A rescue point's exit spacing", "m");
    } = 50;

    /// <summary>In m. It is level with the floor of the cars.</summary>
    public double PlatformWidth
    {
        get;
        init => field = Require.Within(value, 0.55, 30, "A platform's width", "m");
    } = 2;

    /// <summary>What is drawn off above a fire on it once the fans run, in m3/s; 0 for none.</summary>
    public double Extraction
    {
        get;
        init => field = Require.Within(value, 0, 1000, "A rescue point's extraction", "m3/s");
    } = 200;

    internal bool Holds(double position) => Math.Abs(position - Position) <= Length / 2;

    /// <summary>One in the middle of each of the fewest equal parts.</summary>
    internal IEnumerable<double> Exits()
    {
        int count = (int)Math.Ceiling(Length / ExitSpacing - 1e-9);
        return Enumerable
            .Range(0, count)
            .Select(exit => Position + Length * (exit - (count - 1) / 2.0) / count);
    }
}
