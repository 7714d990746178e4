namespace RailRisk;

/// <summary>Turns independent normal scores into scores with the wanted rank correlations.</summary>
internal sealed class GaussianCopula
{
    private const double Rounding = 1e-9;
    private readonly double[][] factor;

    /// <summary>Only random inputs take part: a correlation with a fixed one has no effect.</summary>
    public GaussianCopula(IReadOnlyList<Input> inputs, IReadOnlyList<RankCorrelation> correlations)
    {
        HashSet<string> random =
        [
            .. inputs.Where(input => input.Distribution.IsRandom).Select(input => input.Name),
        ];
        var active = correlations
            .Where(pair =>
                pair.Coefficient != 0 && random.Contains(pair.First) && random.Contains(pair.Second)
            )
            .ToArray();
        HashSet<string> named = [.. active.SelectMany(pair => new[] { pair.First, pair.Second })];
        Members = [.. Enumerable.Range(0, inputs.Count).Where(index => named.Contains(inputs[index].Name))];
        string[] names = [.. Members.Select(index => inputs[index].Name)];

        // Pearson's (1907) relation between the correlation of normal scores and that of their ranks.
        double ScoreCorrelation(int row, int column) =>
            row == column
                ? 1
                : 2
                    * Math.Sin(
                        Math.PI
                            / 6
                            * (
                                Array.Find(active, pair => pair.Joins(names[row], names[column]))?.Coefficient
                                ?? 0
                            )
                    );

        factor = Cholesky(names.Length, ScoreCorrelation)
            ?? throw new InvalidInputException(
                $"The rank correlations among {Wording.List(names)} contradict each other (a pair not given counts as 0). Weaken them, or give the missing pairs."
            );
    }

    /// <summary>The positions, among the model's inputs, of those that are correlated.</summary>
    public int[] Members { get; }

    /// <summary>The random inputs in sets that are independent of each other. An uncorrelated input is a set of its own.</summary>
    public static int[][] Groups(Model model)
    {
        int[] random = model.RandomPositions;
        int[] leader = [.. Enumerable.Range(0, model.Inputs.Count)];
        foreach (
            RankCorrelation pair in model.Correlations.Where(pair =>
                pair.Coefficient != 0
                && model[pair.First].Distribution.IsRandom
                && model[pair.Second].Distribution.IsRandom
            )
        )
        {
            leader
                .AsSpan()
                .Replace(leader[model.PositionOf(pair.Second)], leader[model.PositionOf(pair.First)]);
        }

        return [.. random.GroupBy(position => leader[position]).Select(group => group.ToArray())];
    }

    /// <summary>Correlates the members' columns of normal scores in place.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Correlate(Block block)
    {
        // Last row first, so that each row still reads independent scores.
        for (int row = Members.Length - 1; row > 0; row--)
        {
            Span<Doubles> target = Lanes.Of(block.Input(Members[row]));
            foreach (ref Doubles score in target)
            {
                score *= factor[row][row];
            }

            for (int column = 0; column < row; column++)
            {
                Span<Doubles> source = Lanes.Of(block.Input(Members[column]));
                for (int i = 0; i < target.Length; i++)
                {
                    target[i] += factor[row][column] * source[i];
                }
            }
        }
    }

    /// <summary>Unlike MathNet's, this takes a singular matrix, as a correlation of 1 gives. Null if there is no factor.</summary>
    private static double[][]? Cholesky(int size, Func<int, int, double> matrix)
    {
        var lower = new double[size][];
        for (int row = 0; row < size; row++)
        {
            lower[row] = new double[row + 1];
            for (int column = 0; column <= row; column++)
            {
                double rest =
                    matrix(row, column)
                    - Enumerable.Range(0, column).Sum(k => lower[row][k] * lower[column][k]);
                double pivot = lower[column][column];
                if (row == column ? rest < -Rounding : pivot == 0 && Math.Abs(rest) > Rounding)
                {
                    return null;
                }

                lower[row][column] =
                    row == column ? (rest < Rounding ? 0 : Math.Sqrt(rest))
                    : pivot == 0 ? 0
                    : rest / pivot;
            }
        }

        return lower;
    }
}
