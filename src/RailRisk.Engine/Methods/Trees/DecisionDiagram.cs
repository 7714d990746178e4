namespace RailRisk;

/// <summary>
/// Faults as a reduced, ordered binary decision diagram (Bryant 1986), from which probabilities follow
/// exactly.
/// </summary>
/// <param name="nodes">Each after those that it leads to.</param>
/// <param name="sources">
/// For each variable, the number of its basic event; or, for a module, the bitwise complement of its top
/// node.
/// </param>
/// <param name="roots">The node of each fault.</param>
internal sealed class DecisionDiagram(DecisionNode[] nodes, int[] sources, int[] roots)
{
    public const int Never = 0;
    public const int Always = 1;

    /// <summary>
    /// A tree that takes fewer operations than this, as it is written, is not worth rewriting. One of many
    /// gates gets a shorter trial.
    /// </summary>
    private const int FewOperations = 60_000;

    public DecisionNode[] Nodes => nodes;

    public int[] Roots => roots;

    public static DecisionDiagram Of(GateGraph gates, int[] roots)
    {
        var written = new ModularGraph(gates, roots);
        var plain = new DiagramBuilder(written, VariableOrders.AsWritten);
        // Each path of an event tree takes a few operations, in any order.
        const long OperationsPerRoot = 100;
        const int ManyGates = 600;
        int trial = gates.Count < ManyGates ? FewOperations : FewOperations / 20;
        bool isDone = plain.Advance(trial + OperationsPerRoot * roots.Length);
        return (isDone ? plain : Race(written.WithModules())).ToDiagram();
    }

    /// <summary>The top node of the module that a variable stands for; null if it is a basic event.</summary>
    public int? ModuleOf(int variable) => sources[variable] < 0 ? ~sources[variable] : null;

    public int EventOf(int variable) => sources[variable];

    /// <summary>
    /// Of a variable, given that of every basic event, and of every node before those that test it.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public double ProbabilityOf(int variable, ReadOnlySpan<double> events, ReadOnlySpan<double> results)
    {
        int source = sources[variable];
        return source >= 0 ? events[source] : results[~source];
    }

    /// <summary>Fills in the probability of every node, given that of every basic event.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Evaluate(ReadOnlySpan<double> events, Span<double> results)
    {
        results[Never] = 0;
        results[Always] = 1;
        for (int index = 2; index < nodes.Length; index++)
        {
            var (variable, high, low) = nodes[index];
            double probability = ProbabilityOf(variable, events, results);
            results[index] = probability * results[high] + (1 - probability) * results[low];
        }
    }

    /// <summary>
    /// Builds in several orders at once, most of the effort going to the first two. They advance in equal
    /// turns, so the winner does not depend on the machine.
    /// </summary>
    private static DiagramBuilder Race(ModularGraph graph)
    {
        const int Leaders = 2;
        const int LeadersTurn = 100_000;
        const int OthersTurn = LeadersTurn / 16;
        var first = new DiagramBuilder(graph, VariableOrders.LightGatesFirst);
        if (first.Advance(LeadersTurn))
        {
            return first;
        }

        ModularGraph factored = graph.Factored();
        List<DiagramBuilder> builders =
        [
            first,
            new(factored, VariableOrders.HeavyFirst),
            new(graph, VariableOrders.LastWrittenFirst),
            new(factored, VariableOrders.MostUsedFirst),
            new(graph, VariableOrders.AsWritten),
        ];
        // A tree that fills two tables is given up, since the other orders seldom do much better.
        int fewestLeft = builders.Count - 1;
        while (builders.Count >= fewestLeft)
        {
            bool[] isDone = Cores.Map(builders.Count, null, index =>
                builders[index].Advance(index < Leaders ? LeadersTurn : OthersTurn)
            );
            if (Array.IndexOf(isDone, true) is >= 0 and var winner)
            {
                return builders[winner];
            }

            builders.RemoveAll(builder => builder.IsFull);
        }

        throw NodeTable.TooLarge();
    }
}
