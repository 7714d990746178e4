namespace RailRisk;

/// <summary>
/// A graph rewritten to have as many modules as it can. A module shares no event with the rest, so it is
/// solved apart, and then acts as one event.
/// </summary>
internal sealed class ModularGraph
{
    private const int MostRewrites = 3;

    /// <summary>The graph as it is written, with no modules.</summary>
    public ModularGraph(GateGraph gates, int[] roots)
    {
        Gates = gates;
        Roots = roots;
        Uses = gates.CountUses(roots);
        IsModule = new bool[gates.Count];
    }

    public GateGraph Gates { get; }

    public int[] Roots { get; }

    public int[] Uses { get; }

    public bool[] IsModule { get; }

    /// <summary>Whether the gates above it see it as one event.</summary>
    public bool IsVariable(int number) => IsModule[number] || Gates[number].Logic == Logic.BasicEvent;

    public ModularGraph WithModules() => Settled(graph => graph.WithChainsJoined().WithCompanionsGrouped());

    /// <summary>
    /// Also with common causes taken out of gates, which helps some trees and harms others.
    /// </summary>
    public ModularGraph Factored() =>
        Settled(graph => graph.WithCommonCausesFactored().WithChainsJoined().WithCompanionsGrouped());

    private ModularGraph Settled(Func<ModularGraph, ModularGraph> rewrite)
    {
        ModularGraph graph = this;
        for (int round = 0, before = -1; round < MostRewrites && graph.Gates.Count != before; round++)
        {
            before = graph.Gates.Count;
            graph = rewrite(graph);
        }

        graph.MarkModules();
        return graph;
    }

    /// <summary>An or-gate that only another or-gate uses is part of it, and likewise an and-gate.</summary>
    private ModularGraph WithChainsJoined() =>
        Rewritten(
            (graph, gate, renumbered) =>
            {
                List<int> causes = [];
                foreach (int cause in gate.Causes)
                {
                    Gate below = graph[renumbered[cause]];
                    bool joins =
                        Uses[cause] == 1 && below.Logic == gate.Logic && Gates[cause].Causes.Length > 1;
                    causes.AddRange(joins ? below.Causes : [renumbered[cause]]);
                }

                return causes;
            }
        );

    /// <summary>
    /// The distributive law: a b + a c becomes a (b + c), and (a + b)(a + c) becomes a + b c.
    /// </summary>
    private ModularGraph WithCommonCausesFactored() =>
        Rewritten(
            (graph, gate, renumbered) =>
            {
                Logic opposite = gate.Logic == Logic.And ? Logic.Or : Logic.And;
                int[] terms =
                [
                    .. gate
                        .Causes.Where(cause => Uses[cause] == 1)
                        .Select(cause => renumbered[cause])
                        .Where(term => graph[term].Logic == opposite)
                        .Distinct(),
                ];
                List<int> causes = [.. gate.Causes.Select(cause => renumbered[cause]).Except(terms)];
                Dictionary<int, int> uses = terms
                    .SelectMany(term => graph[term].Causes)
                    .CountBy(factor => factor)
                    .ToDictionary();
                int MostSharedIn(int term) =>
                    graph[term]
                        .Causes.DefaultIfEmpty(-1)
                        .MaxBy(factor => (uses.GetValueOrDefault(factor), factor));
                foreach (int[] alike in terms.GroupBy(MostSharedIn).Select(group => group.ToArray()))
                {
                    int[] common =
                    [
                        .. graph[alike[0]]
                            .Causes.Where(factor => alike.All(term => graph[term].Causes.Contains(factor))),
                    ];
                    int[][] rests = Array.ConvertAll(alike, term =>
                        graph[term].Causes.Except(common).ToArray()
                    );
                    if (rests.Any(rest => rest.Length == 0))
                    {
                        // One term is just the common part, and absorbs the others.
                        causes.Add(graph.Add(new Gate(opposite, common)));
                        continue;
                    }

                    int others = graph.Add(
                        new Gate(
                            gate.Logic,
                            Array.ConvertAll(rests, rest => graph.Add(new Gate(opposite, rest)))
                        )
                    );
                    causes.Add(graph.Add(new Gate(opposite, [.. common, others])));
                }

                return causes;
            }
        );

