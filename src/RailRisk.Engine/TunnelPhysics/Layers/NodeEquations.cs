namespace RailRisk;

/// <summary>
/// The pressure at each node of a network of linear resistances, from the flow that is fed into each. Nodes
/// are taken out one at a time by the star-mesh transform, those with the fewest neighbours first, so a
/// ladder costs in proportion to its length.
/// </summary>
internal sealed class NodeEquations
{
    /// <summary>The node whose pressure is 0.</summary>
    public const int Outside = 0;

    private const int MostWork = 1_000_000;

    private readonly Dictionary<(int, int), int> links = [];
    private readonly List<Star> stars = [];
    private double[] conductances = [];
    private double[] totals = [];

    public double[] Pressures { get; private init; } = [];

    /// <summary>What is fed into each node. Solving uses it up.</summary>
    public double[] Feeds { get; private init; } = [];

    public static NodeEquations For(int nodes, IEnumerable<(int From, int To)> pairs)
    {
        var equations = new NodeEquations { Pressures = new double[nodes], Feeds = new double[nodes] };
        HashSet<int>[] neighbours = [.. Enumerable.Range(0, nodes).Select(_ => new HashSet<int>())];
        foreach (var (from, to) in pairs)
        {
            equations.Link(from, to);
            neighbours[from].Add(to);
            neighbours[to].Add(from);
        }

        equations.Plan(neighbours);
        return equations;
    }

    /// <summary>The number of the link between two nodes.</summary>
    public int Link(int from, int to)
    {
        (int, int) pair = (Math.Min(from, to), Math.Max(from, to));
        links.TryAdd(pair, links.Count);
        return links[pair];
    }

    public void Clear()
    {
        Array.Clear(conductances);
        Array.Clear(Feeds);
    }

    public void Connect(int link, double conductance) => conductances[link] += conductance;

    [MethodImpl(Lanes.Hot)]
    public void Solve()
    {
        foreach (Star star in stars)
        {
            TakeOut(star);
        }

        for (int index = stars.Count - 1; index >= 0; index--)
        {
            Star star = stars[index];
            double pulled = Feeds[star.Node];
            for (int arm = 0; arm < star.Arms.Length; arm++)
            {
                pulled += conductances[star.Arms[arm]] * Pressures[star.Neighbours[arm]];
            }

            Pressures[star.Node] = pulled / totals[star.Node];
        }
    }

    /// <summary>
    /// Each pair of a node's neighbours gains the conductance c1 c2 / Σc, and each neighbour the share c / Σc
    /// of its feed.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void TakeOut(Star star)
    {
        double total = 0;
        foreach (int link in star.Arms)
        {
            total += conductances[link];
        }

        totals[star.Node] = total;
        int pair = 0;
        for (int arm = 0; arm < star.Arms.Length; arm++)
        {
            double share = conductances[star.Arms[arm]] / total;
            Feeds[star.Neighbours[arm]] += share * Feeds[star.Node];
            for (int other = 0; other < arm; other++)
            {
                conductances[star.Pairs[pair++]] += share * conductances[star.Arms[other]];
            }
        }
    }

    private void Plan(HashSet<int>[] neighbours)
    {
        PriorityQueue<int, (int Neighbours, int Node)> waiting = new(
            Enumerable.Range(1, neighbours.Length - 1).Select(node => (node, (neighbours[node].Count, node)))
        );
        bool[] isOut = new bool[neighbours.Length];
        long work = 0;
        while (waiting.TryDequeue(out int node, out var rank))
        {
            if (isOut[node] || rank.Neighbours != neighbours[node].Count)
            {
                continue;
            }

            int[] around = [.. neighbours[node].Where(other => other != node).Order()];
            work += around.Length * around.Length;
            if (work > MostWork)
            {
                throw new InvalidInputException(
                    "The ducts are joined in too many loops to solve, "
                        + "far more than in any tunnel. Leave out those that carry little air."
                );
            }

            isOut[node] = true;
            int[] pairs =
            [
                .. around.SelectMany((one, arm) => around.Take(arm).Select(other => Link(one, other))),
            ];
            stars.Add(new(node, around, [.. around.Select(other => Link(node, other))], pairs));
            foreach (int other in around.Where(other => other != Outside))
            {
                neighbours[other].Remove(node);
                neighbours[other].UnionWith(around.Where(third => third != other));
                waiting.Enqueue(other, (neighbours[other].Count, other));
            }
        }

        conductances = new double[links.Count];
        totals = new double[neighbours.Length];
    }

    /// <param name="Node">The node that is taken out.</param>
    /// <param name="Neighbours">Those that it has by then.</param>
    /// <param name="Arms">The link to each.</param>
    /// <param name="Pairs">The link between each two of them.</param>
    private sealed record Star(int Node, int[] Neighbours, int[] Arms, int[] Pairs);
}
