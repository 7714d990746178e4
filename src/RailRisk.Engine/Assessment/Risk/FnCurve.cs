namespace RailRisk;

/// <summary>A point of an F-N curve.</summary>
/// <param name="Deaths">N.</param>
/// <param name="Frequency">How often N or more die, per year.</param>
public sealed record FnPoint(double Deaths, double Frequency);

/// <summary>How often N or more people die in one accident, from N = 1.</summary>
public sealed class FnCurve
{
    private const int SmoothPoints = 1000;
    private const double NegligibleTail = 1e-9;

    /// <summary>The rising numbers of deaths that the discrete scenarios can have.</summary>
    private readonly double[] steps;

    /// <summary>How often each of those, or more, die in them, per year.</summary>
    private readonly double[] fromStep;

    /// <summary>Each continuous distribution of deaths, and how often it happens.</summary>
    private readonly KeyValuePair<Distribution, double>[] smooth;

    internal FnCurve(IEnumerable<Scenario> scenarios)
    {
        KeyValuePair<Distribution, double>[] frequencies =
        [
            .. scenarios
                .Where(scenario => scenario.Frequency > 0)
                .AggregateBy(scenario => scenario.Deaths, 0.0, (sum, scenario) => sum + scenario.Frequency),
        ];
        FnPoint[] exactly = FrequenciesOfExactly(frequencies.Where(entry => entry.Key.IsDiscrete));
        smooth = [.. frequencies.Where(entry => !entry.Key.IsDiscrete)];
        steps = [.. exactly.Select(point => point.Deaths)];
        fromStep = new double[steps.Length + 1];
        for (int step = steps.Length - 1; step >= 0; step--)
        {
            fromStep[step] = fromStep[step + 1] + exactly[step].Frequency;
        }

        Points = DeathsToShow()
            .Select(deaths => new FnPoint(deaths, At(deaths)))
            .Where(point => point.Frequency > 0)
            .Freeze();
    }

    /// <summary>
    /// N = 1 and the top of every step; with a continuous distribution of deaths, a fine grid as well. Empty
    /// if nobody dies.
    /// </summary>
    public IReadOnlyList<FnPoint> Points { get; }

    /// <summary>How often this many or more die, per year.</summary>
    public double At(double deaths)
    {
        double fromDiscrete = fromStep[Sorted.CountBelow(steps, Require.Positive(deaths))];
        double fromSmooth = smooth.Sum(entry => entry.Value * entry.Key.UpperTail(deaths));
        return fromDiscrete + fromSmooth;
    }

    /// <summary>How often just N die, for each N that can, rising.</summary>
    private static FnPoint[] FrequenciesOfExactly(IEnumerable<KeyValuePair<Distribution, double>> frequencies)
    {
        Dictionary<double, double> byDeaths = [];
        foreach (var (distribution, frequency) in frequencies)
        {
            IEnumerable<(double, double)> outcomes = distribution is Discrete several
                ? several.Values.Zip(several.Probabilities)
                : [(distribution.Mean, 1)];
            foreach (var (deaths, probability) in outcomes)
            {
                byDeaths[deaths] = byDeaths.GetValueOrDefault(deaths) + probability * frequency;
            }
        }

        return [.. byDeaths.OrderBy(entry => entry.Key).Select(entry => new FnPoint(entry.Key, entry.Value))];
    }

    private IEnumerable<double> DeathsToShow()
    {
        double farthest = smooth
            .Select(entry => entry.Key.UpperQuantile(NegligibleTail))
            .DefaultIfEmpty()
            .Max();
        double[] grid = farthest > 1 ? Steps.Geometric(1, farthest, SmoothPoints) : [];
        return steps.Concat(grid).Append(1).Where(deaths => deaths >= 1).Distinct().Order();
    }
}
