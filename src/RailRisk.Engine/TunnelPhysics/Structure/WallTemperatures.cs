namespace RailRisk;

/// <summary>The temperatures in a wall during a fire.</summary>
public sealed class WallTemperatures : IHasWarnings
{
    private readonly double[] times;
    private readonly double[] depths;
    private readonly double[][] frames;

    internal WallTemperatures(
        FireCurve fire,
        double[] times,
        double[] depths,
        double[][] frames,
        double[] peaks
    )
    {
        Fire = fire;
        this.times = times;
        this.depths = depths;
        this.frames = frames;
        Peaks = peaks;
        CodedWarnings = fire.CodedWarnings.Concat(RangeWarnings()).Freeze();
    }

    /// <summary>The fire.</summary>
    public FireCurve Fire { get; }

    /// <summary>The thickness of the wall, in m.</summary>
    public double Thickness => depths[^1];

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    /// <summary>The highest temperature at each of the evenly spaced nodes, from the hot face.</summary>
    internal double[] Peaks { get; }

    /// <summary>The temperature, in °C, at a depth in m and a time in s from ignition.</summary>
    public double At(double depth, double time)
    {
        int next = Math.Max(Sorted.CountBelow(times, Within(time, Fire.Duration, "time", "s")), 1);
        Within(depth, Thickness, "depth", "m");
        double before = Sorted.Interpolate(depths, frames[next - 1], depth);
        double after = Sorted.Interpolate(depths, frames[next], depth);
        return double.Lerp(before, after, (time - times[next - 1]) / times[1]);
    }

    /// <summary>The highest temperature, in °C, at a depth in m.</summary>
    public double Peak(double depth) =>
        Sorted.Interpolate(depths, Peaks, Within(depth, Thickness, "depth", "m"));

    private IEnumerable<Warning> RangeWarnings()
    {
        if (Peaks[0] > Concrete.HottestDefined)
        {
            yield return new(
                WarningCode.ConcreteOutOfRange,
                $"Under the {Fire} curve the surface passes 1,200 °C, "
                    + "where the standard's properties end. Their last values are used."
            );
        }
    }

    private static double Within(double value, double most, string name, string unit) =>
        value >= 0 && value <= most
            ? value
            : throw new InvalidInputException(
                $"The {name} is {Wording.Exact(value)} {unit}. "
                    + $"Give one from 0 to {Wording.Exact(most)} {unit}."
            );
}
