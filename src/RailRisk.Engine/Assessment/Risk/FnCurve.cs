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

    private readonly double[] steps;
    private readonly double[] fromStep;
    private readonly KeyValuePair<Distribution, double>[] smooth;

    internal FnCurve(IEnumerable<Scenario> scenarios)
    {
        var byDeaths = scenarios
            .Where(scenario => scenario.Frequency > 0)
            .AggregateBy(scenario => scenario.Deaths, 0.0, (sum, scenario) => sum + scenario.Frequency)
            .ToLookup(entry => entry.Key.IsDiscrete);
        KeyValuePair<double, double>[] masses =
        [
            .. byDeaths[true]
                .SelectMany(entry =>
                    entry.Key is Discrete several
                        ? several.Values.Zip(several.Probabilities, (deaths, share) =>
                            (deaths, share * entry.Value)
                        )
                        : [(entry.Key.Mean, entry.Value)]
                )
                .AggregateBy(mass => mass.Item1, 0.0, (sum, mass) => sum + mass.Item2)
                .OrderBy(mass => mass.Key),
        ];
        steps = [.. masses.Select(mass => mass.Key)];
        fromStep = new double[masses.Length + 1];
        smooth = [.. byDeaths[false]];
        for (int step = steps.Length - 1; step >= 0; step--)
        {
            fromStep[step] = fromStep[step + 1] + masses[step].Value;
        }

        double farthest = smooth
            .Select(entry => entry.Key.UpperQuantile(NegligibleTail))
            .DefaultIfEmpty()
            .Max();
        Points = steps
            .Concat(farthest > 1 ? Steps.Geometric(1, farthest, SmoothPoints) : [])
            .Append(1)
            .Where(deaths => deaths >= 1)
            .Distinct()
            .Order()
            .Select(deaths => new FnPoint(deaths, At(deaths)))
            .Where(point => point.Frequency > 0)
            .Freeze();
    }

    /// <summary>N = 1 and the top of every step; with a continuous distribution of deaths, a fine grid as well. Empty if nobody dies.</summary>
    public IReadOnlyList<FnPoint> Points { get; }

    /// <summary>How often this many or more die, per year.</summary>
    public double At(double deaths) =>
        fromStep[Sorted.CountBelow(steps, Require.Positive(deaths))]
        + smooth.Sum(entry => entry.Value * entry.Key.UpperTail(deaths));
}
