namespace RailRisk;

/// <summary>The deaths of one incident in each sample.</summary>
/// <param name="escape">The incident, and those like it.</param>
/// <param name="design">The samples.</param>
/// <param name="family">Incidents of one family share their random numbers; families are independent.</param>
/// <param name="deathsByCar">
/// By sample, then by car, with all other trains last. Samples run replication by replication.
/// </param>
/// <param name="warnings">Reasons to take care.</param>
internal sealed class Toll(
    EscapeCase escape,
    OccasionDesign design,
    int family,
    int[][] deathsByCar,
    Warning[] warnings
)
{
    public EscapeCase Escape => escape;

    public OccasionDesign Design => design;

    public double Variance => Moments.Of([.. Deaths]).Variance;
    public int Family => family;

    public int[][] DeathsByCar { get; } = deathsByCar;

    public int[] Deaths { get; } = [.. deathsByCar.Select(cars => cars.Sum())];

    public Warning[] Warnings => warnings;

    public Empirical Distribution => field ??= new(Deaths.Select(count => (double)count));

    public Estimate MeanDeaths => MeanOf(Deaths);

    /// <summary>
    /// Taking the samples as independent errs on the safe side, since they are spread more evenly than that.
    /// </summary>
    public static Estimate MeanOf(IEnumerable<int> counts) => Intervals.MeanOf([.. counts]).NotNegative();

    /// <summary>
    /// The one nearest the mean; among those with deaths, if there are any, so that there is something to
    /// explain.
    /// </summary>
    public int TypicalSample()
    {
        double mean = Deaths.Average();
        return Deaths.Index().MinBy(sample => (sample.Item == 0, Math.Abs(sample.Item - mean))).Index;
    }
}
