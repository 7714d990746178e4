namespace RailRisk;

/// <summary>A change to a design, and its price.</summary>
/// <param name="Name">A name for tables and charts.</param>
/// <param name="Study">The study with the change made.</param>
/// <param name="Cost">Paid now, in the appraisal's currency.</param>
/// <param name="YearlyCost">Paid at the end of each year.</param>
public sealed record DesignOption(string Name, AssessmentStudy Study, double Cost = 0, double YearlyCost = 0);

/// <summary>One option against the base design.</summary>
/// <param name="Option">The option.</param>
/// <param name="Assessment">Its assessment.</param>
/// <param name="RiskRemoved">In deaths a year; below 0 if it adds risk.</param>
/// <param name="PresentCost">All its costs, discounted.</param>
/// <param name="CostPerLife">The present cost over the discounted lives saved; null if it saves none.</param>
/// <param name="IsPracticable">
/// Whether that is within the value of a life times the disproportion factor; null if the sampling error
/// leaves it open.
/// </param>
/// <param name="IsOnFrontier">
/// Whether no other option, nor doing nothing, gives less risk for no more money.
/// </param>
public sealed record DesignResult(
    DesignOption Option,
    Assessment Assessment,
    Estimate RiskRemoved,
    double PresentCost,
    Estimate? CostPerLife,
    bool? IsPracticable,
    bool IsOnFrontier
);

/// <summary>Options weighed against a base design, on the same fires and people.</summary>
public sealed class DesignComparison : IHasWarnings
{
    private DesignComparison(Assessment baseline, Appraisal appraisal, IEnumerable<DesignResult> results)
    {
        Base = baseline;
        Appraisal = appraisal;
        Results = results.Freeze();
    }

    /// <summary>The design that the options are weighed against.</summary>
    public Assessment Base { get; }

    /// <summary>How money was weighed.</summary>
    public Appraisal Appraisal { get; }

    /// <summary>The options, in the order given.</summary>
    public IReadOnlyList<DesignResult> Results { get; }

    /// <summary>Reasons to take care: those of the base design, and then any that an option adds.</summary>
    public IReadOnlyList<Warning> CodedWarnings => AllWarnings().Freeze();

    internal static DesignComparison Weigh(Assessment baseline, DesignOption[] options, Appraisal appraisal)
    {
        Require.Between(options.Length, 1, 1000, "The number of options");
        double[] costs = Array.ConvertAll(options, appraisal.PresentCost);
        using var monitor = new WorkMonitor("Comparing designs", null, default);
        FrozenList<Assessment> assessments = monitor.Each(options, option =>
            baseline.Reassess(option.Study with { Title = option.Name })
        );

        Choice[] choices =
        [
            .. costs.Zip(assessments, (cost, assessment) => new Choice(cost, assessment.RiskIndex.Value)),
        ];
        var doNothing = new Choice(Cost: 0, baseline.RiskIndex.Value);
        DesignResult ResultOf(DesignOption option, int index)
        {
            Estimate removed = baseline.SampledRisk.Excess(assessments[index].SampledRisk);
            Estimate livesSaved = removed.Scaled(appraisal.Annuity);
            bool isBeaten = choices.Append(doNothing).Any(other => other.Beats(choices[index]));
            double cost = costs[index];
            return new(
                option,
                assessments[index],
                removed,
                cost,
                CostPerLife(cost, livesSaved),
                appraisal.IsPracticable(cost, livesSaved),
                IsOnFrontier: !isBeaten
            );
        }

        return new(baseline, appraisal, options.Select(ResultOf));
    }

    /// <summary>
    /// The interval is that of the lives, turned over; the standard error is by the delta method.
    /// </summary>
    private static Estimate? CostPerLife(double cost, Estimate lives)
    {
        if (!(lives.Value > 0))
        {
            return null;
        }

        double standardError = cost * lives.StandardError / Elementary.Square(lives.Value);
        double most = lives.Lower > 0 ? cost / lives.Lower : double.PositiveInfinity;
        return new(cost / lives.Value, standardError, Lower: cost / lives.Upper, Upper: most);
    }

    private IEnumerable<Warning> AllWarnings()
    {
        Warning[] intolerable = Base.Verdict.IsMet
            ? []
            :
            [
                new(
                    WarningCode.BaseIntolerable,
                    "The base design is intolerable, so it must be improved whatever that costs."
                ),
            ];
        IEnumerable<Warning> AddedBy(DesignResult result) =>
            result
                .Assessment.CodedWarnings.Except(Base.CodedWarnings)
                .Select(warning => warning.About(result.Option.Name));
        return
        [
            .. intolerable,
            .. Base.CodedWarnings,
            .. Results.SelectMany(AddedBy),
            .. Results.SelectMany(ModelWarnings),
        ];
    }

    /// <summary>
    /// A shaft or a second bore changes the model that is chosen, and that alone can change the risk.
    /// </summary>
    private IEnumerable<Warning> ModelWarnings(DesignResult result)
    {
        SmokeModel before = Base.Study.ChosenModel();
        SmokeModel after = result.Assessment.Study.ChosenModel();
        if (before != after)
        {
            string text =
                $"Its smoke is by the model '{Wording.Keyword(after)}', "
                + $"and that of the base design by '{Wording.Keyword(before)}', "
                + "so the two cannot be compared. Give the base design a smoke model.";
            yield return new Warning(WarningCode.SmokeModelsDiffer, text).About(result.Option.Name);
        }
    }

    private readonly record struct Choice(double Cost, double Risk)
    {
        public bool Beats(Choice other) => Cost <= other.Cost && Risk <= other.Risk && this != other;
    }
}
