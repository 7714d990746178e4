namespace RailRisk;

/// <summary>A risk whose deaths were sampled, so that each of its figures has a sampling error.</summary>
/// <param name="risk">The scenarios and their F-N curve.</param>
/// <param name="frequencies">How often each toll is paid, per year.</param>
/// <param name="modelWarnings">Those of the tolls that can happen.</param>
internal sealed class SampledRisk(
    Risk risk,
    IReadOnlyDictionary<Toll, double> frequencies,
    IReadOnlyList<Warning> modelWarnings
)
{
    public Risk Risk => risk;

    public IReadOnlyList<Warning> ModelWarnings => modelWarnings;

    /// <summary>Whether any burning train ever stops in the tunnel.</summary>
    public bool HasIncidents => frequencies.Values.Any(frequency => frequency > 0);

    /// <summary>The sum of frequency x mean deaths, in deaths a year.</summary>
    public Estimate RiskIndex => field ??= Sum(Terms(deaths => deaths)).NotNegative();

    /// <summary>
    /// The sum of frequency x the share of samples with this many deaths or more, per year.
    /// </summary>
    public Estimate Frequency(double leastDeaths) =>
        Sum(Terms(deaths => deaths >= leastDeaths ? 1 : 0)).NotNegative();

    /// <summary>
    /// The risk index less another's. They share random numbers, so most of their errors cancel.
    /// </summary>
    public Estimate Excess(SampledRisk other) =>
        Sum([.. Terms(deaths => deaths), .. other.Terms(deaths => -deaths)]);

    /// <summary>
    /// The risks of several tunnels together. Those assessed with one seed share their random numbers, which
    /// their families allow for.
    /// </summary>
    public static SampledRisk Together(Risk whole, IReadOnlyList<SampledRisk> parts) =>
        new(
            whole,
            parts
                .SelectMany(part => part.Frequencies)
                .AggregateBy(entry => entry.Key, 0.0, (sum, entry) => sum + entry.Value)
                .ToDictionary(),
            []
        );

    private IReadOnlyDictionary<Toll, double> Frequencies => frequencies;

    /// <summary>Families are independent, so their variances add, with Welch's degrees of freedom.</summary>
    private static Estimate Sum(IEnumerable<Term> terms)
    {
        double[][] families = [.. terms.GroupBy(term => term.Family).Select(SumByReplication)];
        double[] variances = Array.ConvertAll(families, VarianceOfMean);
        double mean = families.Sum(replications => replications.Average());
        double variance = variances.Sum();
        if (!(variance > 0))
        {
            return Estimate.Exact(mean);
        }

        double freedom = (families[0].Length - 1) / variances.Sum(part => Elementary.Square(part / variance));
        return Estimate.Symmetric(mean, Math.Sqrt(variance), freedom);
    }

    private static double[] SumByReplication(IEnumerable<Term> terms) =>
        terms.Select(term => term.ByReplication).Aggregate((sum, next) => Vectors.Plus(sum, 1, next));

    private static double VarianceOfMean(double[] replications)
    {
        double mean = replications.Average();
        double squares = replications.Sum(value => Elementary.Square(value - mean));
        return squares / (replications.Length * (replications.Length - 1));
    }

    /// <summary>For each toll, its frequency times the mean of a function of the deaths.</summary>
    private IEnumerable<Term> Terms(Func<int, double> ofDeaths)
    {
        foreach (var (toll, frequency) in frequencies)
        {
            IEnumerable<int[]> replications = toll.Deaths.Chunk(toll.Design.PerReplication);
            yield return new(
                toll.Family,
                [.. replications.Select(deaths => frequency * deaths.Average(ofDeaths))]
            );
        }
    }

    private sealed record Term(int Family, double[] ByReplication);
}
