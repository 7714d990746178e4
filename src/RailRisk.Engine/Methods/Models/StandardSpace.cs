using System.Collections.Concurrent;

namespace RailRisk;

/// <summary>
/// A model seen as a function of independent standard normal scores, one for each random input.
/// </summary>
internal sealed class StandardSpace
{
    private readonly int[] positions;
    private readonly GaussianCopula copula;
    private readonly ConcurrentBag<Block> spareBlocks = [];
    private long evaluations;

    public StandardSpace(Model model, string method)
    {
        Model = model;
        positions = model.RandomPositions;
        copula = new(model.Inputs, model.Correlations);
        if (positions.Length == 0)
        {
            throw new InvalidInputException(
                $"{method} needs a random input, and every input of this model is fixed. "
                    + "Give one a distribution, or call Simulate for the one answer."
            );
        }
    }

    public Model Model { get; }

    public int Dimensions => positions.Length;

    public IEnumerable<Input> Inputs => positions.Select(position => Model.Inputs[position]);

    public long Evaluations => Interlocked.Read(ref evaluations);

    /// <summary>The margin at each point. The points' scores lie end to end.</summary>
    public double[] Margins(double[] points)
    {
        double[] margins = new double[points.Length / Dimensions];
        Block block = spareBlocks.TryTake(out Block? spare) ? spare : new(Model);
        try
        {
            for (int first = 0; first < margins.Length; first += Block.Capacity)
            {
                Fill(
                    block,
                    points.AsSpan(
                        first * Dimensions,
                        Math.Min(Block.Capacity, margins.Length - first) * Dimensions
                    )
                );
                Interlocked.Add(ref evaluations, block.Count);
                Model.Evaluate(block);
                block.Output(0)[..block.Count].CopyTo(margins.AsSpan(first));
            }
        }
        finally
        {
            spareBlocks.Add(block);
        }

        return margins;
    }

    public double[] Margins(IEnumerable<double[]> points) => Margins([.. points.SelectMany(point => point)]);

    /// <summary>
    /// The random inputs' values at a point, and their own normal scores, which differ from the point's if
    /// they are correlated.
    /// </summary>
    public (double[] Values, double[] Scores) Locate(double[] point)
    {
        var block = new Block(Model);
        Scatter(block, point);
        double[] scores = [.. positions.Select(position => block.Value(position, 0))];
        return ([.. Inputs.Zip(scores, (input, score) => input.Distribution.FromNormalScore(score))], scores);
    }

    /// <summary>The values of all the model's inputs at a point.</summary>
    public double[] WholePoint(double[] point)
    {
        double[] whole = Model.RestingPoint;
        foreach (var (position, value) in positions.Zip(Locate(point).Values))
        {
            whole[position] = value;
        }

        return whole;
    }

    private void Scatter(Block block, ReadOnlySpan<double> points)
    {
        block.Count = points.Length / Dimensions;
        for (int dimension = 0; dimension < Dimensions; dimension++)
        {
            Span<double> column = block.Input(positions[dimension]);
            for (int row = 0; row < block.Count; row++)
            {
                column[row] = points[row * Dimensions + dimension];
            }
        }

        copula.Correlate(block);
    }

    private void Fill(Block block, ReadOnlySpan<double> points)
    {
        Scatter(block, points);
        foreach (int position in positions)
        {
            Distribution distribution = Model.Inputs[position].Distribution;
            foreach (ref double value in block.Input(position)[..block.Count])
            {
                value = distribution.FromNormalScore(value);
            }
        }
    }
}
