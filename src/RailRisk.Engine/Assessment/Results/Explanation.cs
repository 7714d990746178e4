namespace RailRisk;

/// <summary>How far someone has got on the way out.</summary>
public enum EscapeStage
{
    /// <summary>Waiting for the alarm, or for the door.</summary>
    InTheCar,

    /// <summary>On the walkway, passing the cars.</summary>
    BesideTheTrain,

    /// <summary>Between the train and the exit.</summary>
    OnTheWay,

    /// <summary>In the queue at its door.</summary>
    AtTheExit,
}

/// <summary>One person who dies.</summary>
/// <param name="Person">Who.</param>
/// <param name="Stage">How far they had got when they were overcome.</param>
/// <param name="Time">When that was, in s from the train's stop.</param>
/// <param name="Position">Where, in m.</param>
/// <param name="Dose">What their dose was made of by then; null under the smoke-front criterion.</param>
public sealed record Casualty(
    Evacuee Person,
    EscapeStage Stage,
    double Time,
    double Position,
    DoseShares? Dose
);

/// <summary>Who dies in one evacuation, where, when and of what.</summary>
public sealed class Explanation
{
    private Explanation(int people, IEnumerable<Casualty> casualties, double firePosition)
    {
        People = people;
        Casualties = casualties.Freeze();
        FirePosition = firePosition;
    }

    /// <summary>How many were in the tunnel.</summary>
    public int People { get; }

    /// <summary>In the order in which they are overcome.</summary>
    public IReadOnlyList<Casualty> Casualties { get; }

    /// <summary>The mean over the dead; null if nobody dies, or under the smoke-front criterion.</summary>
    public DoseShares? Dose => DoseOf(Casualties);

    /// <summary>In m.</summary>
    internal double FirePosition { get; }

    /// <summary>Who, where, when and of what, in a few sentences.</summary>
    public override string ToString()
    {
        if (Casualties.Count == 0)
        {
            return $"All {Wording.Count(People)} get out.";
        }

        string when = Wording.Range(Casualties.Select(one => Math.Round(one.Time / 60, 1)));
        string far = Wording.Range(
            Casualties.Select(one => Math.Round(Math.Abs(one.Position - FirePosition)))
        );
        string where = Counted(Casualties.OrderBy(one => one.Stage).CountBy(one => Wording.Words(one.Stage)));
        string cause = Dose is { } dose ? $"Their dose is {dose}." : "The smoke front reaches them.";
        return $"Of {Wording.Count(People)} in the tunnel, "
            + $"{Wording.Count(Casualties.Count)} {(Casualties.Count == 1 ? "dies" : "die")}: {Who()}. "
            + $"They are overcome {when} min after the stop and {far} m from the fire: {where}. "
            + $"{cause}{Hindrances()}";
    }

    internal static DoseShares? DoseOf(IEnumerable<Casualty> casualties) =>
        casualties.Select(one => one.Dose).OfType<DoseShares>().ToArray() is [_, ..] shares
            ? DoseShares.MeanOf(shares)
            : null;

    internal static Explanation Of(Evacuee[] people, ShownAir air)
    {
        Casualty CasualtyOf(Evacuee person)
        {
            PathPoint[] path = [.. person.PathUntilOvercome()];
            DoseShares? dose = air.Criterion is DoseCriterion criterion
                ? DoseShares.Along(path, air, criterion.Form)
                : null;
            return new(person, StageAt(person, path[^1].Time), path[^1].Time, path[^1].Position, dose);
        }

        return new(
            people.Length,
            people.Where(person => person.Dies).Select(CasualtyOf).OrderBy(one => one.Time),
            air.FirePosition
        );
    }

    private static EscapeStage StageAt(Evacuee person, double time)
    {
        double alighted = person.StartTime + person.DoorTime;
        double clearedTrain = alighted + person.WalkwayTime;
        double reachedExit = clearedTrain + person.RouteTime;
        double[] ends = [alighted, clearedTrain, reachedExit];
        return (EscapeStage)ends.Count(end => time > end + 1e-9);
    }

    private static string Counted(IEnumerable<KeyValuePair<string, int>> counts) =>
        Wording.List(counts.Select(count => $"{Wording.Count(count.Value)} {count.Key}"));

    private string Who()
    {
        static string Origin(Evacuee person) =>
            person.OtherTrain is { } other ? $"from the {other}" : $"from car {person.Car}";
        const int MostNamed = 3;
        KeyValuePair<string, int>[] origins =
        [
            .. Casualties.CountBy(one => Origin(one.Person)).OrderByDescending(origin => origin.Value),
        ];
        return origins.Length > MostNamed + 1
            ? Counted([
                .. origins.Take(MostNamed),
                new("others", origins.Skip(MostNamed).Sum(origin => origin.Value)),
            ])
            : Counted(origins);
    }

    private string Hindrances()
    {
        KeyValuePair<string, int>[] counts =
        [
            new("had reduced mobility", Casualties.Count(one => one.Person.HasReducedMobility)),
            new(
                "missed an exit",
                Casualties.Count(one => one.Person.HasMissedExit && one.Stage >= EscapeStage.OnTheWay)
            ),
        ];
        return counts.Any(count => count.Value > 0)
            ? $" Of them, {Counted(counts.Where(count => count.Value > 0))}."
            : "";
    }
}
