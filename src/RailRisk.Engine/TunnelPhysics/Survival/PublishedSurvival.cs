namespace RailRisk;

/// <summary>A paper's survival study and the mortality that it prints for each case.</summary>
public sealed record PublishedSurvival
{
    internal PublishedSurvival(
        string source,
        SurvivalStudy study,
        long samples,
        double rounding,
        IEnumerable<(string, double)> printed
    )
    {
        Source = source;
        Study = study;
        Samples = samples;
        Rounding = rounding;
        Printed = printed.Freeze();
    }

    /// <summary>The paper's authors and title.</summary>
    public string Source { get; }

    /// <summary>The paper's inputs, as we read them.</summary>
    public SurvivalStudy Study { get; init; }

    /// <summary>
    /// Each case as in <see cref="SurvivalCase.RandomInputs"/>, with its printed mortality as a fraction.
    /// </summary>
    public IReadOnlyList<(string RandomInputs, double Mortality)> Printed { get; }

    /// <summary>The plain Monte Carlo samples behind each printed figure.</summary>
    internal long Samples { get; }

    /// <summary>Half a unit of the last printed digit, as a fraction.</summary>
    internal double Rounding { get; }

    /// <summary>Computes each printed case and sets it beside the printed figure.</summary>
    /// <param name="options">
    /// How each case is simulated. If not given, 2^22 Sobol samples, so that our own error hardly matters.
    /// </param>
    public SurvivalComparison Compare(SimulationOptions? options = null)
    {
        SurvivalCases cases = Study.Cases(
            options ?? new() { Samples = 1 << 22, Method = SamplingMethod.Sobol }
        );
        return new(
            Source,
            cases,
            Printed
                .Select(printed =>
                {
                    // An input that this study holds fixed has no case of its own: making it alone random
                    // leaves none.
                    Estimate computed = (
                        cases.Rows.FirstOrDefault(row => row.RandomInputs == printed.RandomInputs)
                        ?? cases.Rows[^1]
                    ).Mortality;
                    double printedError = Math.Sqrt(computed.Value * (1 - computed.Value) / Samples);
                    double tolerance =
                        Rounding + Estimate.NormalFactor * double.Hypot(printedError, computed.StandardError);
                    return new ComparedValue(printed.RandomInputs, printed.Mortality, computed, tolerance);
                })
                .Freeze()
        );
    }
}

/// <summary>A printed figure beside our own.</summary>
/// <param name="Name">What the figure is.</param>
/// <param name="Printed">The paper's value.</param>
/// <param name="Computed">Our value, in the same unit.</param>
/// <param name="Tolerance">The difference that rounding and both sides' sampling error can explain.</param>
public sealed record ComparedValue(string Name, double Printed, Estimate Computed, double Tolerance)
{
    /// <summary>Whether the two differ by no more than the tolerance.</summary>
    public bool Agrees => Math.Abs(Computed.Value - Printed) <= Tolerance;
}

/// <summary>A paper's survival cases, as printed and as computed.</summary>
/// <param name="Source">The paper's authors and title.</param>
/// <param name="Computed">Our simulation of every case.</param>
/// <param name="Rows">Each printed mortality beside ours, as fractions.</param>
public sealed record SurvivalComparison(
    string Source,
    SurvivalCases Computed,
    IReadOnlyList<ComparedValue> Rows
);