    /// <summary>
    /// Causes that always come together, in gates of one kind, become one gate of that kind.
    /// </summary>
    private ModularGraph WithCompanionsGrouped()
    {
        var users = new List<int>[Gates.Count];
        for (int number = 0; number < Gates.Count; number++)
        {
            foreach (int cause in Uses[number] > 0 ? Gates[number].Causes : [])
            {
                (users[cause] ??= []).Add(number);
            }
        }

        MarkModules();
        HashSet<int> roots = [.. Roots];
        Dictionary<Gate, int> firstWithUsers = [];
        int[] leaders = new int[Gates.Count];
        for (int number = 0; number < Gates.Count; number++)
        {
            bool mayJoin =
                IsVariable(number)
                && !roots.Contains(number)
                && users[number] is [var first, ..] all
                && all.TrueForAll(user => Gates[user].Logic == Gates[first].Logic);
            Gate? key = mayJoin ? new(Logic.Or, [.. users[number]]) : null;
            leaders[number] =
                key is null || firstWithUsers.TryAdd(key, number) ? number : firstWithUsers[key];
        }

        return Rewritten(
            (graph, gate, renumbered) =>
            {
                OrderedDictionary<int, List<int>> companions = [];
                foreach (int cause in gate.Causes)
                {
                    companions.TryAdd(leaders[cause], []);
                    companions[leaders[cause]].Add(renumbered[cause]);
                }

                List<int> causes = [];
                foreach (List<int> group in companions.Values)
                {
                    group.Sort();
                    causes.Add(group.Count == 1 ? group[0] : graph.Add(new Gate(gate.Logic, [.. group])));
                }

                return causes;
            }
        );
    }

    /// <param name="causesOf">
    /// The new causes of an and-gate or an or-gate, given the new graph and the new number of each gate so
    /// far.
    /// </param>
    private ModularGraph Rewritten(Func<GateGraph, Gate, int[], List<int>> causesOf)
    {
        var graph = new GateGraph();
        int[] renumbered = new int[Gates.Count];
        for (int number = 0; number < Gates.Count; number++)
        {
            Gate gate = Gates[number];
            if (Uses[number] == 0)
            {
                continue;
            }

            bool isPlain = gate.Logic is Logic.And or Logic.Or;
            int[] causes = isPlain
                ? [.. causesOf(graph, gate, renumbered).Distinct()]
                : Array.ConvertAll(gate.Causes, cause => renumbered[cause]);
            renumbered[number] =
                isPlain && causes.Length == 1 ? causes[0] : graph.Add(gate with { Causes = causes });
        }

        return new(graph, Array.ConvertAll(Roots, root => renumbered[root]));
    }

    /// <summary>
    /// Dutuit and Rauzy's (1996) test: in a walk depth first, all that is under a module is visited only
    /// between entering and leaving it. Only a gate with no negation under it is taken, so that its cut sets
    /// can stand in for it.
    /// </summary>
    private void MarkModules()
    {
        int[] entered = new int[Gates.Count];
        int[] left = new int[Gates.Count];
        int[] lastVisited = new int[Gates.Count];
        int clock = 0;
        void Visit(int number)
        {
            if (entered[number] == 0)
            {
                entered[number] = ++clock;
                Array.ForEach(Gates[number].Causes, Visit);
                left[number] = ++clock;
            }

            lastVisited[number] = ++clock;
        }

        Array.ForEach(Roots, Visit);
        int[] earliestBelow = new int[Gates.Count];
        int[] latestBelow = new int[Gates.Count];
        bool[] isCoherent = new bool[Gates.Count];
        for (int number = 0; number < Gates.Count; number++)
        {
            Gate gate = Gates[number];
            earliestBelow[number] = int.MaxValue;
            isCoherent[number] =
                gate.Logic == Logic.BasicEvent
                || (gate.Logic is not (Logic.Not or Logic.Xor) && gate.Causes.Length > 0);
            foreach (int cause in gate.Causes)
            {
                earliestBelow[number] = Math.Min(
                    earliestBelow[number],
                    Math.Min(entered[cause], earliestBelow[cause])
                );
                latestBelow[number] = Math.Max(
                    latestBelow[number],
                    Math.Max(lastVisited[cause], latestBelow[cause])
                );
                isCoherent[number] &= isCoherent[cause];
            }

            bool isClosed = earliestBelow[number] > entered[number] && latestBelow[number] < left[number];
            IsModule[number] = Uses[number] > 0 && gate.Causes.Length > 0 && isCoherent[number] && isClosed;
        }
    }
}
