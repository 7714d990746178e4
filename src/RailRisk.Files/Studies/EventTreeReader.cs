namespace RailRisk;

/// <summary>Reads a study of kind "event-tree".</summary>
internal static class EventTreeReader
{
    /// <summary>The tree; its risk, if the file gives consequences; and its top gates.</summary>
    public static (EventTree Tree, Risk? Risk, Fault[] Tops) Read(TomlNode root)
    {
        root.Allow(["format", "kind", "title", "initiator", "events", "consequences", .. FaultReader.Keys]);
        var faults = new FaultReader(root);
        TomlNode events = root.Required("events");
        EventTree tree = events
            .Items()
            .Aggregate(Initiator(root.Required("initiator")), (before, node) => Event(before, node, faults));
        events.Blame(() => tree.Solver);
        string title = root.Optional("title")?.Text() ?? "";
        return (
            tree,
            root.Optional("consequences") is { } consequences
                ? Consequences(tree, consequences, title)
                : null,
            [.. faults.Tops]
        );
    }

    private static EventTree Initiator(TomlNode node)
    {
        node.Allow(
            "name",
            "frequency_per_year",
            "rate_per_million_train_km",
            "length_m",
            "trains_per_day_each_way"
        );
        string name = node.Optional("name")?.Text() ?? "Train fire";
        if (node.Optional("frequency_per_year") is { } frequency)
        {
            return node.Entries().Keys.Except(["name", "frequency_per_year"]).FirstOrDefault() is { } other
                ? throw node.Error(
                    $"frequency_per_year and {other} are both given. "
                        + "Give a frequency, or a rate with its traffic and length."
                )
                : new(name, frequency.Distribution("The frequency", "per year", PhysicalRange.NotNegative));
        }

        Distribution rate = node.Required("rate_per_million_train_km")
            .Distribution("The fire rate", TrafficPlan.RateUnit, PhysicalRange.NotNegative);
        TomlNode trains = node.Required("trains_per_day_each_way");
        Service[] services = trains.Value is OrderedDictionary<string, TomlNode> types
            ? [.. types.Select(type => new Service(type.Key, type.Value.Number()))]
            : [new("All trains", trains.Number())];
        TrafficPlan plan = trains.Blame(() => new TrafficPlan(services));
        double length = node.Required("length_m").Number();
        return node.Required("length_m").Blame(() => plan.Fires(rate, length, name));
    }

    private static EventTree Event(EventTree tree, TomlNode node, FaultReader faults)
    {
        string name = node.Allow("name", "probability", "outcomes", "normalise", "when", "ends_if")
            .Required("name")
            .Text();
        (string Outcome, Chance Chance)[] outcomes = (
            node.Optional("probability"),
            node.Optional("outcomes")
        ) switch
        {
            ({ } yes, null) => [(Fork.Yes, faults.Chance(yes)), (Fork.No, Chance.Rest)],
            (null, { Value: List<TomlNode> names }) =>
            [
                .. names.Select(item => (item.Text(), (Chance)(1.0 / names.Count))),
            ],
            (null, { } table) =>
            [
                .. table.Entries().Select(entry => (entry.Key, faults.Chance(entry.Value))),
            ],
            _ => throw node.Error("give either probability, for yes or no, or outcomes."),
        };
        string[] ends =
        [
            .. Words(node.Optional("ends_if"))
                .Select(word => word.OneOf([.. outcomes.Select(one => one.Outcome)])),
        ];
        Func<EventPath, bool> when = Condition(tree, node.Section("when"));
        bool normalise = node.Optional("normalise")?.Boolean() ?? false;
        return node.Blame(() =>
            tree.Then(
                name,
                [.. outcomes.Select(one => new Branch(one.Outcome, one.Chance, ends.Contains(one.Outcome)))],
                when,
                normalise
            )
        );
    }

    /// <summary>Every event named must have gone one of the ways listed for it.</summary>
    private static Func<EventPath, bool> Condition(EventTree tree, TomlNode when)
    {
        (string Event, string[] Outcomes)[] tests =
        [
            .. when.Entries()
                .Select(entry =>
                {
                    string[] known = [.. entry.Value.Blame(() => tree.OutcomesOf(entry.Key))];
                    return (entry.Key, Words(entry.Value).Select(word => word.OneOf(known)).ToArray());
                }),
        ];
        return path =>
            Array.TrueForAll(tests, test =>
                path.Find(test.Event) is { } outcome && test.Outcomes.Contains(outcome)
            );
    }

    private static IEnumerable<TomlNode> Words(TomlNode? node) =>
        node is null
            ? []
            : (node.Value as List<TomlNode> ?? [node]).Select(word =>
                word.Value is bool flag ? word with { Value = flag ? Fork.Yes : Fork.No } : word
            );

    private static Risk Consequences(EventTree tree, TomlNode list, string title)
    {
        (TomlNode Node, Func<EventPath, bool> Holds, Distribution Deaths)[] rules =
        [
            .. list.Items()
                .Select(node =>
                    (
                        node.Allow("when", "deaths"),
                        Condition(tree, node.Section("when")),
                        node.Required("deaths").Distribution("The deaths", "", PhysicalRange.NotNegative)
                    )
                ),
        ];
        int[] chosen =
        [
            .. tree.Sequences.Select(sequence =>
                Array.FindIndex(rules, rule => rule.Holds(sequence)) is >= 0 and var rule
                    ? rule
                    : throw list.Error(
                        "none holds for the sequence "
                            + $"'{Wording.Excerpt(sequence.ToString(), 300)}'. "
                            + "Add one, or end the list with a consequence that has no when."
                    )
            ),
        ];
        return Enumerable.Range(0, rules.Length).Except(chosen).ToArray() is [var unused, ..]
            ? throw rules[unused]
                .Node.Error(
                    "this consequence holds for no sequence that the earlier ones leave. "
                        + "Put the special cases first, or remove it."
                )
            : list.Blame(() => new Risk(tree, sequence => rules[chosen[sequence.Number - 1]].Deaths, title));
    }
}
