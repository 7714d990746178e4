namespace RailRisk;

/// <summary>What the data say of their own distribution, with no family assumed.</summary>
internal static class ObservedShares
{
    private static readonly ConditionalWeakTable<Observations, Points> Known = [];

    /// <summary>Where the observations lie, with weights that sum to their count. Mass in an interval stands at its upper end.</summary>
    public static Points Masses(Observations data) =>
        data.Kind == ObservationKind.Exact ? data.Points : Known.GetValue(data, Turnbull);

    /// <summary>The share of observations at or below each value, strictly between 0 and 1, as probability paper needs it.</summary>
    public static (double Value, double Share, double Weight)[] PlottingPositions(Observations data)
    {
        Points points = Masses(data);
        var shares = new Shares(points.Weights);
        return
        [
            .. points
                .Values.Select(
                    (value, i) =>
                        data.Kind == ObservationKind.Binned
                            ? (value, shares.Before(i + 1), 1.0)
                            // Benard's median rank, (i - 0.3) / (n + 0.4), at the middle of any ties.
                            : (
                                value,
                                ((shares.Before(i) + shares.Before(i + 1)) / 2 * data.Count + 0.2)
                                    / (data.Count + 0.4),
                                points.Weights[i]
                            )
                )
                .Where(point => double.IsFinite(point.value) && point.Item2 is > 0 and < 1 - 1e-12),
        ];
    }

    /// <summary>Turnbull's self-consistent estimate. For right-censored data it is Kaplan and Meier's, and for bins their counts.</summary>
    private static Points Turnbull(Observations data)
    {
        // Each observation as the closed range of doubles that it allows.
        (double From, double To, double Weight)[] all =
        [
            .. data.Points.Values.Select((value, i) => (value, value, data.Points.Weights[i])),
            .. data
                .Ranges.Where(range => range.Count > 0)
                .Select(range => (Math.BitIncrement(range.Lower), range.Upper, range.Count)),
        ];

        // Mass can only lie where a start is followed at once by an end.
        var events = all.SelectMany(one => new[] { (At: one.From, IsEnd: false), (At: one.To, IsEnd: true) })
            .Order()
            .ToArray();
        double[] places =
        [
            .. events.Where((one, i) => one.IsEnd && !events[i - 1].IsEnd).Select(one => one.At),
        ];
        var spans = all.Select(one =>
                (
                    First: Sorted.CountBelow(places, one.From),
                    End: Sorted.CountUpTo(places, one.To),
                    one.Weight
                )
            )
            .ToArray();
        double[] mass = [.. places.Select(_ => data.Count / places.Length)];
        double[] before = new double[places.Length + 1];
        double[] pull = new double[places.Length + 1];

        // It serves charts and starting values, so the work is capped.
        double change = double.PositiveInfinity;
        for (int round = 0; change > 1e-9 * data.Count && round < Math.Max(100, 2e7 / all.Length); round++)
        {
            for (int i = 0; i < mass.Length; i++)
            {
                before[i + 1] = before[i] + mass[i];
                pull[i] = 0;
            }

            foreach (var (first, end, weight) in spans)
            {
                double share = weight / (before[end] - before[first]);
                pull[first] += share;
                pull[end] -= share;
            }

            change = 0;
            double factor = 0;
            for (int i = 0; i < mass.Length; i++)
            {
                factor += pull[i];
                change += Math.Abs(mass[i] * (factor - 1));
                mass[i] *= Math.Max(factor, 0);
            }
        }

        return new(places, mass);
    }
}
