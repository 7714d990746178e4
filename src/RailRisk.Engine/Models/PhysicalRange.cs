namespace RailRisk;

/// <summary>The values that make physical sense for an input.</summary>
internal enum PhysicalRange
{
    Any,
    NotNegative,
    Positive,
    Fraction,

    /// <summary>Not negative, though a small tail below zero is let through, as published studies use normal times.</summary>
    Duration,
}

internal static class PhysicalRangeChecks
{
    private const double NoticeableShare = 1e-3;
    private const string CutAtZero =
        "Truncate it, with min = 0 in a study file or .Truncate(min: 0) in C#, or use a lognormal distribution.";

    public static Input RequireInRange(this Input input)
    {
        Distribution distribution = input.Distribution;
        double negative = NegativeShare(distribution);
        string? fault = input.Range switch
        {
            PhysicalRange.Any => null,
            PhysicalRange.Fraction when CanBeDrawn(negative) || CanBeDrawn(distribution.UpperTail(1)) =>
                "must lie from 0 to 1. Give a fraction, not a percentage or a distance, and keep a distribution within min = 0 and max = 1.",
            _ when negative > 0 && distribution.IsDiscrete => "cannot be negative. Give 0 or more.",
            PhysicalRange.Duration when negative < 0.5 => null,
            _ when CanBeDrawn(negative) =>
                $"would be negative in {Wording.Percent(negative)} of samples. {CutAtZero}",
            PhysicalRange.Positive when CanBeDrawn(distribution.Cdf(0)) =>
                "cannot be 0. Give a value above 0.",
            _ => null,
        };
        return fault is null
            ? input
            : throw new InvalidInputException($"{input.Label} is {distribution}, and {fault}");
    }

    public static string? RangeWarning(this Input input) =>
        input.Range == PhysicalRange.Duration
        && NegativeShare(input.Distribution) is > NoticeableShare and var share
            ? $"{input.Name} is negative in {Wording.Percent(share)} of samples, and is used as drawn. {CutAtZero}"
            : null;

    private static double NegativeShare(Distribution distribution) => distribution.Cdf(-double.Epsilon);

    private static bool CanBeDrawn(double probability) => probability >= RandomStream.SmallestUniform;
}
