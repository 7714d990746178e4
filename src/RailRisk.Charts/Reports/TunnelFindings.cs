namespace RailRisk;

/// <summary>All that is computed for a tunnel's report, each part when it is first needed.</summary>
internal sealed class TunnelFindings(AssessmentStudy study, ReportOptions options, Assessment? given)
{
    private const int UsualDraws = 200;
    private const int CostlyDraws = 60;

    private bool hasTriedTornado;

    public Assessment Assessment => field ??= given ?? study.Assess(Samples, options.Seed);

    public Robustness Robustness => field ??= Assessment.Robustness();

    public int Samples => options.Samples ?? AssessmentStudy.UsualSamples;

    public int Draws =>
        options.Draws
        ?? (
            study.Unknowns.FireSize.IsRandom && study.ChosenModel() != SmokeModel.Parcels
                ? CostlyDraws
                : UsualDraws
        );

    /// <summary>Null if nothing is uncertain.</summary>
    public RiskBands? Bands => field ??= HasUnknowns ? study.Bands(Draws, seed: options.Seed) : null;

    /// <summary>Null if a fifth either way gives a tunnel that cannot be assessed.</summary>
    public Tornado? Tornado
    {
        get
        {
            try
            {
                field = hasTriedTornado
                    ? field
                    : (Exploration.Usual(study) with { Seed = options.Seed }).Tornado();
            }
            catch (InvalidInputException exception)
            {
                WhyNoTornado = exception.Message;
            }

            hasTriedTornado = true;
            return field;
        }
    }

    public string WhyNoTornado { get; private set; } = "";

    public Warning[] Warnings =>
        [
            .. Assessment.CodedWarnings,
            .. Robustness.CodedWarnings,
            .. Beyond(Bands?.CodedWarnings, "In the draws for the bands"),
            .. Beyond(Tornado?.CodedWarnings, "As the inputs were varied"),
        ];

    private bool HasUnknowns =>
        study.Unknowns.FireSize.IsRandom
        || study.Unknowns.WalkingSpeed.IsRandom
        || Assessment.Tree.IsUncertain;

    /// <summary>Only those of a kind that the assessment itself does not give.</summary>
    private IEnumerable<Warning> Beyond(IEnumerable<Warning>? warnings, string subject) =>
        (warnings ?? [])
            .Where(warning => !Assessment.HasWarning(warning.Code))
            .Distinct()
            .Select(warning => warning.About(subject));
}
