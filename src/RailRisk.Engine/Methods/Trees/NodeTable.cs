namespace RailRisk;

/// <summary>A test of one variable, and where to go if it is true or false.</summary>
internal readonly record struct DecisionNode(int Variable, int High, int Low)
{
    /// <summary>Unlike a record's own equality, this is always inlined.</summary>
    [MethodImpl(Lanes.Inline)]
    public bool IsSameAs(DecisionNode other) =>
        Variable == other.Variable && High == other.High && Low == other.Low;
}

/// <summary>
/// The nodes of a decision diagram, each stored once and after its children, with a cache of operations on
/// them. Nodes 0 and 1 are the two ends.
/// </summary>
internal sealed class NodeTable
{
    public const int MostNodes = 1 << 23;
    private const long MostOperations = 5L * MostNodes;

    private DecisionNode[] nodes = new DecisionNode[256];
    private int[] buckets = new int[512];
    private (int First, int Second, int Third, int Result)[] cache = new (int, int, int, int)[256];
    private long operations;

    public NodeTable() => nodes[0] = nodes[1] = new(int.MaxValue, 0, 0);

    public int Count { get; private set; } = 2;

    /// <summary>Room is left for the operations that are under way to end.</summary>
    public bool IsFull =>
        Count > MostNodes - 4 * GateGraph.MostBasicEvents
        || operations > MostOperations - 4 * GateGraph.MostBasicEvents;

    public DecisionNode this[int index] => nodes[index];

    [MethodImpl(Lanes.Hot)]
    public int Add(DecisionNode node)
    {
        int slot = SlotOf(node);
        if (buckets[slot] != 0)
        {
            return buckets[slot];
        }

        nodes[Count] = node;
        buckets[slot] = Count++;
        if (Count == nodes.Length)
        {
            Grow();
        }

        return Count - 1;
    }

    /// <summary>The result of an operation, or -1. The first operand is never 0.</summary>
    [MethodImpl(Lanes.Inline)]
    public int Recall(int first, int second, int third)
    {
        var entry = cache[Hash(first, second, third) & (cache.Length - 1)];
        bool isSame = entry.First == first && entry.Second == second && entry.Third == third;
        return isSame ? entry.Result : -1;
    }

    [MethodImpl(Lanes.Inline)]
    public int Remember(int first, int second, int third, int result)
    {
        cache[Hash(first, second, third) & (cache.Length - 1)] = (first, second, third, result);
        return ++operations <= MostOperations ? result : throw TooLarge();
    }

    /// <summary>Only the nodes under the roots, renumbered. The roots are changed to match.</summary>
    public DecisionNode[] Extract(Span<int> roots)
    {
        int[] numbers = new int[Count];
        foreach (int root in roots)
        {
            numbers[root] = 1;
        }

        for (int index = Count - 1; index > 1; index--)
        {
            if (numbers[index] == 1)
            {
                numbers[nodes[index].High] = numbers[nodes[index].Low] = 1;
            }
        }

        numbers[0] = 0;
        numbers[1] = 1;
        List<DecisionNode> kept = [nodes[0], nodes[1]];
        for (int index = 2; index < Count; index++)
        {
            if (numbers[index] == 1)
            {
                numbers[index] = kept.Count;
                kept.Add(new(nodes[index].Variable, numbers[nodes[index].High], numbers[nodes[index].Low]));
            }
        }

        foreach (ref int root in roots)
        {
            root = numbers[root];
        }

        return [.. kept];
    }

    [MethodImpl(Lanes.Inline)]
    private static int Hash(int first, int second, int third) =>
        (int)(
            (((ulong)first * 0x9E3779B97F4A7C15 + (ulong)second) * 0xBF58476D1CE4E5B9 + (ulong)third)
                * 0x94D049BB133111EB
            >> 33
        );

    public static InvalidInputException TooLarge() =>
        new(
            $"The exact solution needs more than the limit of {Wording.Count(MostNodes)} decision "
                + "nodes. Solve independent subtrees apart, and put each in as one basic event."
        );

    [MethodImpl(Lanes.Inline)]
    private int SlotOf(DecisionNode node)
    {
        int mask = buckets.Length - 1;
        int slot = Hash(node.Variable, node.High, node.Low) & mask;
        while (buckets[slot] != 0 && !nodes[buckets[slot]].IsSameAs(node))
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    [MethodImpl(Lanes.Hot)]
    private void Grow()
    {
        if (Count == MostNodes)
        {
            throw TooLarge();
        }

        Array.Resize(ref nodes, Math.Min(4 * Count, MostNodes));
        buckets = new int[2 * nodes.Length];
        // A cache that fits the processor's own saves more than it forgets.
        cache = new (int, int, int, int)[Math.Max(nodes.Length / 8, Math.Min(nodes.Length, 1 << 16))];
        for (int index = 2; index < Count; index++)
        {
            buckets[SlotOf(nodes[index])] = index;
        }
    }
}
