namespace RailRisk;

/// <summary>
/// An event tree laid out flat. A path's probability is the product of its numbers times the exact probability that all
/// its faults hold together, so a basic event that two branches share is counted once.
/// </summary>
internal sealed class TreeSolver
{
    private readonly List<(int Before, int Factor, Turn? Turn)> places = [(0, 0, null)];
    private readonly List<(Fork Fork, int FirstFactor, int[] Inputs)> forks = [];
    private readonly int[] ends;
    private readonly int[] conditions;
    private readonly DecisionNode[] nodes;
    private readonly int factorCount;
    private readonly int firstBasicEvent;

    public TreeSolver(EventTree tree)
    {
        List<Input> inputs = [];
        Dictionary<Fork, int> firstFactors = [];
        foreach (Fork fork in tree.Forks)
        {
            forks.Add(
                (
                    fork,
                    firstFactors[fork] = factorCount,
                    [
                        .. fork.Branches.Select(
                            (_, branch) => fork.InputOf(branch) is { } input ? Append(inputs, input) : -1
                        ),
                    ]
                )
            );
            factorCount += fork.Branches.Length;
        }

        // Leaves come in order, so only the latest turn at each depth can be met again.
        var diagram = new DecisionDiagram();
        List<int> held = [DecisionDiagram.Always];
        Dictionary<int, int> latest = [];
        int PlaceOf(Turn? turn)
        {
            if (turn is null || (latest.TryGetValue(turn.Depth, out int known) && places[known].Turn == turn))
            {
                return turn is null ? 0 : latest[turn.Depth];
            }

            int before = PlaceOf(turn.Before);
            held.Add(
                turn.Branch.Chance.Condition is { } fault
                    ? diagram.And(held[before], diagram.Of(fault))
                    : held[before]
            );
            return latest[turn.Depth] = Append(places, (before, firstFactors[turn.Fork] + turn.Index, turn));
        }

        ends = [.. tree.Leaves.Select(leaf => PlaceOf(leaf.Last))];
        conditions = [.. held];
        nodes = diagram.Extract(conditions);
        firstBasicEvent = inputs.Count;
        Inputs = WithUniqueNames([
            .. inputs,
            .. diagram.BasicEvents.Select(entry => new Input(entry.Key, entry.Value)
            {
                Range = PhysicalRange.Fraction,
            }),
        ]);

        double[] room = NewRoom();
        AtMeans = new double[ends.Length];
        Solve([.. Inputs.Select(input => input.Distribution.Mean)], room, AtMeans);
        RequireWholeForks(room);
    }

    /// <summary>The branch probabilities, then the basic events.</summary>
    public IReadOnlyList<Input> Inputs { get; }

    /// <summary>The probability of each sequence.</summary>
    public double[] AtMeans { get; }

    /// <summary>Working memory for one thread.</summary>
    public double[] NewRoom() => new double[places.Count + nodes.Length + factorCount];

    /// <summary>Fills in the probability of each sequence, given a value of each input.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Solve(ReadOnlySpan<double> values, Span<double> room, Span<double> sequences)
    {
        Span<double> products = room[..places.Count];
        Span<double> faults = room.Slice(places.Count, nodes.Length);
        Span<double> factors = room[^factorCount..];
        foreach (var (fork, first, inputs) in forks)
        {
            Share(fork, inputs, values, factors.Slice(first, inputs.Length));
        }

        DecisionDiagram.Evaluate(nodes, values[firstBasicEvent..], faults);
        products[0] = 1;
        for (int place = 1; place < products.Length; place++)
        {
            products[place] = products[places[place].Before] * factors[places[place].Factor];
        }

        for (int sequence = 0; sequence < ends.Length; sequence++)
        {
            sequences[sequence] = products[ends[sequence]] * faults[conditions[ends[sequence]]];
        }
    }

    /// <summary>The probability of each branch of a fork without faults, with every input at its mean.</summary>
    public static double[] MeanShares(Fork fork)
    {
        double[] shares = new double[fork.Branches.Length];
        int[] inputs = [.. shares.Select((_, branch) => fork.InputOf(branch) is null ? -1 : branch)];
        Share(
            fork,
            inputs,
            [.. fork.Branches.Select(branch => branch.Chance.Probability?.Mean ?? 0)],
            shares
        );
        return shares;
    }

    private static void Share(Fork fork, int[] inputs, ReadOnlySpan<double> values, Span<double> shares)
    {
        double sum = 0;
        for (int branch = 0; branch < inputs.Length; branch++)
        {
            shares[branch] = inputs[branch] < 0 ? 1 : values[inputs[branch]];
            sum += inputs[branch] < 0 ? 0 : shares[branch];
        }

        if (fork.Rest >= 0)
        {
            // A last branch that was given keeps its own digits while the others still leave it that much.
            double given = fork.Branches[fork.Rest].Chance.Probability?.Minimum ?? double.NaN;
            shares[fork.Rest] =
                Math.Abs(sum + given - 1) < 1e-15 ? given
                : sum <= 1 + Fork.Tolerance ? Math.Max(1 - sum, 0)
                : throw fork.Error(
                    $"would sum to more than 1: all but the last give {Wording.Rounded(sum)}. Vary them less, or ask to normalise."
                );
        }

        for (int branch = 0; fork.Normalises && branch < inputs.Length; branch++)
        {
            shares[branch] /= sum;
        }
    }

    private static int Append<T>(List<T> list, T item)
    {
        list.Add(item);
        return list.Count - 1;
    }

    private static FrozenList<Input> WithUniqueNames(Input[] inputs)
    {
        var names = new UniqueNames();
        return inputs
            .Select(input => new Input(names.Take(input.Name), input.Distribution) { Range = input.Range })
            .Freeze();
    }

    /// <summary>Whether faults cover a fork can depend on the path to it, so this is checked at every place.</summary>
    private void RequireWholeForks(double[] room)
    {
        double Reached(int place) => room[place] * room[places.Count + conditions[place]];
        HashSet<Fork> unsure =
        [
            .. forks.Select(entry => entry.Fork).Where(fork => fork.HasConditions && fork.Event.Length > 0),
        ];
        foreach (
            var branches in Enumerable
                .Range(1, places.Count - 1)
                .Where(place => unsure.Contains(places[place].Turn!.Fork))
                .GroupBy(place => places[place].Before)
        )
        {
            if (
                Reached(branches.Key) > 1e-290
                && branches.Sum(Reached) / Reached(branches.Key) is var sum
                && Math.Abs(sum - 1) > Fork.Tolerance
            )
            {
                throw places[branches.First()]
                    .Turn!.Fork.Error(
                        $"sum to {Wording.Rounded(sum, 7)}, not 1. Give each a fault that excludes the others, such as a gate and its negation."
                    );
            }
        }
    }
}
