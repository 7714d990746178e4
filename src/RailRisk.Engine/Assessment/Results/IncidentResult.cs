namespace RailRisk;

/// <summary>The smoke, the evacuation and the deaths of one incident.</summary>
public sealed class IncidentResult : IHasWarnings
{
    private readonly IncidentSampling sampling;
    private readonly Toll toll;

    private IncidentResult(
        AssessmentStudy study,
        Incident incident,
        IncidentSampling sampling,
        SmokeField smoke,
        IEnumerable<Evacuee> evacuees,
        Toll toll
    )
    {
        Study = study;
        Incident = incident;
        Smoke = smoke;
        Evacuees = evacuees.Freeze();
        this.sampling = sampling;
        this.toll = toll;
    }

    /// <summary>The study.</summary>
    public AssessmentStudy Study { get; }

    /// <summary>The train and its fire.</summary>
    public Incident Incident { get; }

    /// <summary>
    /// The smoke, until the last of <see cref="Evacuees"/> is out. Imported smoke keeps its own positions.
    /// </summary>
    public SmokeField Smoke { get; }

    /// <summary>Detection and alarm together, in s from ignition.</summary>
    public double AlarmTime => Study.AlarmTime(Incident);

    /// <summary>Everyone in the first sample, car by car, in the order of getting off.</summary>
    public IReadOnlyList<Evacuee> Evacuees { get; }

    /// <summary>How the deaths vary over the samples.</summary>
    public Discrete Deaths => toll.Distribution;

    /// <summary>The expected deaths.</summary>
    public Estimate MeanDeaths => MeanOf(toll.Deaths);

    /// <summary>The expected deaths in each car, from the front.</summary>
    public IReadOnlyList<Estimate> DeathsPerCar =>
        field ??= Enumerable
            .Range(0, Study.TrainOf(Incident).Cars)
            .Select(car => MeanOf(toll.DeathsByCar.Select(sample => sample[car])))
            .Freeze();

    /// <summary>The number of evacuations sampled.</summary>
    public int Samples => sampling.Samples;

    /// <summary>The seed of the sampling.</summary>
    public long Seed => sampling.Seed;

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings => toll.Warnings.Freeze();

    /// <summary>The incident and its expected deaths.</summary>
    public override string ToString() => $"{Incident}: {MeanDeaths} deaths";

    /// <summary>Takes one incident through the stages from fire to toll.</summary>
    internal static IncidentResult Follow(AssessmentStudy study, Incident incident, IncidentSampling sampling)
    {
        const double ShortestShown = 600;
        List<Evacuee> shown = [];
        FireSmoke smoke = SmokeStage.Find(study, FireStage.Alone(study, incident));
        List<SampledEvacuations> evacuations = EvacuationStage.Sample(study, smoke, sampling, shown);
        Toll toll = TollStage.Count(study, smoke, evacuations)[incident];

        double lastOut = shown.Select(person => person.RequiredTime).Append(ShortestShown).Max();
        return new(
            study,
            incident,
            sampling,
            smoke.ToField(1.05 * lastOut),
            shown.OrderBy(person => person.Car),
            toll
        );
    }

    /// <summary>
    /// Taking the samples as independent errs on the safe side, since they are spread more evenly than that.
    /// </summary>
    private static Estimate MeanOf(IEnumerable<int> counts) => Intervals.MeanOf([.. counts]).NotNegative();
}
