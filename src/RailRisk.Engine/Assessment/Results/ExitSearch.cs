namespace RailRisk;

/// <summary>One spacing of exits that was assessed.</summary>
/// <param name="Spacing">The tunnel's length over a whole number, in m.</param>
/// <param name="Assessment">Its assessment.</param>
/// <param name="Rules">
/// The prescriptive rules for which this is the widest spacing allowed; may be empty.
/// </param>
public sealed record ExitTrial(double Spacing, Assessment Assessment, IReadOnlyList<string> Rules);

/// <summary>
/// The widest even spacing of exits that meets a criterion, beside what the prescriptive rules ask.
/// </summary>
public sealed class ExitSearch : IHasWarnings
{
    /// <summary>In m.</summary>
    internal const double ClosestSpacing = 50;

    internal ExitSearch(
        RiskZone zone,
        double? spacing,
        IEnumerable<ExitTrial> trials,
        IEnumerable<Warning> warnings
    )
    {
        Zone = zone;
        Spacing = spacing;
        Trials = trials.Freeze();
        CodedWarnings = warnings.Freeze();
    }

    /// <summary>The worst zone that was allowed.</summary>
    public RiskZone Zone { get; }

    /// <summary>
    /// In m: the tunnel's length if the portals are enough, and null if exits every 50 m are not.
    /// </summary>
    public double? Spacing { get; }

    /// <summary>Every spacing that was assessed, the widest first.</summary>
    public IReadOnlyList<ExitTrial> Trials { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    /// <summary>The answer in words.</summary>
    public override string ToString()
    {
        string aim = Zone == RiskZone.Acceptable ? "makes the risk acceptable" : "meets the criterion";
        if (Spacing is not { } spacing)
        {
            return $"No spacing of exits down to {ClosestSpacing} m {aim}.";
        }

        return spacing == Trials[0].Spacing
            ? $"The tunnel needs no further exits: that already {aim}."
            : $"The widest spacing of exits that {aim} is {Wording.Rounded(spacing, 3)} m.";
    }
}
