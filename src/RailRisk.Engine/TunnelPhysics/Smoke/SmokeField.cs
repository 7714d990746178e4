namespace RailRisk;

/// <summary>
/// The air along a tunnel through a fire, as people breathe it: computed, or read from your own results.
/// </summary>
public abstract class SmokeField : IHasWarnings
{
    private protected SmokeField(double firePosition, double from, double to, double duration)
    {
        FirePosition = firePosition;
        From = from;
        To = to;
        Duration = duration;
    }

    /// <summary>Where the fire is, in m.</summary>
    public double FirePosition { get; }

    /// <summary>The first position covered, in m.</summary>
    public double From { get; }

    /// <summary>The last position covered, in m.</summary>
    public double To { get; }

    /// <summary>The last time covered, in s from ignition.</summary>
    public double Duration { get; }

    /// <summary>Reasons to take care with it; empty if there are none.</summary>
    public abstract IReadOnlyList<string> Warnings { get; }

    /// <summary>The same warnings, each with its code.</summary>
    public abstract IReadOnlyList<Warning> CodedWarnings { get; }

    /// <summary>
    /// The conditions at a position in m and a time in s. Beyond what is covered, the nearest values hold.
    /// </summary>
    public Conditions At(double position, double time) => Inside(Within(position), Covered(time));

    /// <summary>
    /// When conditions at a position in m first meet a test, in s; infinite if they never do.
    /// </summary>
    /// <param name="position">In m.</param>
    /// <param name="test">Yoon's critical front, if not given.</param>
    public double ArrivalTime(double position, Func<Conditions, bool>? test = null)
    {
        test ??= air => air.IsCritical;
        bool HasCome(double time) => test(At(position, time));

        double[] times = [.. Times.Select(time => Math.Min(time, Duration))];
        int first = Array.FindIndex(times, HasCome);
        return first switch
        {
            < 0 => double.PositiveInfinity,
            0 => 0,
            _ => Roots.Boundary(time => !HasCome(time), times[first - 1], times[first], halvings: 20),
        };
    }

    /// <summary>The times at which values are known.</summary>
    private protected abstract IEnumerable<double> Times { get; }

    private protected abstract Conditions Inside(double position, double time);

    private protected double Within(double position) => Math.Clamp(Require.Number(position), From, To);

    private protected double Covered(double time) => Math.Clamp(Require.Number(time), 0, Duration);
}
