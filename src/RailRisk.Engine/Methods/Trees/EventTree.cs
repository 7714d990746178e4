namespace RailRisk;

/// <summary>An initiating event and the events that follow it. Each step gives a new tree.</summary>
/// <example><code>
/// var tree = new EventTree("Train fire", 1e-3)
///     .Then("Cause", [new("defect", 0.7), new("arson", 0.3)])
///     .Then("Put out", 0.9, endsIf: "yes")
///     .Then("Fans run", 0.5, when: path => path.Is("Cause", "arson"))
///     .Then("Fans run", 0.9);
/// </code></example>
public sealed class EventTree
{
    internal const int MostSequences = 1_000_000;
    internal const int MostEvents = 200;
    internal const int MostForks = 2000;

    private readonly OrderedDictionary<string, HashSet<string>> outcomes = [];
    private readonly Lazy<TreeSolver> solver;

    /// <summary>A tree with no events yet.</summary>
    /// <param name="name">The initiating event.</param>
    /// <param name="frequency">
    /// How often it happens, per year: a number, or a distribution if that is uncertain.
    /// </param>
    public EventTree(string name, Distribution frequency)
        : this(name, new Input("Initiating frequency", frequency, "per year"), 1, [], [new(null)]) { }

    internal EventTree(
        string name,
        Input rate,
        double exposure,
        IReadOnlyList<Fork> forks,
        IReadOnlyList<Leaf> leaves
    )
    {
        Name = name;
        Rate = (rate with { Range = PhysicalRange.NotNegative }).RequireInRange();
        Exposure = exposure;
        Forks = forks;
        Leaves = leaves;
        Frequency = Require.Finite(rate.Distribution.Mean * exposure, "The initiating frequency");
        solver = new(() => new(this));
        foreach (Fork fork in forks.Where(fork => fork.Event.Length > 0))
        {
            outcomes.TryAdd(fork.Event, []);
            outcomes[fork.Event].UnionWith(fork.Branches.Select(branch => branch.Outcome));
        }

        Require.Between(outcomes.Count, 0, MostEvents, "The number of events");
    }

    /// <summary>The initiating event.</summary>
    public string Name { get; }

    /// <summary>The mean frequency of the initiating event, per year.</summary>
    public double Frequency { get; }

    /// <summary>
    /// False if the tree's file gave no frequency. It is then taken as 1 a year, so that every frequency of
    /// the tree is only a probability.
    /// </summary>
    public bool HasFrequency { get; internal init; } = true;

    /// <summary>The names of the events, in order.</summary>
    public IReadOnlyList<string> Events => outcomes.Keys;

    /// <summary>Every way through the tree, from top to bottom; at most a million.</summary>
    public IReadOnlyList<Sequence> Sequences =>
        field ??= Leaves
            .Zip(Solver.AtMeans)
            .Select((end, index) => new Sequence(this, end.First, index + 1, end.Second))
            .Freeze();

    /// <summary>The initiating frequency per unit of <see cref="Exposure"/>.</summary>
    internal Input Rate { get; }

    internal bool IsUncertain => Solver.Inputs.Append(Rate).Any(input => input.Distribution.IsRandom);

    /// <summary>Its reader sets it. A tree that is grown from this one has none.</summary>
    internal SourceFile Source { get; set; } = SourceFile.Unknown;

    internal double Exposure { get; }

    internal IReadOnlyList<Fork> Forks { get; }

    internal IReadOnlyList<Leaf> Leaves { get; }

    internal TreeSolver Solver => solver.Value;

    /// <summary>Adds an event that goes "yes" or "no".</summary>
    /// <param name="name">
    /// The event. Give it again for the paths that an earlier <paramref name="when"/> left out.
    /// </param>
    /// <param name="yes">
    /// A probability, a distribution of one, or a fault; write <c>!fault</c> for a system that works.
    /// </param>
    /// <param name="when">The paths on which it is asked; all that are open, if not given.</param>
    /// <param name="endsIf">"yes" or "no", if the sequence ends there.</param>
    public EventTree Then(
        string name,
        Chance yes,
        Func<EventPath, bool>? when = null,
        string? endsIf = null
    ) =>
        endsIf is null or Fork.Yes or Fork.No
            ? Then(
                name,
                [new(Fork.Yes, yes, endsIf == Fork.Yes), new(Fork.No, Chance.Rest, endsIf == Fork.No)],
                when
            )
            : throw new InvalidInputException($"endsIf of '{name}' is '{endsIf}'. Give \"yes\" or \"no\".");

