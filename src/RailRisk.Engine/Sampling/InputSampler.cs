namespace RailRisk;

/// <summary>Draws a model's random inputs from a design.</summary>
internal sealed class InputSampler
{
    private readonly Design design;
    private readonly GaussianCopula copula;
    private readonly (Axis Axis, Distribution Distribution, bool IsCorrelated)[] columns;

    public InputSampler(Model model, Design design)
    {
        this.design = design;
        copula = new(model.Inputs, model.Correlations);
        columns = [.. model.RandomPositions.Select((position, dimension) =>
            (new Axis(position, dimension), model.Inputs[position].Distribution, copula.Members.Contains(position)))];
    }

    [MethodImpl(Lanes.Hot)]
    public void Fill(Block block, int replication, long first)
    {
        foreach (var (axis, distribution, isCorrelated) in columns)
        {
            Span<double> values = block.Input(axis.Input);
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
        foreach (var (axis, distribution, isCorrelated) in columns)
        {
            if (isCorrelated)
            {
                Span<double> values = block.Input(axis.Input);
                foreach (ref double value in values)
                {
                    value = Math.Clamp(StandardNormal.Cdf(value), RandomStream.SmallestUniform, 1 - RandomStream.SmallestUniform);
                }

                distribution.Quantiles(values);
            }
        }
    }
}
