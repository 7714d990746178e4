namespace RailRisk;

/// <summary>
/// A rule for accepting a risk. <see cref="Criteria"/> has the published ones; make your own with
/// <see cref="FnCriterion"/>.
/// </summary>
public abstract record RiskCriterion
{
    private protected RiskCriterion(string name) => Name = name;

    /// <summary>What it is called.</summary>
    public string Name { get; init; }

    /// <summary>Where its figures come from.</summary>
    public string Source { get; init; } = "The user's own.";

    /// <summary>Whether its figures were checked against the original text.</summary>
    public bool IsChecked { get; init; }

    /// <summary>The name.</summary>
    public sealed override string ToString() => Name;

    internal abstract Verdict Judge(Risk risk);

    /// <summary>A value on the limit meets it, whichever way rounding went.</summary>
    private protected static bool Exceeds(double value, double limit) => value > limit * (1 + 1e-12);
}

/// <summary>A limit on one figure of a risk.</summary>
internal sealed record FigureCriterion(
    string Title,
    Func<Risk, double> Figure,
    double Limit,
    double? Negligible = null
) : RiskCriterion(Title)
{
    internal override Verdict Judge(Risk risk)
    {
        double value = Figure(risk);
        RiskZone ifTolerable = Exceeds(value, Negligible ?? Limit) ? RiskZone.Alarp : RiskZone.Acceptable;
        RiskZone zone = Exceeds(value, Limit) ? RiskZone.Intolerable : ifTolerable;
        return new(this, zone, GoverningDeaths: null, value, Limit);
    }
}
