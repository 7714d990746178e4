namespace RailRisk;

/// <summary>
/// Positive weights in a row, as shares of their total, summed from both ends so that small tails keep their
/// digits.
/// </summary>
internal sealed class Shares
{
    private readonly double[] before;

    // Negated, so that it rises and can be searched like the other.
    private readonly double[] minusFromHere;

    public Shares(IReadOnlyList<double> weights)
    {
        before = new double[weights.Count + 1];
        minusFromHere = new double[weights.Count + 1];
        for (int i = 0, j = weights.Count - 1; j >= 0; i++, j--)
        {
            before[i + 1] = before[i] + weights[i];
            minusFromHere[j] = minusFromHere[j + 1] - weights[j];
        }

        double total = before[^1];
        Each = weights.Select(weight => weight / total).Freeze();
        for (int i = 0; i < before.Length; i++)
        {
            before[i] /= total;
            minusFromHere[i] /= total;
        }
    }

    public FrozenList<double> Each { get; }

    public double Before(int index) => before[index];

    public double From(int index) => -minusFromHere[index];

    /// <summary>
    /// The first item at whose end the share so far reaches <paramref name="lower"/>, or what remains falls
    /// to <paramref name="upper"/>.
    /// </summary>
    public int Find(double lower, double upper)
    {
        // Sums such as 0.1 + 0.2 miss their decimal value by a rounding error, which must not skip an item.
        const double Slack = 1e-14;
        int end =
            lower < upper
                ? Sorted.CountBelow(before, lower * (1 - Slack))
                : Sorted.CountBelow(minusFromHere, -upper * (1 + Slack));
        return Math.Clamp(end - 1, 0, Each.Count - 1);
    }

    public override bool Equals(object? obj) => obj is Shares other && Each.Equals(other.Each);

    public override int GetHashCode() => Each.GetHashCode();
}
