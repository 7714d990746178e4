namespace RailRisk;

/// <summary>
/// Fans spread along a duct, which push until the air at one place has a set speed, and then hold it.
/// </summary>
/// <param name="Duct">The name of their duct.</param>
/// <param name="Position">Where the speed of the cold air is held, in m.</param>
/// <param name="Fans">Their speed, pressure, delay, ramp and reversal.</param>
/// <param name="Direction">Which way they blow.</param>
public sealed record HeldSpeed(string Duct, double Position, Fans Fans, Direction Direction)
    : Equipment(Duct, Position)
{
    /// <summary>When the fans' delay begins to run, in s from ignition.</summary>
    public double Start
    {
        get;
        init => field = Clock.Checked(value, "The fans' start");
    }

    internal override double FirstActs => Start + Fans.Delay;

    internal override string Noun => "held speed";
}
