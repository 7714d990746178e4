namespace RailRisk;

/// <summary>A fixed-temperature detector under the ceiling.</summary>
public sealed record HeatDetector
{
    /// <summary>The response time index, in (m s)^0.5. Assumed: 50.</summary>
    public double ResponseTimeIndex
    {
        get;
        init => field = Require.Within(value, 1, 1000, "The response time index", "(m s)^0.5");
    } = 50;

    /// <summary>In °C. Assumed: 57.</summary>
    public double ActivationTemperature
    {
        get;
        init => field = Require.Within(value, 0, 400, "The activation temperature", "°C");
    } = 57;

    /// <summary>From the fire's axis, in m: half the spacing, at worst. Assumed: 5.</summary>
    public double Distance
    {
        get;
        init => field = Require.Within(value, 0, 200, "The detector's distance", "m");
    } = 5;

    /// <summary>
    /// Use the constants of 1979, as the original DETACT-T2 is said to. They give later times than Heskestad
    /// and Delichatsios's corrected ones of 1989.
    /// </summary>
    public bool UsesOriginalConstants { get; init; }

    /// <summary>
    /// When it responds to a t-squared fire, in s from ignition, by Beyler's solution as in DETACT-T2. The
    /// ceiling is taken as open and the air as still.
    /// </summary>
    /// <param name="growth">In kW/s2.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="ambient">In °C.</param>
    public double ActivationTime(double growth, double height, double ambient = Air.UsualCelsius)
    {
        const double LatestTime = 1e7;
        Require.Positive(height);
        double neededRise = NeededRise(ambient);
        var jet = new GrowingJet(Require.Positive(growth), height, Distance, ambient, UsesOriginalConstants);
        bool IsStillCold(double time) => !(jet.DetectorRise(time, ResponseTimeIndex) >= neededRise);
        return Roots.Boundary(IsStillCold, jet.ArrivalTime, LatestTime);
    }

    /// <summary>When it responds to a steady fire, in s; infinite if the jet is never hot enough.</summary>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="ambient">In °C.</param>
    public double SteadyActivationTime(double heatRelease, double height, double ambient = Air.UsualCelsius)
    {
        // t = -RTI / sqrt(u) x ln(1 - needed rise / jet's rise)
        double neededShare = NeededRise(ambient) / CeilingJet.TemperatureRise(heatRelease, height, Distance);
        if (!(neededShare < 1))
        {
            return double.PositiveInfinity;
        }

        double timeConstant = ResponseTimeIndex / Math.Sqrt(CeilingJet.Speed(heatRelease, height, Distance));
        return -timeConstant * Elementary.Log1p(-neededShare);
    }

    private double NeededRise(double ambient) =>
        Require.Positive(ActivationTemperature - ambient, "The activation temperature less the ambient");
}
