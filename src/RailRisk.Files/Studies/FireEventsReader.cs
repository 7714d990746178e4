namespace RailRisk;

/// <summary>
/// Reads the probabilities of an assessment's tree. Most are under [fires]; two stand with the fans and the
/// evacuation.
/// </summary>
internal sealed class FireEventsReader(TomlNode root)
{
    public const string Rate = "rate_per_million_train_km";
    public const string FansWork = "fans_work_probability";
    public const string AgainstAirflow = "against_airflow_probability";

    public const string RunsOn = "runs_on";
    public const string LosesTraction = "loses_traction_probability";
    public const string IsBraked = "braked_probability";
    public const string Stops = "stops_in_tunnel_probability";

    private readonly FaultReader faults = new(root);

    public FireEvents Read()
    {
        TomlNode fires = root.Required("fires");
        FireEvents events = new TomlForm<FireEvents>()
            .Key("detected_probability", Probability, (all, value) => all with { Detected = value })
            .Key("put_out_probability", Probability, (all, value) => all with { PutOut = value })
            .Key("driver_aware_probability", Probability, (all, value) => all with { DriverAware = value })
            .Key("driver_aware_undetected_probability", Probability, (all, value) =>
                all with
                {
                    DriverAwareUndetected = value,
                }
            )
            .Key("announcement_works_probability", Probability, (all, value) =>
                all with
                {
                    AnnouncementWorks = value,
                }
            )
            .Key(Stops, Probability, (all, value) => all with { StopsInTunnel = value })
            .Flag(RunsOn, (all, value) => all with { RunsOn = value })
            .Key(LosesTraction, Probability, (all, value) => all with { LosesTraction = value })
            .Key(IsBraked, Probability, (all, value) => all with { IsBraked = value })
            .Read(fires, new() { PutOut = 0 }, required: ["put_out_probability"]);
        if (events.RunsOn && fires.Optional(Stops) is { } stop)
        {
            throw stop.Error(
                $"{RunsOn} = true works out where the train stops, so this would not be used. Keep one."
            );
        }

        return events with
        {
            Causes = Causes(fires),
            FansWork = Optional("ventilation", FansWork) ?? events.FansWork,
            AgainstAirflow = Optional("evacuation", AgainstAirflow) ?? events.AgainstAirflow,
        };
    }

    private Chance? Optional(string section, string key) =>
        root.Section(section).Optional(key) is { } node ? Probability(node) : null;

    private Chance Probability(TomlNode node)
    {
        Chance chance = faults.Chance(node);
        if (chance.Probability is { } probability)
        {
            node.Blame(() => PhysicalRanges.Require(probability, PhysicalRange.Fraction, "The probability"));
        }

        return chance == Chance.Rest ? throw node.Expected("a probability") : chance;
    }

    private FireCause[] Causes(TomlNode fires)
    {
        OrderedDictionary<string, TomlNode> shares = fires.Section("causes").Entries();
        string[] crashes =
        [
            .. fires.OptionalItems("crash_causes").Select(name => name.OneOf([.. shares.Keys])),
        ];
        FireCause[] causes =
        [
            .. shares.Select(share => new FireCause(
                share.Key,
                faults.Chance(share.Value),
                crashes.Contains(share.Key)
            )),
        ];

        // Making their fork checks that they sum to 1.
        Branch[] branches = [.. causes.Select(cause => new Branch(cause.Name, cause.Share))];
        fires.Optional("causes")?.Blame(() => new Fork(AssessmentTree.Cause, AssessmentTree.Cause, branches));
        return causes;
    }
}
