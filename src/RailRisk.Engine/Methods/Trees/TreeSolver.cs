namespace RailRisk;

/// <summary>
/// An event tree laid out flat. A path's probability is the product of its numbers times the exact
/// probability that all its faults hold together, so a basic event that two branches share is counted once.
/// </summary>
internal sealed class TreeSolver
{
    private const int Start = 0;

    /// <summary>The start, and then every turn of the tree, each after the one before it.</summary>
    private readonly List<Place> places = [new(Start, 0, null)];

    private readonly List<ForkShares> forks = [];

    /// <summary>The place at which each sequence ends.</summary>
    private readonly int[] ends;

    /// <summary>For each place, the node for all the faults on the way to it.</summary>
    private readonly int[] conditions;

    private readonly DecisionDiagram diagram;
    private readonly EventProbabilities basicEvents;
    private readonly int branchCount;
    private readonly int firstBasicEvent;

    public TreeSolver(EventTree tree)
    {
        List<Input> inputs = [];
        foreach (Fork fork in tree.Forks)
        {
            forks.Add(new(fork, branchCount, inputs));
            branchCount += fork.Branches.Length;
        }

        var gates = new GateGraph();
        (ends, int[] faults) = LayOut(tree.Leaves, gates);
        int[] distinct = [.. faults.Distinct()];
        diagram = DecisionDiagram.Of(gates, distinct);
        Dictionary<int, int> nodeOfGate = distinct.Zip(diagram.Roots).ToDictionary();
        conditions = Array.ConvertAll(faults, gate => nodeOfGate[gate]);

        basicEvents = new(gates.BasicEvents.Select(entry => entry.Value));
        firstBasicEvent = inputs.Count;
        inputs.AddRange(basicEvents.Inputs);
        Inputs = WithUniqueNames(inputs);

        double[] room = NewRoom();
        AtMeans = new double[ends.Length];
        Solve([.. Inputs.Select(input => input.Distribution.Mean)], room, AtMeans);
        RequireWholeForks(room);
    }

    /// <summary>The branch probabilities, then the inputs of the basic events.</summary>
    public IReadOnlyList<Input> Inputs { get; }

    /// <summary>The probability of each sequence.</summary>
    public double[] AtMeans { get; }

    /// <summary>Working memory for one thread.</summary>
    public double[] NewRoom() =>
        new double[places.Count + diagram.Nodes.Length + basicEvents.Room + branchCount];

    /// <summary>Fills in the probability of each sequence, given a value of each input.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Solve(ReadOnlySpan<double> values, Span<double> room, Span<double> sequences)
    {
        Span<double> products = room[..places.Count];
        Span<double> faults = room.Slice(places.Count, diagram.Nodes.Length);
        Span<double> terms = room[(places.Count + faults.Length)..^branchCount];
        Span<double> shares = room[^branchCount..];
        foreach (ForkShares fork in forks)
        {
            fork.Fill(values, shares);
        }

        diagram.Evaluate(basicEvents.Compute(values[firstBasicEvent..], terms), faults);
        products[Start] = 1;
        for (int place = 1; place < products.Length; place++)
        {
            products[place] = products[places[place].Before] * shares[places[place].Branch];
        }

        for (int sequence = 0; sequence < ends.Length; sequence++)
        {
            sequences[sequence] = products[ends[sequence]] * faults[conditions[ends[sequence]]];
        }
    }

    private static FrozenList<Input> WithUniqueNames(IEnumerable<Input> inputs)
    {
        var names = new UniqueNames();
        return inputs
            .Select(input => new Input(names.Take(input.Name), input.Distribution, input.Unit)
            {
                Range = input.Range,
            })
            .Freeze();
    }

    /// <summary>Gives every turn its place.</summary>
    private (int[] Ends, int[] Conditions) LayOut(IReadOnlyList<Leaf> leaves, GateGraph gates)
    {
        Dictionary<Fork, int> firstBranches = forks.ToDictionary(
            shares => shares.Fork,
            shares => shares.FirstBranch
        );
        List<int> faultsSoFar = [gates.Add(Fault.Constant(true))];

        // Leaves come in order, so only the latest turn at each depth can be met again.
        Dictionary<int, int> latestAtDepth = [];
        int PlaceOf(Turn? turn)
        {
            if (turn is null)
            {
                return Start;
            }

            if (latestAtDepth.TryGetValue(turn.Depth, out int latest) && places[latest].Turn == turn)
            {
                return latest;
            }

            int before = PlaceOf(turn.Before);
            Fault? fault = turn.Branch.Chance.Condition;
            faultsSoFar.Add(
                fault is null
                    ? faultsSoFar[before]
                    : gates.Add(new Gate(Logic.And, [faultsSoFar[before], gates.Add(fault)]))
            );
            places.Add(new(before, firstBranches[turn.Fork] + turn.Index, turn));
            latestAtDepth[turn.Depth] = places.Count - 1;
            return places.Count - 1;
        }

        int[] lastPlaces = [.. leaves.Select(leaf => PlaceOf(leaf.Last))];
        return (lastPlaces, [.. faultsSoFar]);
    }

    /// <summary>
    /// Whether faults cover a fork can depend on the path to it, so this is checked at every place.
    /// </summary>
    private void RequireWholeForks(double[] room)
    {
        double Reached(int place) => room[place] * room[places.Count + conditions[place]];
        HashSet<Fork> unsure =
        [
            .. forks.Select(shares => shares.Fork).Where(fork => fork.HasConditions && fork.Event.Length > 0),
        ];
        IEnumerable<int> unsurePlaces = Enumerable
            .Range(1, places.Count - 1)
            .Where(place => unsure.Contains(places[place].Turn!.Fork));
        foreach (IGrouping<int, int> branches in unsurePlaces.GroupBy(place => places[place].Before))
        {
            bool canBeReached = Reached(branches.Key) > 1e-290;
            double sum = branches.Sum(Reached) / Reached(branches.Key);
            if (canBeReached && Math.Abs(sum - 1) > Fork.Tolerance)
            {
                Fork fork = places[branches.First()].Turn!.Fork;
                throw fork.Error(
                    $"sum to {Wording.Rounded(sum, 7)}, not 1. "
                        + "Give each a fault that excludes the others, such as a gate and its negation."
                );
            }
        }
    }

    /// <summary>A turn, the place before it, and its branch among all the tree's.</summary>
    private readonly record struct Place(int Before, int Branch, Turn? Turn);
}
