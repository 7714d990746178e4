namespace RailRisk;

/// <summary>
/// Samples a distribution whose quantile needs a root search, by cubic Hermite interpolation of the value
/// against its normal score. Each piece is checked at its middle when first used; one that misses uses the
/// search.
/// </summary>
internal sealed class QuantileTable(Distribution distribution)
{
    private const double Reach = 6;
    private const int PiecesPerScore = 128;
    private const double Tolerance = 1e-10;
    private static readonly ConditionalWeakTable<Distribution, QuantileTable> Tables = [];

    private readonly Piece?[] pieces = new Piece?[(int)(2 * Reach * PiecesPerScore)];

    /// <summary>Replaces a block of probabilities by their quantiles.</summary>
    public static void Apply(Distribution distribution, Span<double> values)
    {
        QuantileTable table = Tables.GetValue(distribution, key => new(key));
        NormalScores.FromProbabilities(values);
        foreach (ref double value in values)
        {
            value = table.At(value);
        }
    }

    private double At(double score)
    {
        double position = (score + Reach) * PiecesPerScore;
        if (position < 0 || position >= pieces.Length)
        {
            return distribution.FromNormalScore(score);
        }

        // Two threads may both build a piece; they build the same one.
        int index = (int)position;
        Piece piece = pieces[index] ??= Build((double)index / PiecesPerScore - Reach);
        return piece.IsAccurate ? piece.At(position - index) : distribution.FromNormalScore(score);
    }

    private Piece Build(double score)
    {
        var (from, fromSlope) = Node(score);
        var (to, toSlope) = Node(score + 1.0 / PiecesPerScore);
        var piece = new Piece(
            from,
            fromSlope,
            3 * (to - from) - 2 * fromSlope - toSlope,
            2 * (from - to) + fromSlope + toSlope
        );
        double exact = distribution.FromNormalScore(score + 0.5 / PiecesPerScore);
        double room = Math.Min(exact - distribution.Minimum, distribution.Maximum - exact);
        return piece with { IsAccurate = Math.Abs(piece.At(0.5) - exact) < Tolerance * room };
    }

    private (double Value, double Slope) Node(double score)
    {
        double value = distribution.FromNormalScore(score);
        return (
            value,
            Math.Exp(StandardNormal.LogDensity(score) - distribution.LogDensity(value)) / PiecesPerScore
        );
    }

    private sealed record Piece(
        double Constant,
        double Linear,
        double Quadratic,
        double Cubic,
        bool IsAccurate = false
    )
    {
        public double At(double t) => Constant + t * (Linear + t * (Quadratic + t * Cubic));
    }
}
