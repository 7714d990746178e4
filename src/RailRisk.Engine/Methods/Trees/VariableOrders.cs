namespace RailRisk;

/// <summary>
/// Orders of the variables. A diagram's size can differ a thousandfold between two, and no one rule suits
/// every tree. Each is a walk depth first, and they differ in which cause of a gate they take first.
/// </summary>
internal static class VariableOrders
{
    public static int[] AsWritten(ModularGraph graph) => Walk(graph, _ => 0);

    public static int[] LastWrittenFirst(ModularGraph graph) => Walk(graph, number => -number);

    public static int[] MostUsedFirst(ModularGraph graph) => Walk(graph, number => -graph.Uses[number]);

    public static int[] HeavyFirst(ModularGraph graph)
    {
        double[] weights = Weights(graph);
        return Walk(graph, number => -weights[number]);
    }

    public static int[] LightGatesFirst(ModularGraph graph)
    {
        double[] weights = Weights(graph);
        return Walk(graph, number => graph.IsVariable(number) ? double.PositiveInfinity : weights[number]);
    }

    /// <summary>The variables under each gate, with those that repeat counted each time.</summary>
    private static double[] Weights(ModularGraph graph)
    {
        double[] weights = new double[graph.Gates.Count];
        for (int number = 0; number < weights.Length; number++)
        {
            weights[number] = graph.IsVariable(number)
                ? 1
                : graph.Gates[number].Causes.Sum(cause => weights[cause]);
        }

        return weights;
    }

    /// <summary>
    /// The basic events and modules in the order met. A module comes just before all that is in it.
    /// </summary>
    private static int[] Walk(ModularGraph graph, Func<int, double> rank)
    {
        List<int> order = [];
        bool[] isVisited = new bool[graph.Gates.Count];
        void Visit(int number)
        {
            if (isVisited[number])
            {
                return;
            }

            isVisited[number] = true;
            if (graph.IsVariable(number))
            {
                order.Add(number);
            }

            foreach (int cause in graph.Gates[number].Causes.OrderBy(rank))
            {
                Visit(cause);
            }
        }

        Array.ForEach(graph.Roots, Visit);
        return [.. order];
    }
}
