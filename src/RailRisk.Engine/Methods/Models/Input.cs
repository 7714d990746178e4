namespace RailRisk;

/// <summary>One named input of a model: a fixed number or a distribution.</summary>
public sealed record Input
{
    /// <summary>
    /// An input with a name for tables and charts, a number or distribution, and the unit of that.
    /// </summary>
    public Input(string name, Distribution distribution, string unit = "")
    {
        Name = string.IsNullOrWhiteSpace(name)
            ? throw new InvalidInputException("An input has no name. Give it one.")
            : name;
        Distribution = distribution;
        Unit = unit;
        NameHash = StringComparer.Ordinal.GetHashCode(name);
    }

    /// <summary>
    /// An input with a distribution of MathNet.Numerics; see <see cref="Distribution.From"/>.
    /// </summary>
    public Input(
        string name,
        MathNet.Numerics.Distributions.IContinuousDistribution distribution,
        string unit = ""
    )
        : this(name, Distribution.From(distribution), unit) { }

    /// <summary>The name, which no other input of the same model has.</summary>
    public string Name { get; }

    /// <summary>The value or its distribution, in <see cref="Unit"/>.</summary>
    public Distribution Distribution
    {
        get;
        init =>
            field = value
                ?? throw new InvalidInputException($"{Name} has no value. Give a number or a distribution.");
    }

    /// <summary>The unit, such as "m/s"; empty if there is none.</summary>
    public string Unit { get; }

    internal PhysicalRange Range { get; init; }

    /// <summary>The property of a study that this input comes from.</summary>
    internal string? Property { get; init; }

    /// <summary>
    /// For a number of a study that is explored over a range: the value that the study has, or NaN if it is
    /// not one number. Otherwise null.
    /// </summary>
    internal double? Present { get; init; }

    /// <summary>What a costly model is run at if this input is not the one that is varied.</summary>
    internal double Resting =>
        Distribution.IsRandom && Present is not null ? double.NaN : Distribution.Nominal;

    internal int NameHash { get; }

    internal string Label => Wording.WithUnit(Name, Unit);

    /// <summary>Values of this input to sweep through, in its unit.</summary>
    /// <param name="from">The first value.</param>
    /// <param name="to">The last value.</param>
    /// <param name="steps">How many values, in equal steps.</param>
    /// <param name="aspect">What the values set: the input itself, or its mean or spread.</param>
    public Variation Vary(
        double from,
        double to,
        int steps = Variation.UsualSteps,
        Aspect aspect = Aspect.Value
    ) => new(this, Steps.Even(from, to, steps), aspect);

    /// <summary>The name, unit and distribution.</summary>
    public override string ToString() => $"{Label}: {Distribution}";

    internal Input RequireInRange()
    {
        PhysicalRanges.Require(Distribution, Range, Name, Unit);
        return this;
    }

    internal IEnumerable<Warning> RangeWarnings()
    {
        const double NoticeableShare = 1e-3;
        double negative = Range == PhysicalRange.Duration ? PhysicalRanges.NegativeShare(Distribution) : 0;
        if (negative > NoticeableShare)
        {
            yield return new(
                WarningCode.NegativeDuration,
                $"{Name} is negative in {Wording.Percent(negative)} of samples, "
                    + $"and is used as drawn. {PhysicalRanges.CutAtZero}"
            );
        }
    }
}
