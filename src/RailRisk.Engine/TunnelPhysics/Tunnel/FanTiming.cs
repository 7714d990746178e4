namespace RailRisk;

/// <summary>When a fan runs. Times are in s from ignition, and may be before it.</summary>
public sealed record FanTiming
{
    /// <summary>When it is switched on.</summary>
    public double Start
    {
        get;
        init => field = Clock.Checked(value, "A fan's start");
    }

    /// <summary>From a switch to the full effect, in s. Assumed: 60.</summary>
    public double RunUp
    {
        get;
        init => field = Require.Within(value, 0, 3600, "A fan's run-up", "s");
    } = 60;

    /// <summary>When it is switched to blow the other way, as hard; never if null.</summary>
    public double? Reversal
    {
        get;
        init => field = Clock.Checked(value, "A fan's reversal");
    }

    /// <summary>When it is switched off; never if null.</summary>
    public double? Stop
    {
        get;
        init => field = Clock.Checked(value, "A fan's stop");
    }

    /// <summary>The share of its full push at a time: 0 at rest, 1 running, and -1 reversed.</summary>
    internal double Setting(double time)
    {
        double forwards = Since(Start, time) - 2 * Since(Reversal, time);
        return forwards * (1 - Since(Stop, time));
    }

    internal void RequireOrder(string fan)
    {
        if (Reversal < Start || Stop < Start)
        {
            throw new InvalidInputException(
                $"{fan} is reversed or stopped before its start at {Wording.Exact(Start)} s. "
                    + "Give later times."
            );
        }
    }

    /// <summary>How far a switch has taken effect: 1 - exp(-9.21 (t / run-up)^2), as in SES.</summary>
    private double Since(double? switched, double time)
    {
        if (switched is not { } moment || time <= moment)
        {
            return 0;
        }

        double progress = (time - moment) / RunUp;
        return progress < 2 ? 1 - Math.Exp(-9.21 * progress * progress) : 1;
    }
}
