namespace RailRisk;

/// <summary>All that is computed for a tunnel's report, each part when it is first needed.</summary>
internal sealed class TunnelFindings(AssessmentStudy study, ReportOptions options, Assessment? given)
{
    private const int UsualDraws = 200;
    private const int CostlyDraws = 60;

    private (Tornado? Result, string WhyNot)? tornado;

    public Assessment Assessment => field ??= given ?? study.Assess(Samples, options.Seed);

    public Robustness Robustness => field ??= Assessment.Robustness();

    public int Samples => options.Samples ?? AssessmentStudy.UsualSamples;

    public int Draws =>
        options.Draws
        ?? (ChangesDeaths && study.ChosenModel() != SmokeModel.Parcels ? CostlyDraws : UsualDraws);

    /// <summary>Null if nothing is uncertain.</summary>
    public RiskBands? Bands => field ??= HasUnknowns ? study.Bands(Draws, seed: options.Seed) : null;

    /// <summary>Null if a fifth either way gives a tunnel that cannot be assessed.</summary>
    public Tornado? Tornado => (tornado ??= TryTornado()).Result;

    public string WhyNoTornado => (tornado ??= TryTornado()).WhyNot;

    public Warning[] Warnings =>
        [
            .. Assessment.CodedWarnings,
            .. Robustness.CodedWarnings,
            .. Beyond(Bands?.CodedWarnings, "In the draws for the bands"),
            .. Beyond(Tornado?.CodedWarnings, "As the inputs were varied"),
        ];

    /// <summary>Then each draw needs evacuations of its own.</summary>
    private bool ChangesDeaths => study.Unknowns.FireSize.IsRandom || study.Unknowns.WalkingSpeed.IsRandom;

    private bool HasUnknowns => ChangesDeaths || Assessment.Tree.IsUncertain;

    private (Tornado? Result, string WhyNot) TryTornado()
    {
        try
        {
            Exploration usual = Exploration.Usual(study) with { Seed = options.Seed };
            return (usual.Tornado(), "");
        }
        catch (InvalidInputException exception)
        {
            return (null, exception.Message);
        }
    }

    /// <summary>Only those of a kind that the assessment itself does not give.</summary>
    private IEnumerable<Warning> Beyond(IEnumerable<Warning>? warnings, string subject) =>
        (warnings ?? [])
            .Where(warning => !Assessment.HasWarning(warning.Code))
            .Distinct()
            .Select(warning => warning.About(subject));
}
