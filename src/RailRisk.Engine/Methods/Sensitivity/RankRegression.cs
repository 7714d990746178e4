using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace RailRisk;

/// <summary>
/// Least squares of a result's standardised ranks on those of its inputs: b = (X'X)^-1 X'y.
/// </summary>
/// <param name="Coefficients">One for each input; empty if the result never changes.</param>
/// <param name="Explained">The share of the variance of the result's ranks that they account for.</param>
internal sealed record RankRegression(IReadOnlyList<Estimate> Coefficients, double Explained)
{
    public static RankRegression Of(double[][] valuesByInput, double[] results)
    {
        Vector<double> effect = Vector<double>.Build.Dense(StandardisedRanks(results));
        if (effect.L2Norm() == 0)
        {
            return new([], Explained: 1);
        }

        Matrix<double> causes = Matrix<double>.Build.DenseOfColumnArrays(
            valuesByInput.Select(StandardisedRanks)
        );
        Matrix<double> inverse = causes.TransposeThisAndMultiply(causes).PseudoInverse();
        Vector<double> slopes = inverse * causes.TransposeThisAndMultiply(effect);

        double residualSquares = Elementary.Square((effect - causes * slopes).L2Norm());
        double freedom = results.Length - valuesByInput.Length - 1;
        Estimate WithError(double slope, int input) =>
            Estimate.Symmetric(slope, Math.Sqrt(residualSquares / freedom * inverse[input, input]), freedom);
        return new([.. slopes.Select(WithError)], Explained: 1 - residualSquares / (results.Length - 1));
    }

    /// <summary>With mean 0 and sd 1; all 0 if the values are all the same.</summary>
    private static double[] StandardisedRanks(double[] values)
    {
        double[] ranks = values.Ranks();
        double meanRank = (ranks.Length + 1) / 2.0;
        double sd = ranks.StandardDeviation();
        return Array.ConvertAll(ranks, rank => sd > 0 ? (rank - meanRank) / sd : 0);
    }
}
