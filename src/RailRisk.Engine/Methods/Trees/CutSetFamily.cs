namespace RailRisk;

/// <summary>All minimal cut sets as a zero-suppressed diagram, by Rauzy's (1993) method. Millions can be counted without being listed.</summary>
internal sealed class CutSetFamily
{
    private const int NoSet = 0;
    private const int EmptySet = 1;

    private readonly NodeTable table = new();
    private readonly DecisionNode[] sets;
    private readonly int root;

    public CutSetFamily(DecisionNode[] diagram, int top)
    {
        int[] minimal = new int[diagram.Length];
        minimal[DecisionDiagram.Always] = EmptySet;
        for (int index = 2; index < diagram.Length; index++)
        {
            var (variable, high, low) = diagram[index];
            minimal[index] = Node(variable, Without(minimal[high], minimal[low]), minimal[low]);
        }

        root = minimal[top];
        sets = table.Extract(new(ref root));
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
        double[] best = [-1, 1, .. new double[sets.Length - 2]];
        for (int index = 2; index < sets.Length; index++)
        {
            best[index] = Math.Max(
                probabilities[sets[index].Variable] * best[sets[index].High],
                best[sets[index].Low]
            );
        }

        // Each visit follows the best way down to a whole set and queues the turns not taken, so ties cost nothing.
        PriorityQueue<(int Node, double Product, int[] Events), double> open = new(
            root == NoSet ? [] : [((root, 1, []), 0)]
        );
        while (open.TryDequeue(out var at, out _))
        {
            while (at.Node != EmptySet)
            {
                var (variable, high, low) = sets[at.Node];
                (int Node, double Product, int[] Events) with = (
                    high,
                    at.Product * probabilities[variable],
                    [.. at.Events, variable]
                );
                (int Node, double Product, int[] Events) without = at with { Node = low };
                (at, var other) = best[low] == best[at.Node] ? (without, with) : (with, without);
                if (other.Node != NoSet)
                {
                    open.Enqueue(other, -other.Product * best[other.Node]);
                }
            }

            yield return at.Events;
        }
    }

    private int Node(int variable, int with, int without) =>
        with == NoSet ? without : table.Add(new(variable, with, without));

    /// <summary>The sets of a family that contain no set of another.</summary>
    [MethodImpl(Lanes.Hot)]
    private int Without(int family, int others)
    {
        int known =
            family == NoSet || others == EmptySet || family == others ? NoSet
            : others == NoSet || family == EmptySet ? family
            : table.Recall(family, others, 0);
        if (known >= 0)
        {
            return known;
        }

        DecisionNode mine = table[family];
        DecisionNode theirs = table[others];
        return table.Remember(
            family,
            others,
            0,
            mine.Variable > theirs.Variable ? Without(family, theirs.Low)
                : mine.Variable < theirs.Variable
                    ? Node(mine.Variable, Without(mine.High, others), Without(mine.Low, others))
                : Node(
                    mine.Variable,
                    Without(Without(mine.High, theirs.High), theirs.Low),
                    Without(mine.Low, theirs.Low)
                )
        );
    }
}
