namespace RailRisk;

/// <summary>The smoke, the evacuation and the deaths of one incident.</summary>
public sealed class IncidentResult
{
    internal IncidentResult(IncidentRunner runner, Incident incident)
    {
        List<Evacuee> shown = [];
        var (tolls, smoke) = runner.Run([incident], stretch: 0, shown);
        Study = runner.Study;
        Incident = incident;
        Samples = runner.Samples;
        Seed = runner.Seed;
        AlarmTime = runner.AlarmTime(incident);
        Warnings = tolls[0].Warnings.Freeze();
        Evacuees = shown.OrderBy(person => person.Car).Freeze();
        Deaths = tolls[0].Distribution;
        MeanDeaths = MeanOf(tolls[0].Deaths);
        DeathsPerCar = Enumerable
            .Range(0, Study.TrainOf(incident).Cars)
            .Select(car => MeanOf([.. tolls[0].DeathsByCar.Select(sample => sample[car])]))
            .Freeze();
        Smoke = smoke(1.05 * shown.Select(person => person.RequiredTime).Append(600).Max());
    }

    /// <summary>The study.</summary>
    public AssessmentStudy Study { get; }

    /// <summary>The train and its fire.</summary>
    public Incident Incident { get; }

    /// <summary>The smoke, until the last of <see cref="Evacuees"/> is out. Imported smoke keeps its own positions.</summary>
    public SmokeField Smoke { get; }

    /// <summary>Detection and alarm together, in s from ignition.</summary>
    public double AlarmTime { get; }

    /// <summary>Everyone in the first sample, car by car, in the order of getting off.</summary>
    public IReadOnlyList<Evacuee> Evacuees { get; }

    /// <summary>How the deaths vary over the samples.</summary>
    public Discrete Deaths { get; }

    /// <summary>The expected deaths.</summary>
    public Estimate MeanDeaths { get; }

    /// <summary>The expected deaths in each car, from the front.</summary>
    public IReadOnlyList<Estimate> DeathsPerCar { get; }

    /// <summary>The number of evacuations sampled.</summary>
    public int Samples { get; }

    /// <summary>The seed of the sampling.</summary>
    public long Seed { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The incident and its expected deaths.</summary>
    public override string ToString() => $"{Incident}: {MeanDeaths} deaths";

    /// <summary>Taking the samples as independent errs on the safe side, since they are spread more evenly than that.</summary>
    private static Estimate MeanOf(int[] counts) => Intervals.MeanOf([.. counts]).NotNegative();
}
