namespace RailRisk;

/// <summary>Times in s from ignition.</summary>
internal static class Clock
{
    /// <summary>A day: the longest that air is followed, before or after ignition.</summary>
    public const double Longest = 86_400;

    public static double Checked(double time, string name) =>
        Require.Within(time, -Longest, Longest, name, "s");

    public static double? Checked(double? time, string name) =>
        time is { } known ? Checked(known, name) : null;

    /// <summary>Refuses a series that lacks one value for each of its rising times.</summary>
    public static void RequireSeries(
        IReadOnlyList<double> times,
        IReadOnlyList<double> values,
        string owner,
        string noun
    )
    {
        if (times.Count == 0 || times.Count != values.Count || !Sorted.Rises(times))
        {
            throw new InvalidInputException(
                $"{owner} has {Wording.Count(times.Count, "time")} and "
                    + $"{Wording.Count(values.Count, noun)}. Give rising times, with a {noun} for each."
            );
        }
    }
}
