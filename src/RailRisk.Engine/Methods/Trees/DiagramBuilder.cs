using static RailRisk.DecisionDiagram;

namespace RailRisk;

/// <summary>
/// Builds the decision diagram of a graph in one order of its variables, gate by gate. It can be paused, so
/// that several orders can race.
/// </summary>
internal sealed class DiagramBuilder
{
    /// <summary>The result of an operation for which the budget did not last.</summary>
    private const int Paused = -1;

    private readonly ModularGraph graph;
    private readonly int[] order;
    private readonly int[] levels;
    private readonly NodeTable table = new();

    /// <summary>
    /// The node that stands for each gate in the gates above it. For a module it is a variable.
    /// </summary>
    private readonly int[] nodes;

    /// <summary>For each module, the top of its own diagram.</summary>
    private readonly int[] insides;

    /// <summary>
    /// The first halves of the operations that were paused, outermost on top. The cache might forget them.
    /// </summary>
    private readonly Stack<(int Test, int Then, int Otherwise, int High)> halfDone = [];

    private long budget;
    private int gatesDone;

    /// <summary>
    /// Of an at-least gate that was paused: the causes taken in, and the node for each count of them.
    /// </summary>
    private int causesCounted;
    private int countsDone;
    private int[]? reached;

    /// <summary>What is left to join of an and-gate or an or-gate that was paused.</summary>
    private readonly Queue<int> unjoined = [];

    public DiagramBuilder(ModularGraph graph, Func<ModularGraph, int[]> orderOf)
    {
        this.graph = graph;
        order = orderOf(graph);
        levels = new int[graph.Gates.Count];
        nodes = new int[graph.Gates.Count];
        insides = new int[graph.Gates.Count];
        for (int level = 0; level < order.Length; level++)
        {
            levels[order[level]] = level;
        }
    }

    public bool IsFull => table.IsFull;

    /// <summary>Goes on for at most so many operations. True if the diagram is whole.</summary>
    public bool Advance(long operations)
    {
        budget = operations;
        for (; gatesDone < graph.Gates.Count; gatesDone++)
        {
            int number = gatesDone;
            int node = graph.Uses[number] > 0 ? Build(number) : Never;
            if (node == Paused)
            {
                return false;
            }

            insides[number] = node;
            nodes[number] = graph.IsModule[number] ? Variable(number) : node;
        }

        return true;
    }

    public DecisionDiagram ToDiagram()
    {
        int[] modules = Array.FindAll(order, number => graph.IsModule[number]);
        int[] tops =
        [
            .. modules.Select(module => insides[module]),
            .. graph.Roots.Select(root => nodes[root]),
        ];
        DecisionNode[] kept = table.Extract(tops);
        int[] sources = Array.ConvertAll(order, number => graph.Gates[number].Argument);
        for (int module = 0; module < modules.Length; module++)
        {
            sources[levels[modules[module]]] = ~tops[module];
        }

        return new(kept, sources, tops[modules.Length..]);
    }

    private int Variable(int number) => table.Add(new(levels[number], Always, Never));

    private int Build(int number)
    {
        Gate gate = graph.Gates[number];
        int[] causes = Array.ConvertAll(gate.Causes, cause => nodes[cause]);

        // Late variables first, so that each step adds to the top of the diagram and does not rebuild it.
        Array.Sort(causes, (one, other) => table[other].Variable.CompareTo(table[one].Variable));
        return gate.Logic switch
        {
            Logic.BasicEvent => Variable(number),
            Logic.Not => Step(causes[0], Never, Always),
            Logic.Xor => Step(causes[1], Step(causes[0], Never, Always), causes[0]),
            Logic.AtLeast => AtLeast(gate.Argument, causes),
            _ => Join(gate.Logic, causes),
        };
    }

    /// <summary>
    /// In pairs, then in pairs of pairs. Taking in one cause at a time would rebuild a large diagram for
    /// each.
    /// </summary>
    private int Join(Logic logic, int[] causes)
    {
        if (unjoined.Count == 0)
        {
            Array.ForEach(causes, unjoined.Enqueue);
        }

        while (unjoined.Count > 1)
        {
            int first = unjoined.Peek();
            int second = unjoined.ElementAt(1);
            int both = logic == Logic.And ? Choose(second, first, Never) : Choose(second, Always, first);
            if (both == Paused)
            {
                return Paused;
            }

            unjoined.Dequeue();
            unjoined.Dequeue();
            unjoined.Enqueue(both);
        }

        int ofNoCauses = logic == Logic.And ? Always : Never;
        return unjoined.TryDequeue(out int whole) ? whole : ofNoCauses;
    }

    private int AtLeast(int least, int[] causes)
    {
        reached ??= [Always, .. new int[least]];
        for (; causesCounted < causes.Length; causesCounted++, countsDone = 0)
        {
            for (; countsDone < least; countsDone++)
            {
                int count = least - countsDone;
                int node = Choose(causes[causesCounted], reached[count - 1], reached[count]);
                if (node == Paused)
                {
                    return Paused;
                }

                reached[count] = node;
            }
        }

        int whole = reached[least];
        reached = null;
        causesCounted = 0;
        return whole;
    }

    private int Step(int test, int then, int otherwise) =>
        then == Paused ? Paused : Choose(test, then, otherwise);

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

        // And and or do not depend on the order of their operands, so one order is remembered.
        if (otherwise == Never && then > test)
        {
            (test, then) = (then, test);
        }
        else if (then == Always && otherwise > test)
        {
            (test, otherwise) = (otherwise, test);
        }

        int known = table.Recall(test, then, otherwise);
        if (known >= 0)
        {
            return known;
        }

        if (--budget < 0 || table.IsFull)
        {
            return Paused;
        }

        // Shannon's expansion on the first variable that any of the three tests.
        int first = Math.Min(table[test].Variable, Math.Min(table[then].Variable, table[otherwise].Variable));
        var (testHigh, testLow) = Cofactors(test, first);
        var (thenHigh, thenLow) = Cofactors(then, first);
        var (otherwiseHigh, otherwiseLow) = Cofactors(otherwise, first);
        bool resumes =
            halfDone.TryPeek(out var half)
            && half.Test == test
            && half.Then == then
            && half.Otherwise == otherwise;
        int high = resumes ? halfDone.Pop().High : Choose(testHigh, thenHigh, otherwiseHigh);
        if (high == Paused)
        {
            return Paused;
        }

        int low = Choose(testLow, thenLow, otherwiseLow);
        if (low == Paused)
        {
            halfDone.Push((test, then, otherwise, high));
            return Paused;
        }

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
