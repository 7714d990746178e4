namespace RailRisk;

/// <summary>A straight line on the log-log F-N chart.</summary>
/// <param name="Deaths">The N at which it starts; 1 or more.</param>
/// <param name="Frequency">Its F there, per year.</param>
/// <param name="Slope">-1 is neutral to the size of an accident, and -2 is averse to large ones.</param>
/// <param name="UpTo">
/// The N at which it ends. Equal to <paramref name="Deaths"/>, it is a single point.
/// </param>
public sealed record FnLine(
    double Deaths,
    double Frequency,
    double Slope = -1,
    double UpTo = double.PositiveInfinity
)
{
    internal double At(double deaths) => Frequency * Math.Pow(deaths / Deaths, Slope);

    internal bool Covers(double deaths) => deaths >= Deaths && deaths <= UpTo;

    internal bool IsWellFormed()
    {
        bool hasRange = double.IsFinite(Deaths) && Deaths >= 1 && UpTo >= Deaths;
        bool hasLevel = double.IsFinite(Frequency) && Frequency > 0;
        return hasRange && hasLevel && Slope is <= 0 and >= -10;
    }
}

/// <summary>Limits on the F-N curve.</summary>
public sealed record FnCriterion : RiskCriterion
{
    /// <summary>A criterion of your own.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="upper">Above any of these lines, a risk is intolerable.</param>
    /// <param name="lower">
    /// Below all of these it is acceptable, and between lies the ALARP zone. With none, all under the upper
    /// lines is acceptable.
    /// </param>
    public FnCriterion(string name, IEnumerable<FnLine> upper, IEnumerable<FnLine>? lower = null)
        : base(name)
    {
        Upper = upper.Freeze();
        Lower = (lower ?? []).Freeze();
        Require.Between(Upper.Count, 1, 100, "The number of upper lines");
        if (Upper.Concat(Lower).FirstOrDefault(line => !line.IsWellFormed()) is { } bad)
        {
            throw new InvalidInputException(
                $"A line of {name} starts at N = {Wording.Exact(bad.Deaths)} and F = "
                    + $"{Wording.Exact(bad.Frequency)}, with slope {Wording.Exact(bad.Slope)}. "
                    + "Give an N of 1 or more and not past its end, an F above 0, "
                    + "and a slope from -10 to 0."
            );
        }

        if (Lower.FirstOrDefault(line => Exceeds(line.Frequency, LimitAt(Upper, line.Deaths))) is { } high)
        {
            throw new InvalidInputException(
                $"The lower line of {name} starts above the upper one, "
                    + $"at F = {Wording.Exact(high.Frequency)}. Swap them, or lower it."
            );
        }
    }

    /// <summary>The lines above which a risk is intolerable.</summary>
    public IReadOnlyList<FnLine> Upper { get; }

    /// <summary>The lines below which it is acceptable; may be empty.</summary>
    public IReadOnlyList<FnLine> Lower { get; }

    /// <summary>
    /// For a rule that says only what is intolerable, and asks that all else be reduced where that is
    /// reasonable.
    /// </summary>
    internal bool HasNoAcceptableZone { get; init; }

    /// <summary>Infinite where no line applies.</summary>
    internal static double LimitAt(IEnumerable<FnLine> lines, double deaths) =>
        lines
            .Where(line => line.Covers(deaths))
            .Select(line => line.At(deaths))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    internal override Verdict Judge(Risk risk)
    {
        Comparison worst = Nearest(Upper, risk.Curve);
        double? governingDeaths = worst.Frequency > 0 ? worst.Deaths : null;
        RiskZone zone = worst.IsOver ? RiskZone.Intolerable : ZoneUnderLimit(risk.Curve);
        return new(this, zone, governingDeaths, worst.Frequency, worst.Limit);
    }

    private RiskZone ZoneUnderLimit(FnCurve curve)
    {
        bool isAlarp = Lower.Count > 0 ? Nearest(Lower, curve).IsOver : HasNoAcceptableZone;
        return isAlarp ? RiskZone.Alarp : RiskZone.Acceptable;
    }

    /// <summary>Where the curve comes nearest to the lines, or lies farthest above them.</summary>
    private static Comparison Nearest(IReadOnlyList<FnLine> lines, FnCurve curve) =>
        lines.SelectMany(line => Candidates(line, curve)).MaxBy(place => place.Frequency / place.Limit);

    /// <summary>
    /// The curve is level between steps and a line falls, so the worst place is the top of a step or an end
    /// of the line.
    /// </summary>
    private static IEnumerable<Comparison> Candidates(FnLine line, FnCurve curve)
    {
        IEnumerable<FnPoint> steps = curve.Points.Where(point =>
            point.Deaths > line.Deaths && point.Deaths < line.UpTo
        );
        IEnumerable<FnPoint> ends = new[] { line.Deaths, line.UpTo }
            .Where(double.IsFinite)
            .Select(deaths => new FnPoint(deaths, curve.At(deaths)));
        return steps
            .Concat(ends)
            .Select(point => new Comparison(point.Deaths, point.Frequency, line.At(point.Deaths)));
    }

    /// <summary>The curve and a line at one N.</summary>
    private readonly record struct Comparison(double Deaths, double Frequency, double Limit)
    {
        public bool IsOver => Exceeds(Frequency, Limit);
    }
}
