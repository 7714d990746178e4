namespace RailRisk;

/// <summary>A weighted sum over a tree's sequences, as the function of a model.</summary>
internal sealed record TreeFunction(EventTree Tree, double[] Weights, bool WithFrequency, Output Output)
    : ModelFunction(new FrozenList<Output>([Output]))
{
    /// <summary>The inputs are the solver's, then the initiating rate.</summary>
    public static Model ModelOf(
        EventTree tree,
        IEnumerable<(Sequence Sequence, double Weight)> terms,
        Output output,
        bool withFrequency = true
    )
    {
        double[] weights = new double[tree.Leaves.Count];
        foreach (var (sequence, weight) in terms)
        {
            weights[sequence.Number - 1] = weight;
        }

        return new(
            withFrequency ? [.. tree.Solver.Inputs, tree.Rate] : tree.Solver.Inputs,
            new TreeFunction(tree, weights, withFrequency, output) { FailureName = null },
            []
        );
    }

    public override void Evaluate(Block block)
    {
        TreeSolver solver = Tree.Solver;
        double[] values = new double[solver.Inputs.Count];
        double[] room = solver.NewRoom();
        double[] sequences = new double[Weights.Length];
        for (int row = 0; row < block.Count; row++)
        {
            for (int input = 0; input < values.Length; input++)
            {
                values[input] = block.Value(input, row);
            }

            solver.Solve(values, room, sequences);
            block.Output(0)[row] =
                Vectors.Dot(Weights, sequences)
                * (WithFrequency ? block.Value(values.Length, row) * Tree.Exposure : 1);
        }
    }
}
