namespace RailRisk;

/// <summary>What the data say of their own distribution, with no family assumed.</summary>
internal static class ObservedShares
{
    private static readonly ConditionalWeakTable<Observations, Points> Known = [];

    /// <summary>
    /// Where the observations lie, with weights that sum to their count. Mass in an interval stands at its
    /// upper end.
    /// </summary>
    public static Points Masses(Observations data) =>
        data.Kind == ObservationKind.Exact ? data.Points : Known.GetValue(data, Turnbull);

    /// <summary>
    /// The share of observations at or below each value, strictly between 0 and 1, as probability paper needs
    /// it.
    /// </summary>
    public static (double Value, double Share, double Weight)[] PlottingPositions(Observations data)
    {
        Points points = Masses(data);
        var shares = new Shares(points.Weights);
        (double Value, double Share, double Weight) Position(double value, int i)
        {
            if (data.Kind == ObservationKind.Binned)
            {
                return (value, shares.Before(i + 1), 1);
            }

            // Benard's median rank, (rank - 0.3) / (n + 0.4), at the middle of any ties.
            double rankLessHalf = (shares.Before(i) + shares.Before(i + 1)) / 2 * data.Count;
            return (value, (rankLessHalf + 0.2) / (data.Count + 0.4), points.Weights[i]);
        }

        return
        [
            .. points
                .Values.Select(Position)
                .Where(point => double.IsFinite(point.Value) && point.Share is > 0 and < 1 - 1e-12),
        ];
    }

    /// <summary>
    /// Turnbull's self-consistent estimate. For right-censored data it is Kaplan and Meier's, and for bins
    /// their counts.
    /// </summary>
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
        // It serves charts and starting values, so the work is capped.
        double mostRounds = Math.Max(100, 2e7 / all.Length);
        double change = double.PositiveInfinity;
        for (int round = 0; change > 1e-9 * data.Count && round < mostRounds; round++)
        {
            change = Redistribute(mass, spans);
        }

        return new(places, mass);
    }

    /// <summary>
    /// Shares each observation among the places that it allows, in proportion to their mass. Gives the mass
    /// that moved.
    /// </summary>
    private static double Redistribute(double[] mass, (int First, int End, double Weight)[] spans)
    {
        double[] before = new double[mass.Length + 1];
        for (int i = 0; i < mass.Length; i++)
        {
            before[i + 1] = before[i] + mass[i];
        }

        // The factor on each place's mass, kept as its changes from place to place.
        double[] factorChanges = new double[mass.Length + 1];
        foreach (var (first, end, weight) in spans)
        {
            double perMass = weight / (before[end] - before[first]);
            factorChanges[first] += perMass;
            factorChanges[end] -= perMass;
        }

        double moved = 0;
        double factor = 0;
        for (int i = 0; i < mass.Length; i++)
        {
            factor += factorChanges[i];
            moved += Math.Abs(mass[i] * (factor - 1));
            mass[i] *= Math.Max(factor, 0);
        }

        return moved;
    }
}
