namespace RailRisk;

/// <summary>How many times each incident is evacuated, and on which random numbers.</summary>
internal sealed class IncidentSampling
{
    public const int LeastSamples = 4;

    /// <summary>With fewer samples than this, a pilot would cost more than it saves.</summary>
    private const int LeastFocused = 16;

    /// <summary>
    /// From here on there are samples to spare, for a better pilot and a better known error.
    /// </summary>
    private const int Ample = 128;

    private readonly RandomStream root;

    public IncidentSampling(int samples, long seed)
    {
        Require.Between(samples, LeastSamples, AssessmentStudy.MostSamples);
        Samples = (samples + LeastSamples - 1) / LeastSamples * LeastSamples;
        Seed = seed;
        root = RandomStream.FromSeed(seed);
    }

    /// <summary>Of each incident; or, if they are focused, their average before rounding up.</summary>
    public int Samples { get; }

    public long Seed { get; }

    /// <summary>Whether every incident gets the same number, however many there are.</summary>
    public bool IsEven
    {
        get => field || Samples < LeastFocused;
        init;
    }

    /// <summary>The same number for every incident.</summary>
    public OccasionDesign Even => new LatinOccasions(root, LeastSamples, Samples / LeastSamples);

    /// <summary>
    /// A few occasions that show how much an incident's deaths vary; null if all get the same number. They
    /// are then set aside: to count them would bias the result.
    /// </summary>
    public OccasionDesign? Pilot =>
        IsEven ? null : new SobolOccasions(root.Branch(-2), Replications: 1, Samples < Ample ? 8 : 32);

    /// <summary>
    /// Neyman's allocation: samples in proportion to frequency x standard deviation, from a quarter to 16
    /// times the average, and rounded up.
    /// </summary>
    /// <param name="incidents">
    /// How often each happens a year, and the variance of its deaths in the pilot.
    /// </param>
    public OccasionDesign[] Focus((double Frequency, double Variance)[] incidents)
    {
        // So small a pilot often misses the worst. So an incident that varies at all is given the usual
        // variance on top of its own, and any other a little.
        const double IfSteady = 0.15;
        double sumOfSpreads = incidents.Sum(one => one.Frequency * Math.Sqrt(one.Variance));
        double usualIfVarying =
            sumOfSpreads / incidents.Where(one => one.Variance > 0).Sum(one => one.Frequency);
        double usualOfAll = sumOfSpreads / incidents.Sum(one => one.Frequency);
        double Spread(double variance) =>
            variance > 0 ? Math.Sqrt(variance + Elementary.Square(usualIfVarying)) : IfSteady * usualOfAll;
        double[] weights = Array.ConvertAll(incidents, one => one.Frequency * Spread(one.Variance));
        double meanWeight = weights.DefaultIfEmpty().Average();

        // Sobol points gain more than in proportion to their number, and most in powers of two.
        const int Fewest = 8;
        int replications = Samples < Ample ? 2 : 4;
        OccasionDesign DesignFor(double weight)
        {
            double share = meanWeight > 0 ? Math.Clamp(weight / meanWeight, 0.25, 16) : 1;
            double power = Math.Ceiling(Math.Log2(Math.Max(share * Samples, Fewest) / replications) - 1e-9);
            return new SobolOccasions(root.Branch(-3), replications, 1 << (int)power);
        }

        return Array.ConvertAll(weights, DesignFor);
    }
}
