namespace RailRisk;

/// <summary>
/// All minimal cut sets as a zero-suppressed diagram, by Rauzy's (1993) method. Millions can be counted
/// without being listed.
/// </summary>
internal sealed class CutSetFamily
{
    private const int NoSet = 0;
    private const int EmptySet = 1;

    private readonly NodeTable table = new();
    private readonly DecisionNode[] sets;
    private readonly int root;

    public CutSetFamily(DecisionDiagram diagram)
    {
        int[] minimal = new int[diagram.Nodes.Length];
        minimal[DecisionDiagram.Always] = EmptySet;
        for (int index = 2; index < minimal.Length; index++)
        {
            var (variable, high, low) = diagram.Nodes[index];
            int with = Without(minimal[high], minimal[low]);
            minimal[index] = diagram.ModuleOf(variable) is { } module
                ? Graft(minimal[module], with, minimal[low])
                : Node(variable, with, minimal[low]);
        }

        root = minimal[diagram.Roots[0]];
        sets = table.Extract(new(ref root));
        for (int index = 2; index < sets.Length; index++)
        {
            sets[index] = sets[index] with { Variable = diagram.EventOf(sets[index].Variable) };
        }
    }

    /// <summary>How many sets have 0, 1, 2, … events.</summary>
    public double[] CountByOrder()
    {
        double[][] counts =
        [
            [],
            [1],
            .. new double[sets.Length - 2][],
        ];
        for (int index = 2; index < sets.Length; index++)
        {
            double[] with = counts[sets[index].High];
            double[] without = counts[sets[index].Low];
            counts[index] = new double[Math.Max(with.Length + 1, without.Length)];
            without.CopyTo(counts[index], 0);
            for (int order = 0; order < with.Length; order++)
            {
                counts[index][order + 1] += with[order];
            }
        }

        return counts[root];
    }

    /// <summary>The sets, the most probable first.</summary>
    public IEnumerable<int[]> Ranked(double[] probabilities)
    {
        double[] best = LikeliestUnder(probabilities);
        PriorityQueue<PartialSet, double> open = new();
        if (root != NoSet)
        {
            open.Enqueue(new(root, Probability: 1, Events: []), 0);
        }

        // Each visit follows the best way down to a whole set and queues the turns not taken, so ties cost
        // nothing.
        while (open.TryDequeue(out PartialSet set, out _))
        {
            while (set.Node != EmptySet)
            {
                var (variable, high, low) = sets[set.Node];
                var with = new PartialSet(
                    high,
                    set.Probability * probabilities[variable],
                    [.. set.Events, variable]
                );
                PartialSet without = set with { Node = low };
                bool isBestWithout = best[low] == best[set.Node];
                PartialSet notTaken = isBestWithout ? with : without;
                set = isBestWithout ? without : with;
                if (notTaken.Node != NoSet)
                {
                    open.Enqueue(notTaken, -notTaken.Probability * best[notTaken.Node]);
                }
            }

            yield return [.. set.Events.Order()];
        }
    }

    /// <summary>The probability of the likeliest set under each node; -1 where there is none.</summary>
    private double[] LikeliestUnder(double[] probabilities)
    {
        double[] best = [-1, 1, .. new double[sets.Length - 2]];
        for (int index = 2; index < sets.Length; index++)
        {
            var (variable, high, low) = sets[index];
            best[index] = Math.Max(probabilities[variable] * best[high], best[low]);
        }

        return best;
    }

    private int Node(int variable, int with, int without) =>
        with == NoSet ? without : table.Add(new(variable, with, without));

    /// <summary>
    /// Each set of a module joined to each set of one family, and then the sets of another. The module's
    /// events come before those of both.
    /// </summary>
    private int Graft(int module, int joined, int others)
    {
        if (module == NoSet || joined == NoSet)
        {
            return others;
        }

        if (module == EmptySet)
        {
            return joined;
        }

        // A third operand of 0 belongs to Without.
        int known = table.Recall(module, joined, others + 1);
        if (known >= 0)
        {
            return known;
        }

        var (variable, high, low) = table[module];
        return table.Remember(
            module,
            joined,
            others + 1,
            Node(variable, Graft(high, joined, NoSet), Graft(low, joined, others))
        );
    }

    /// <summary>The sets of a family that contain no set of another.</summary>
    [MethodImpl(Lanes.Hot)]
    private int Without(int family, int others)
    {
        if (family == NoSet || others == EmptySet || family == others)
        {
            return NoSet;
        }

        if (others == NoSet || family == EmptySet)
        {
            return family;
        }

        int known = table.Recall(family, others, 0);
        if (known >= 0)
        {
            return known;
        }

        DecisionNode mine = table[family];
        DecisionNode theirs = table[others];
        int left;
        if (mine.Variable > theirs.Variable)
        {
            // None of my sets has their first event, so only their sets without it can be contained.
            left = Without(family, theirs.Low);
        }
        else if (mine.Variable < theirs.Variable)
        {
            left = Node(mine.Variable, Without(mine.High, others), Without(mine.Low, others));
        }
        else
        {
            int with = Without(Without(mine.High, theirs.High), theirs.Low);
            left = Node(mine.Variable, with, Without(mine.Low, theirs.Low));
        }

        return table.Remember(family, others, 0, left);
    }

    /// <summary>The events taken so far on the way down, and the node that holds the rest.</summary>
    private readonly record struct PartialSet(int Node, double Probability, int[] Events);
}