    /// <summary>Adds an event with any outcomes. Their probabilities must sum to 1.</summary>
    /// <param name="name">
    /// The event. Give it again for the paths that an earlier <paramref name="when"/> left out.
    /// </param>
    /// <param name="branches">Such as <c>[new("defect", 0.7), new("arson", Chance.Rest)]</c>.</param>
    /// <param name="when">The paths on which it is asked; all that are open, if not given.</param>
    /// <param name="normalise">Take the probabilities as weights, and divide each by their sum.</param>
    public EventTree Then(
        string name,
        IReadOnlyList<Branch> branches,
        Func<EventPath, bool>? when = null,
        bool normalise = false
    )
    {
        if (
            string.IsNullOrWhiteSpace(name)
            || branches.Any(branch => string.IsNullOrWhiteSpace(branch.Outcome))
        )
        {
            throw new InvalidInputException(
                $"The event '{name}', or one of its outcomes, has no name. Give it one."
            );
        }

        int earlierCases = Forks.Count(other => other.Event == name);
        var fork = new Fork(
            name,
            earlierCases == 0 ? name : $"{name}, case {earlierCases + 1}",
            [.. branches],
            normalise
        );
        bool IsAsked(Leaf leaf)
        {
            var path = new EventPath(this, leaf.Last);
            bool isOpen = leaf.Last?.Branch.Ends != true && (earlierCases == 0 || path.Find(name) is null);
            return isOpen && (when is null || when(path));
        }

        bool[] isAsked = [.. Leaves.Select(IsAsked)];
        int asked = isAsked.AsSpan().Count(true);
        if (asked == 0)
        {
            throw new InvalidInputException(
                $"'{fork.Label}' is asked on no path: each has ended, has had this event, "
                    + "or fails its condition. Put the special cases first, or remove it."
            );
        }

        Require.Between(Forks.Count + 1, 1, MostForks, "The number of events and their cases");
        List<Leaf> leaves = new(RequireRoom(Leaves.Count + (long)asked * (branches.Count - 1), name));
        for (int index = 0; index < isAsked.Length; index++)
        {
            if (!isAsked[index])
            {
                leaves.Add(Leaves[index]);
                continue;
            }

            for (int branch = 0; branch < branches.Count; branch++)
            {
                leaves.Add(new(new Turn(Leaves[index].Last, fork, branch)));
            }
        }

        return new(Name, Rate, Exposure, [.. Forks, fork], leaves) { HasFrequency = HasFrequency };
    }

    /// <summary>Adds an event whose outcomes are equally likely.</summary>
    public EventTree ThenAnyOf(
        string name,
        IReadOnlyList<string> outcomes,
        Func<EventPath, bool>? when = null
    ) => Then(name, [.. outcomes.Select(outcome => new Branch(outcome, 1.0 / outcomes.Count))], when);

    /// <summary>
    /// The sequences that meet a condition, such as <c>path => path.Is("Put out", "no")</c>.
    /// </summary>
    /// <param name="condition">Picks the sequences.</param>
    /// <param name="name">What to call them in tables and charts.</param>
    public SequenceGroup Where(Func<Sequence, bool> condition, string name = "Chosen sequences") =>
        new(this, name, Sequences.Where(condition));

    /// <summary>
    /// The sequences in groups, by how the given events went; or by their names, if no event is given.
    /// </summary>
    public IReadOnlyList<SequenceGroup> GroupBy(params string[] events) =>
        new SequenceGroups(
            Sequences
                .GroupBy(sequence => events.Length == 0 ? sequence.Name : sequence.Describe(events))
                .Select(group => new SequenceGroup(this, group.Key, group))
        );

    /// <summary>The initiating event and the size of the tree.</summary>
    public override string ToString()
    {
        string frequency = HasFrequency
            ? $"{Wording.Rounded(Frequency, 3)} a year"
            : "no frequency given, so taken as 1 a year";
        return $"{Name}: {frequency}, {Wording.Count(Leaves.Count, "sequence")}";
    }

    /// <summary>What every view of its frequencies must say.</summary>
    internal IEnumerable<Warning> FrequencyWarnings() =>
        HasFrequency
            ? []
            :
            [
                new(
                    WarningCode.FrequencyNotGiven,
                    $"'{Name}' has no frequency, so it is taken as 1 a year. "
                        + "The frequencies of its sequences are only their probabilities."
                ),
            ];

    internal static int RequireRoom(long sequences, string at) =>
        sequences <= MostSequences
            ? (int)sequences
            : throw new InvalidInputException(
                $"At '{at}' the tree has more than the limit of {Wording.Count(MostSequences)} "
                    + "sequences. End sequences early, or ask events only where they matter."
            );

    internal HashSet<string> OutcomesOf(string name) =>
        outcomes.GetValueOrDefault(name)
        ?? throw new InvalidInputException(
            $"There is no event '{Wording.Excerpt(name)}' so far.{Spelling.Suggest(name, Events)} "
                + "The events are "
                + $"{Wording.List(Events.Select(known => $"'{known}'").DefaultIfEmpty("none"))}."
        );

    internal void RequireOutcome(string name, string outcome)
    {
        HashSet<string> known = OutcomesOf(name);
        if (!known.Contains(outcome))
        {
            throw new InvalidInputException(
                $"'{name}' has no outcome "
                    + $"'{Wording.Excerpt(outcome)}'.{Spelling.Suggest(outcome, known)} Give "
                    + $"{Wording.List(known.Take(30).Select(one => $"'{one}'"), "or")}."
            );
        }
    }
}
