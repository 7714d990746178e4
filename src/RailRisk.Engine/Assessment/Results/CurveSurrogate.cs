namespace RailRisk;

/// <summary>
/// The F-N curve of a study as a quick function of up to three of its numbers: a surrogate of the logarithm
/// at each of several N, all from the same runs.
/// </summary>
public sealed class CurveSurrogate : IHasWarnings
{
    private const int Knots = 14;

    private readonly double[] knots;
    private readonly ResponseSurface[] surfaces;
    private readonly ResponseSurface overLimit;

    private CurveSurrogate(
        Exploration exploration,
        Surrogate riskIndex,
        double[] knots,
        ResponseSurface[] surfaces,
        ResponseSurface overLimit,
        IReadOnlyList<SurrogateCheck> checks
    )
    {
        Exploration = exploration;
        RiskIndex = riskIndex;
        this.knots = knots;
        this.surfaces = surfaces;
        this.overLimit = overLimit;
        WrongVerdicts = checks.Count(check => check.Actual > 1 != check.Predicted > 1);
    }

    /// <summary>The study and its ranges.</summary>
    public Exploration Exploration { get; }

    /// <summary>The surrogate of the risk index, with its error.</summary>
    public Surrogate RiskIndex { get; }

    /// <summary>Of the runs that it had not seen, how many it put on the wrong side of the limit.</summary>
    public int WrongVerdicts { get; }

    /// <summary>Reasons to take care with it, and with the runs behind it.</summary>
    public IReadOnlyList<Warning> CodedWarnings => RiskIndex.CodedWarnings;

    /// <summary>The numbers of deaths at which each curve has a step.</summary>
    internal double[] Deaths =>
        field ??= [.. Steps.Geometric(1, knots[^1], 48).Select(deaths => Math.Round(deaths)).Distinct()];

    /// <summary>The risk with each input at a value, in their order.</summary>
    public Risk At(params double[] values) =>
        Outcome.RiskOf([
            .. Deaths.Zip(Frequencies(values), (deaths, frequency) => new Outcome.Step(deaths, frequency)),
        ]);

    /// <summary>Its runs and its errors.</summary>
    public override string ToString() =>
        $"{RiskIndex} It put {WrongVerdicts} of them on the wrong side of the limit. "
        + "Assess the design that you choose.";

    internal static CurveSurrogate Of(Exploration exploration)
    {
        Require.Between(exploration.Ranges.Count, 1, 3, "The number of sliders");
        Surrogate riskIndex = (exploration with { Measure = RiskMeasure.RiskIndex }).Surrogate(
            exploration.Seed
        );
        static Outcome OutcomeOf(CostlyRun run) => ((AssessmentRun)run).Outcome;
        double most = riskIndex.Outcomes.Max(run => OutcomeOf(run).Steps.LastOrDefault()?.Deaths ?? 0);
        double[] knots =
        [
            .. Steps.Geometric(1, Math.Max(most, 2), Knots).Select(deaths => Math.Round(deaths)).Distinct(),
        ];
        ResponseSurface[] surfaces = Cores.Map(knots.Length, null, knot =>
            riskIndex.FitTo(run => OutcomeOf(run).FrequencyOf(knots[knot])).Surface
        );
        var (overLimit, checks) = riskIndex.FitTo(run => run.OverLimit!.Value);
        return new(exploration, riskIndex, knots, surfaces, overLimit, checks);
    }

    /// <summary>Of each of <see cref="Deaths"/> or more, per year. They never rise with N.</summary>
    internal double[] Frequencies(double[] values)
    {
        const double Never = 1e-30;
        Require.Between(
            values.Length,
            Exploration.Ranges.Count,
            Exploration.Ranges.Count,
            "The number of values"
        );
        foreach (var (input, value) in Exploration.Inputs.Zip(values))
        {
            Require.Within(value, input.Distribution.Minimum, input.Distribution.Maximum, input.Name);
        }

        double[] logarithms = new double[knots.Length];
        for (int knot = 0; knot < knots.Length; knot++)
        {
            logarithms[knot] = Math.Min(
                Math.Log(Math.Max(surfaces[knot].At(values), Never)),
                knot > 0 ? logarithms[knot - 1] : double.MaxValue
            );
        }

        double[] logKnots = Array.ConvertAll(knots, Math.Log);
        double FrequencyOf(double deaths) =>
            Math.Exp(Sorted.Interpolate(logKnots, logarithms, Math.Log(deaths))) is > 1e-14 and var frequency
                ? frequency
                : 0;
        return Array.ConvertAll(Deaths, FrequencyOf);
    }

    /// <summary>
    /// The side of the limit comes from a surrogate of its own, since a whole curve is known less well.
    /// </summary>
    internal Verdict VerdictAt(double[] values)
    {
        RiskCriterion criterion = Exploration.Study.Acceptance;
        Risk risk = At(values);
        Verdict byCurve = risk.Judge(criterion);
        double factor = byCurve.Value > 0 ? overLimit.At(values) * byCurve.Limit / byCurve.Value : 1;
        return new Risk(
            risk.Scenarios.Select(step => step with { Frequency = factor * step.Frequency })
        ).Judge(criterion);
    }
}
