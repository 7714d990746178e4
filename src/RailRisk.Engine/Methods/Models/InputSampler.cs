namespace RailRisk;

/// <summary>Draws a model's random inputs from a design.</summary>
internal sealed class InputSampler
{
    private readonly Design design;
    private readonly GaussianCopula copula;
    private readonly (int Position, Axis Axis, Distribution Distribution, bool IsCorrelated)[] columns;

    /// <param name="model">The model.</param>
    /// <param name="design">The points.</param>
    /// <param name="copy">
    /// From 0. Each copy draws on its own coordinates of the design, and so is independent of the others.
    /// </param>
    public InputSampler(Model model, Design design, int copy = 0)
    {
        this.design = design;
        copula = new(model.Inputs, model.Correlations);
        int[] random = model.RandomPositions;
        columns =
        [
            .. random.Select(
                (position, dimension) =>
                    (
                        position,
                        new Axis(position + copy * model.Inputs.Count, dimension + copy * random.Length),
                        model.Inputs[position].Distribution,
                        copula.Members.Contains(position)
                    )
            ),
        ];
    }

    [MethodImpl(Lanes.Hot)]
    public void Fill(Block block, int replication, long first)
    {
        foreach (var (position, axis, distribution, isCorrelated) in columns)
        {
            Span<double> values = block.Input(position);
            design.Fill(values, axis, replication, first);
            if (isCorrelated)
            {
                NormalScores.FromProbabilities(values);
            }
            else
            {
                distribution.Quantiles(values);
            }
        }

        copula.Correlate(block);
        foreach (var (position, _, distribution, isCorrelated) in columns)
        {
            if (isCorrelated)
            {
                Span<double> values = block.Input(position);
                foreach (ref double value in values)
                {
                    value = Math.Clamp(
                        StandardNormal.Cdf(value),
                        RandomStream.SmallestUniform,
                        1 - RandomStream.SmallestUniform
                    );
                }

                distribution.Quantiles(values);
            }
        }
    }
}
