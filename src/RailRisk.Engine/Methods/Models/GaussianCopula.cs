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
        double ScoreCorrelation(int row, int column)
        {
            double ofRanks = Array.Find(active, pair => pair.Joins(names[row], names[column]))?.Coefficient
                ?? 0;
            return row == column ? 1 : 2 * Math.Sin(Math.PI / 6 * ofRanks);
        }

        factor = Cholesky(names.Length, ScoreCorrelation)
            ?? throw new InvalidInputException(
                $"The rank correlations among {Wording.List(names)} contradict each other (a pair "
                    + "not given counts as 0). Weaken them, or give the missing pairs."
            );
    }

    /// <summary>The positions, among the model's inputs, of those that are correlated.</summary>
    public int[] Members { get; }

    /// <summary>
    /// The random inputs in sets that are independent of each other. An uncorrelated input is a set of its
    /// own.
    /// </summary>
    public static int[][] Groups(Model model)
    {
        bool IsRandom(string name) => model[name].Distribution.IsRandom;
        int[] leaders = [.. Enumerable.Range(0, model.Inputs.Count)];
        foreach (var (first, second, coefficient) in model.Correlations)
        {
            if (coefficient != 0 && IsRandom(first) && IsRandom(second))
            {
                leaders.AsSpan().Replace(leaders[model.PositionOf(second)], leaders[model.PositionOf(first)]);
            }
        }

        return
        [
            .. model.RandomPositions.GroupBy(position => leaders[position]).Select(group => group.ToArray()),
        ];
    }

    public static bool TiesAny(Model model) => Groups(model).Any(group => group.Length > 1);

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

    /// <summary>
    /// Unlike MathNet's, this takes a singular matrix, as a correlation of 1 gives. Null if there is no
    /// factor.
    /// </summary>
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
                bool isContradictory =
                    row == column ? rest < -Rounding : pivot == 0 && Math.Abs(rest) > Rounding;
                if (isContradictory)
                {
                    return null;
                }

                if (row == column)
                {
                    lower[row][column] = rest < Rounding ? 0 : Math.Sqrt(rest);
                }
                else
                {
                    lower[row][column] = pivot == 0 ? 0 : rest / pivot;
                }
            }
        }

        return lower;
    }
}
