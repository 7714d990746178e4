namespace RailRisk;

/// <summary>
/// Faults as one reduced, ordered binary decision diagram (Bryant 1986), from which probabilities follow
/// exactly.
/// </summary>
internal sealed class DecisionDiagram
{
    public const int Never = 0;
    public const int Always = 1;
    public const int MostBasicEvents = 5000;

    private readonly NodeTable table = new();
    private readonly Dictionary<Fault, int> built = [];
    private readonly OrderedDictionary<string, Distribution> basicEvents = [];

    /// <summary>In the order of the variables, which is the order first met.</summary>
    public IReadOnlyList<KeyValuePair<string, Distribution>> BasicEvents => basicEvents;

    /// <summary>Fills in the probability of every node, given that of every variable.</summary>
    [MethodImpl(Lanes.Hot)]
    public static void Evaluate(DecisionNode[] nodes, ReadOnlySpan<double> variables, Span<double> results)
    {
        results[Never] = 0;
        results[Always] = 1;
        for (int index = 2; index < nodes.Length; index++)
        {
            var (variable, high, low) = nodes[index];
            results[index] = variables[variable] * results[high] + (1 - variables[variable]) * results[low];
        }
    }

    public DecisionNode[] Extract(Span<int> roots) => table.Extract(roots);

    public int And(int first, int second) => Choose(first, second, Never);

    public int Of(Fault fault)
    {
        if (built.TryGetValue(fault, out int node))
        {
            return node;
        }

        int[] causes = new int[fault.Causes.Length];
        for (int index = 0; index < causes.Length; index++)
        {
            causes[index] = Of(fault.Causes[index]);
        }

        // Late variables first, so that each step adds to the top of the diagram and does not rebuild it.
        Array.Sort(causes, (one, other) => table[other].Variable.CompareTo(table[one].Variable));
        return built[fault] = fault.Logic switch
        {
            Logic.BasicEvent => table.Add(new(VariableOf(fault), Always, Never)),
            Logic.And => causes.Aggregate(Always, (rest, cause) => And(cause, rest)),
            Logic.Or => causes.Aggregate(Never, (rest, cause) => Choose(cause, Always, rest)),
            Logic.Not => Choose(causes[0], Never, Always),
            Logic.Xor => Choose(causes[1], Choose(causes[0], Never, Always), causes[0]),
            _ => AtLeast(fault.Least, causes),
        };
    }

    private int VariableOf(Fault basicEvent)
    {
        if (
            !basicEvents.TryAdd(basicEvent.Name, basicEvent.Probability!, out int variable)
            && basicEvents[basicEvent.Name] != basicEvent.Probability
        )
        {
            throw new InvalidInputException(
                $"The basic event '{basicEvent.Name}' has two probabilities, "
                    + $"{basicEvents[basicEvent.Name]} and {basicEvent.Probability}. "
                    + "Give it one, or use two names."
            );
        }

        return variable < MostBasicEvents
            ? variable
            : throw new InvalidInputException(
                $"There are more basic events than the limit of {Wording.Count(MostBasicEvents)}. "
                    + "Solve independent subtrees apart."
            );
    }

    private int AtLeast(int least, int[] causes)
    {
        int[] reached = [Always, .. new int[least]];
        foreach (int cause in causes)
        {
            for (int count = least; count > 0; count--)
            {
                reached[count] = Choose(cause, reached[count - 1], reached[count]);
            }
        }

        return reached[least];
    }

    /// <summary>If, then, else: every gate is one of these.</summary>
    [MethodImpl(Lanes.Hot)]
    private int Choose(int test, int then, int otherwise)
    {
        then = then == test ? Always : then;
        otherwise = otherwise == test ? Never : otherwise;
        if (test == Always || then == otherwise)
        {
            return then;
        }

        if (test == Never)
        {
            return otherwise;
        }

        if (then == Always && otherwise == Never)
        {
            return test;
        }

        int known = table.Recall(test, then, otherwise);
        if (known >= 0)
        {
            return known;
        }

        // Shannon's expansion on the first variable that any of the three tests.
        int first = Math.Min(table[test].Variable, Math.Min(table[then].Variable, table[otherwise].Variable));
        var (testHigh, testLow) = Cofactors(test, first);
        var (thenHigh, thenLow) = Cofactors(then, first);
        var (otherwiseHigh, otherwiseLow) = Cofactors(otherwise, first);
        int high = Choose(testHigh, thenHigh, otherwiseHigh);
        int low = Choose(testLow, thenLow, otherwiseLow);
        return table.Remember(test, then, otherwise, high == low ? low : table.Add(new(first, high, low)));
    }

    /// <summary>What is left of a node if a variable is true, and if it is false.</summary>
    [MethodImpl(Lanes.Inline)]
    private (int High, int Low) Cofactors(int node, int variable)
    {
        DecisionNode top = table[node];
        return top.Variable == variable ? (top.High, top.Low) : (node, node);
    }
}
