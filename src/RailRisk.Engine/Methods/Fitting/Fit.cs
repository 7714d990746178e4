namespace RailRisk;

/// <summary>
/// One family fitted to data. It can stand wherever a distribution is wanted. Intervals and tests are
/// computed when first read.
/// </summary>
public sealed class Fit
{
    private readonly Lazy<Symmetric2> covariance;
    private readonly Lazy<GoodnessOfFit> tests;

    internal Fit(Family family, Observations data, FitOptions options, IReadOnlyList<Bin> bins)
    {
        Family = family;
        Data = data;
        Estimation = new(FamilyForm.Of(family), options);
        Placement = Estimation.Estimate(data);
        Distribution = Estimation.Distribution(Placement);
        LogLikelihood = Estimation.LogLikelihood(Distribution, data);
        if (!double.IsFinite(LogLikelihood))
        {
            throw new InvalidInputException("it gives some of the data no probability at all");
        }

        BinErrors = Estimation.BinErrors(Distribution, bins).Freeze();
        OverallError = RootMeanSquare(BinErrors);
        RegionError = options.Region is var (from, to)
            ? RootMeanSquare(BinErrors.Where((_, bin) => bins[bin].Overlaps(from, to)))
            : null;
        covariance = new(() =>
            options.Method == FitMethod.MaximumLikelihood
                ? Estimation.Covariance(data, Placement)
                : Bootstrap.Covariance(this)
        );
        tests = new(() => new(this));
    }

    /// <summary>The family.</summary>
    public Family Family { get; }

    /// <summary>The data that it was fitted to.</summary>
    public Observations Data { get; }

    /// <summary>The fitted distribution, with any truncation.</summary>
    public Distribution Distribution { get; }

    /// <summary>Each parameter with its 95 % interval, by its name in a study file.</summary>
    public IReadOnlyDictionary<string, Estimate> Parameters =>
        new OrderedDictionary<string, Estimate>(
            Estimation.Form.Parameters.Select(parameter =>
                KeyValuePair.Create(parameter.Name, Interval(parameter.Value, parameter.IsPositive))
            )
        );

    /// <summary>The natural logarithm of the probability, or the density, of the data.</summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// Akaike's information criterion. Lower is better, and a difference under 2 means little.
    /// </summary>
    public double Aic => 2 * Estimation.Form.Parameters.Length - 2 * LogLikelihood;

    /// <summary>
    /// The fitted minus the observed share of each of the data's <see cref="Observations.Bins"/>, as
    /// fractions.
    /// </summary>
    public IReadOnlyList<double> BinErrors { get; }

    /// <summary>The root mean square of <see cref="BinErrors"/>.</summary>
    public double OverallError { get; }

    /// <summary>The same over the region of interest; null if none was given.</summary>
    public double? RegionError { get; }

    /// <summary>Chi-square, Kolmogorov-Smirnov and Anderson-Darling tests.</summary>
    public GoodnessOfFit Tests => tests.Value;

    internal Estimation Estimation { get; }

    internal Placement Placement { get; }

    internal string Name => FamilyForm.NameOf(Family);

    /// <summary>The fitted distribution.</summary>
    public static implicit operator Distribution(Fit fit) => fit.Distribution;

    /// <summary>
    /// The value with the given probability, between 0 and 1, at or below it. The interval takes the family
    /// as right.
    /// </summary>
    public Estimate Quantile(double probability) =>
        probability is > 0 and < 1
            ? Interval(at => Estimation.Distribution(at).Quantile(probability), Distribution.Minimum >= 0)
            : throw new InvalidInputException(
                $"The probability is {Wording.Exact(probability)}. Give a fraction between 0 and 1."
            );

    /// <summary>The family and its parameters.</summary>
    public override string ToString() => Distribution.ToString();

    /// <summary>
    /// The delta method; on the logarithm for a positive quantity, and with Student's factor for a small
    /// sample.
    /// </summary>
    private Estimate Interval(Func<Placement, double> quantity, bool isPositive)
    {
        const double Step = 1e-3;
        double Slope(double alongCentre, double alongSpread)
        {
            double ahead = quantity(Placement.Moved(alongCentre, alongSpread));
            double behind = quantity(Placement.Moved(-alongCentre, -alongSpread));
            return (ahead - behind) / (2 * Step);
        }

        double value = quantity(Placement);
        double variance = covariance.Value.Quadratic(Slope(Step, 0), Slope(0, Step));
        double error = variance >= 0 ? Math.Sqrt(variance) : double.PositiveInfinity;
        double freedom = Math.Max(Data.Count - Estimation.Form.Parameters.Length, 1);
        return isPositive && value > 0
            ? Estimate.Positive(value, error, freedom)
            : Estimate.Symmetric(value, error, freedom);
    }

    private static double RootMeanSquare(IEnumerable<double> errors) =>
        Math.Sqrt(errors.Average(Elementary.Square));
}
