namespace RailRisk;

/// <summary>
/// A portal pressure that varies from fire to fire. Smoke is computed at a few levels of it, each the mean of
/// an equally likely band.
/// </summary>
/// <param name="PortalPressure">
/// At the portal at 0 less that at the other, in Pa. It takes the place of the tunnel's own.
/// </param>
public sealed record Weather(Distribution PortalPressure)
{
    /// <summary>
    /// From 2 to 25. A distribution of no more separate values than this keeps them. Assumed: 5.
    /// </summary>
    public int Levels
    {
        get;
        init => field = (int)Require.Between(value, 2, 25, "The number of pressure levels");
    } = 5;

    /// <summary>Each level, rising, with its name in the event tree.</summary>
    internal (string Name, double Pressure, double Probability)[] Branches()
    {
        Discrete levels =
            PortalPressure is Discrete few && few.Values.Count <= Levels
                ? few
                : new Empirical(Enumerable.Range(0, Levels).Select(MeanOfBand));
        (string, double, double) BranchOf(double pressure, int level)
        {
            Require.Within(pressure, -2000, 2000, "A level of the portal pressure", "Pa");
            return ($"{level + 1}: {Wording.Rounded(pressure, 3)} Pa", pressure, levels.Probabilities[level]);
        }

        return [.. levels.Values.Select(BranchOf)];
    }

    /// <summary>To a thousandth of a pascal, so that a band about 0 gives just 0.</summary>
    private double MeanOfBand(int band)
    {
        const int Points = 200;
        IEnumerable<double> probabilities = Enumerable
            .Range(0, Points)
            .Select(point => (band + (point + 0.5) / Points) / Levels);
        return Math.Round(probabilities.Average(PortalPressure.Quantile), 3) + 0;
    }
}
