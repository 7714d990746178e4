namespace RailRisk;

/// <summary>Reads a study of kind "event-tree".</summary>
internal static class EventTreeReader
{
    /// <summary>The tree; its risk, if the file gives consequences; and its top gates.</summary>
    public static (EventTree Tree, Risk? Risk, Fault[] Tops) Read(TomlNode root)
    {
        StudyKeys.EventTree.Allow(root);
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
        StudyKeys.EventTree.Allow(node);
        string name = node.Optional("name")?.Text() ?? "Train fire";
        if (node.Optional("frequency_per_year") is { } frequency)
        {
            if (node.Entries().Keys.Except(["name", "frequency_per_year"]).FirstOrDefault() is { } other)
            {
                throw node.Error(
                    $"frequency_per_year and {other} are both given. "
                        + "Give a frequency, or a rate with its traffic and length."
                );
            }

            return new(name, frequency.Distribution("The frequency", "per year", PhysicalRange.NotNegative));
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
        StudyKeys.EventTree.Allow(node);
        string name = node.Required("name").Text();
        Branch[] open = Branches(node, faults);
        string[] outcomes = [.. open.Select(branch => branch.Outcome)];
        string[] ends = [.. Words(node.Optional("ends_if")).Select(word => word.OneOf(outcomes))];
        Branch[] branches = [.. open.Select(branch => branch with { Ends = ends.Contains(branch.Outcome) })];
        Func<EventPath, bool> when = Condition(tree, node.Section("when"));
        bool normalise = node.Optional("normalise")?.Boolean() ?? false;
        return node.Blame(() => tree.Then(name, branches, when, normalise));
    }

    /// <summary>
    /// Yes and no; a list of equally likely outcomes; or a table of outcomes and their chances.
    /// </summary>
    private static Branch[] Branches(TomlNode node, FaultReader faults) =>
        (node.Optional("probability"), node.Optional("outcomes")) switch
        {
            ({ } yes, null) => [new(Fork.Yes, faults.Chance(yes)), new(Fork.No, Chance.Rest)],
            (null, { Value: List<TomlNode> names }) =>
            [
                .. names.Select(name => new Branch(name.Text(), 1.0 / names.Count)),
            ],
            (null, { } table) =>
            [
                .. table.Entries().Select(entry => new Branch(entry.Key, faults.Chance(entry.Value))),
            ],
            _ => throw node.Error("give either probability, for yes or no, or outcomes."),
        };

    /// <summary>Every event named must have gone one of the ways listed for it.</summary>
    private static Func<EventPath, bool> Condition(EventTree tree, TomlNode when)
    {
        Dictionary<string, string[]> wantedByEvent = [];
        foreach (var (name, listed) in when.Entries())
        {
            string[] known = [.. listed.Blame(() => tree.OutcomesOf(name))];
            wantedByEvent[name] = [.. Words(listed).Select(word => word.OneOf(known))];
        }

        return path => wantedByEvent.All(wanted => wanted.Value.Contains(path.Find(wanted.Key)));
    }

    /// <summary>One word or a list of them. True and false stand for yes and no.</summary>
    private static IEnumerable<TomlNode> Words(TomlNode? node) =>
        node?.Value switch
        {
            null => [],
            List<TomlNode> items => items.Select(AsWord),
            _ => [AsWord(node)],
        };

    private static TomlNode AsWord(TomlNode node) =>
        node.Value is bool flag ? node with { Value = flag ? Fork.Yes : Fork.No } : node;

    /// <summary>Each sequence takes the first consequence that holds for it.</summary>
    private static Risk Consequences(EventTree tree, TomlNode list, string title)
    {
        Consequence[] rules = [.. list.Items().Select(node => ConsequenceOf(tree, node))];
        Consequence FirstFor(Sequence sequence) =>
            Array.Find(rules, rule => rule.Holds(sequence))
            ?? throw list.Error(
                $"none holds for the sequence '{Wording.Excerpt(sequence.ToString(), 300)}'. "
                    + "Add one, or end the list with a consequence that has no when."
            );

        Consequence[] chosen = [.. tree.Sequences.Select(FirstFor)];
        if (rules.Except(chosen).FirstOrDefault() is { } unused)
        {
            throw unused.Node.Error(
                "this consequence holds for no sequence that the earlier ones leave. "
                    + "Put the special cases first, or remove it."
            );
        }

        return list.Blame(() => new Risk(tree, sequence => chosen[sequence.Number - 1].Deaths, title));
    }

    private static Consequence ConsequenceOf(EventTree tree, TomlNode node)
    {
        StudyKeys.EventTree.Allow(node);
        Func<EventPath, bool> holds = Condition(tree, node.Section("when"));
        return new(
            node,
            holds,
            node.Required("deaths").Distribution("The deaths", "", PhysicalRange.NotNegative)
        );
    }

    private sealed record Consequence(TomlNode Node, Func<EventPath, bool> Holds, Distribution Deaths);
}
