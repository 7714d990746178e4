namespace RailRisk;

/// <summary>
/// The smoke, the evacuation and the deaths of one incident. Its times run from the train's stop.
/// </summary>
public sealed class IncidentResult : IHasWarnings
{
    private readonly Toll toll;
    private readonly Showing showing;

    private IncidentResult(
        AssessmentStudy study,
        Incident incident,
        long seed,
        SmokeField smoke,
        Showing showing,
        Toll toll
    )
    {
        TunnelFire fire = toll.Escape.Fire.Fire;
        Study = study;
        Incident = incident;
        Seed = seed;
        Smoke = smoke;
        Air = new(smoke, fire, study.Fatality, FirePosition: fire.Position + showing.Offset);
        this.showing = showing;
        this.toll = toll;
    }

    /// <summary>The study.</summary>
    public AssessmentStudy Study { get; }

    /// <summary>The train and its fire.</summary>
    public Incident Incident { get; }

    /// <summary>
    /// The smoke, until the last of <see cref="Evacuees"/> is out. It keeps its own positions, which differ
    /// if its fire is not at <see cref="FirePosition"/>.
    /// </summary>
    public SmokeField Smoke { get; }

    /// <summary>
    /// In the sample that is shown, in m. In a replay, that is anywhere in the incident's stop zone.
    /// </summary>
    public double FirePosition => Air.FirePosition;

    /// <summary>
    /// Whether the sample that is shown is a typical one of an assessment's. If not, it is the first.
    /// </summary>
    public bool IsReplay { get; private init; }

    /// <summary>When passengers know and the train stands, in s.</summary>
    public double AlarmTime => Study.AlarmTime(Incident);

    /// <summary>
    /// Everyone from the burning train in the sample that is shown, car by car, in the order of getting off.
    /// </summary>
    public IReadOnlyList<Evacuee> Evacuees =>
        field ??= Shown(inOtherTrain: false).OrderBy(person => person.Car).Freeze();

    /// <summary>Everyone from any other trains in that sample.</summary>
    public IReadOnlyList<Evacuee> EvacueesOfOtherTrains => field ??= Shown(inOtherTrain: true).Freeze();

    /// <summary>Who dies in that sample, where, when and of what.</summary>
    public Explanation Explanation => field ??= Explanation.Of([.. Evacuees, .. EvacueesOfOtherTrains], Air);

    /// <summary>How the deaths vary over the samples.</summary>
    public Discrete Deaths => toll.Distribution;

    /// <summary>The expected deaths.</summary>
    public Estimate MeanDeaths => toll.MeanDeaths;

    /// <summary>The expected deaths in each car of the burning train, from the front.</summary>
    public IReadOnlyList<Estimate> DeathsPerCar =>
        field ??= Enumerable
            .Range(0, Study.TrainOf(Incident).Cars)
            .Select(car => Toll.MeanOf(toll.DeathsByCar.Select(sample => sample[car])))
            .Freeze();

    /// <summary>The expected deaths in following and oncoming trains.</summary>
    public Estimate DeathsInOtherTrains => Toll.MeanOf(toll.DeathsByCar.Select(sample => sample[^1]));

    /// <summary>The number of evacuations sampled.</summary>
    public int Samples => toll.Deaths.Length;

    /// <summary>The seed of the sampling.</summary>
    public long Seed { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings => toll.Warnings.Freeze();

    internal ShownAir Air { get; }

    /// <summary>The middle of each car of the burning train in the sample that is shown, in m.</summary>
    internal IEnumerable<double> CarPositions =>
        toll.Escape.Train.Cars.Select(car => car.Position + showing.Offset);

    /// <summary>Which sample is shown, and how it stands among the others.</summary>
    internal string SampleInWords
    {
        get
        {
            string which = IsReplay ? "a typical one" : "the first";
            string why =
                IsReplay && toll.Deaths.Max() > 0
                    ? ": of those with deaths, it is the nearest to the mean"
                    : "";
            string range = $"Deaths range from {toll.Deaths.Min()} to {toll.Deaths.Max()}";
            return $"This is {which} of {Samples} samples{why}. "
                + $"{range}, with a mean of {Wording.Rounded(MeanDeaths.Value, 3)}.";
        }
    }

    /// <summary>
    /// The available against the required time along the routes of the burning train's people, in the sample
    /// that is shown.
    /// </summary>
    /// <param name="limits">What people can bear; the usual limits if not given.</param>
    public Tenability Tenability(TenabilityLimits? limits = null) =>
        RailRisk.Tenability.Along(Evacuees, Air, limits ?? new());

    /// <summary>The incident and its expected deaths.</summary>
    public override string ToString() => $"{Incident}: {MeanDeaths} deaths";

    /// <summary>One incident, with the train just where it says.</summary>
    internal static IncidentResult Of(AssessmentStudy study, Incident incident, IncidentSampling sampling)
    {
        EscapeCase escape = EvacuationStage.CasesOf(study, FireStage.Alone(study, incident))[0];
        return Follow(study, incident, sampling.Seed, escape, sampling.Even, isReplay: false);
    }

    /// <summary>
    /// A rare incident has had few samples, so it gets enough more for one of them to be typical.
    /// </summary>
    internal static IncidentResult Replay(AssessmentStudy study, Incident incident, long seed, Toll toll)
    {
        const int LeastSamples = 64;
        OccasionDesign design = toll.Design with
        {
            PerReplication = Math.Max(toll.Design.PerReplication, LeastSamples / toll.Design.Replications),
        };
        return Follow(study, incident, seed, toll.Escape, design, isReplay: true);
    }

    /// <summary>Takes one case through the stages from smoke to toll.</summary>
    private static IncidentResult Follow(
        AssessmentStudy study,
        Incident incident,
        long seed,
        EscapeCase escape,
        OccasionDesign design,
        bool isReplay
    )
    {
        const double ShortestShown = 600;
        using var monitor = new WorkMonitor("Following the incident", null, default);
        FireSmoke smoke = SmokeStage.Whole(study, escape.Fire);
        var stage = new EvacuationStage(study, escape, smoke);
        Toll toll = TollStage.Count(
            study,
            escape,
            smoke,
            design,
            stage.Sample(design, () => monitor.Advance(0))
        );
        Showing showing = stage.Show(design, sample: isReplay ? toll.TypicalSample() : 0);
        double lastOut = showing.Evacuees.Select(person => person.RequiredTime).Append(ShortestShown).Max();
        return new(study, incident, seed, smoke.ToField(1.05 * lastOut), showing, toll)
        {
            IsReplay = isReplay,
        };
    }

    private IEnumerable<Evacuee> Shown(bool inOtherTrain) =>
        showing
            .Evacuees.Where(person => person.OtherTrain is not null == inOtherTrain)
            .Select(person => person.Moved(showing.Offset));
}
