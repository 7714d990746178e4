namespace RailRisk;

/// <summary>Faults as one reduced, ordered binary decision diagram (Bryant 1986), from which probabilities follow exactly.</summary>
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
                $"The basic event '{basicEvent.Name}' has two probabilities, {basicEvents[basicEvent.Name]} and {basicEvent.Probability}. Give it one, or use two names."
            );
        }

        return variable < MostBasicEvents
            ? variable
            : throw new InvalidInputException(
                $"There are more basic events than the limit of {Wording.Count(MostBasicEvents)}. Solve independent subtrees apart."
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
        int known =
            test == Always || then == otherwise ? then
            : test == Never ? otherwise
            : (then, otherwise) == (Always, Never) ? test
            : table.Recall(test, then, otherwise);
        if (known >= 0)
        {
            return known;
        }

        DecisionNode a = table[test];
        DecisionNode b = table[then];
        DecisionNode c = table[otherwise];
        int top = Math.Min(a.Variable, Math.Min(b.Variable, c.Variable));
        int high = Choose(
            a.Variable == top ? a.High : test,
            b.Variable == top ? b.High : then,
            c.Variable == top ? c.High : otherwise
        );
        int low = Choose(
            a.Variable == top ? a.Low : test,
            b.Variable == top ? b.Low : then,
            c.Variable == top ? c.Low : otherwise
        );
        return table.Remember(test, then, otherwise, high == low ? low : table.Add(new(top, high, low)));
    }
}
