namespace RailRisk;

/// <summary>The values that make physical sense for an input.</summary>
internal enum PhysicalRange
{
    Any,
    NotNegative,
    Positive,
    Fraction,

    /// <summary>
    /// Not negative, though a small tail below zero is let through, as published studies use normal times.
    /// </summary>
    Duration,
}

/// <summary>Checks a distribution against the values that make sense.</summary>
internal static class PhysicalRanges
{
    public const string CutAtZero =
        "Truncate it, with min = 0 in a study file or .Truncate(min: 0) in C#, "
        + "or use a lognormal distribution.";

    /// <summary>Returns the distribution that it checked.</summary>
    public static Distribution Require(
        Distribution distribution,
        PhysicalRange range,
        string name,
        string unit = ""
    )
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new InvalidInputException("An input has no name. Give it one.");
        }

        if (distribution is null)
        {
            throw new InvalidInputException($"{name} has no value. Give a number or a distribution.");
        }

        if (FaultOf(distribution, range) is { } fault)
        {
            throw new InvalidInputException($"{Wording.WithUnit(name, unit)} is {distribution}, and {fault}");
        }

        return distribution;
    }

    public static double NegativeShare(Distribution distribution) => distribution.Cdf(-double.Epsilon);

    private static string? FaultOf(Distribution distribution, PhysicalRange range)
    {
        double negative = NegativeShare(distribution);
        return range switch
        {
            PhysicalRange.Any => null,
            PhysicalRange.Fraction when CanBeDrawn(negative) || CanBeDrawn(distribution.UpperTail(1)) =>
                "must lie from 0 to 1. "
                    + "Give a fraction, not a percentage or a distance, "
                    + "and keep a distribution within min = 0 and max = 1.",
            _ when negative > 0 && distribution.IsDiscrete => "cannot be negative. Give 0 or more.",
            PhysicalRange.Duration when negative < 0.5 => null,
            _ when CanBeDrawn(negative) =>
                $"would be negative in {Wording.Percent(negative)} of samples. {CutAtZero}",
            PhysicalRange.Positive when CanBeDrawn(distribution.Cdf(0)) =>
                "cannot be 0. Give a value above 0.",
            _ => null,
        };
    }

    private static bool CanBeDrawn(double probability) => probability >= RandomStream.SmallestUniform;
}
