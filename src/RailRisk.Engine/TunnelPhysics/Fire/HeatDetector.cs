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

    /// <summary>Use the constants of 1979, as the original DETACT-T2 is said to. They give later times than Heskestad and Delichatsios's corrected ones of 1989.</summary>
    public bool UsesOriginalConstants { get; init; }

    /// <summary>When it responds to a t-squared fire, in s from ignition, by Beyler's solution as in DETACT-T2. The ceiling is taken as open and the air as still.</summary>
    /// <param name="growth">In kW/s2.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="ambient">In °C.</param>
    public double ActivationTime(double growth, double height, double ambient = Air.UsualCelsius)
    {
        double ratio = Distance / Require.Positive(height);
        double needed = Needed(ambient);
        var (arrival, spread) = UsesOriginalConstants
            ? (0.954 * (1 + ratio), 0.188 + 0.313 * ratio)
            : (0.861 * (1 + ratio), 0.146 + 0.242 * ratio);
        double speedScale = Math.Pow(CeilingJet.Buoyancy * Require.Positive(growth) * height, 0.2);
        double timeScale = height / speedScale;
        double temperatureScale = speedScale * speedScale * (ambient + Air.Kelvin) / (Air.Gravity * height);

        // The velocity's correlation holds from r/H = 0.3, and is level within that.
        double transfer =
            0.75
            * Math.Sqrt(speedScale * 0.59 * Math.Pow(Math.Max(ratio, 0.3), -0.63))
            * timeScale
            * spread
            / ResponseTimeIndex;
        double Rise(double time)
        {
            double gas = Math.Pow((time / timeScale - arrival) / spread, 4.0 / 3);
            double lag = transfer * gas;
            return gas * temperatureScale * (1 + Elementary.Expm1(-lag) / lag);
        }

        return Roots.Boundary(time => !(Rise(time) >= needed), arrival * timeScale, 1e7);
    }

    /// <summary>When it responds to a steady fire, in s; infinite if the jet is never hot enough.</summary>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="ambient">In °C.</param>
    public double SteadyActivationTime(
        double heatRelease,
        double height,
        double ambient = Air.UsualCelsius
    ) =>
        Needed(ambient) / CeilingJet.TemperatureRise(heatRelease, height, Distance) is < 1 and var share
            ? -ResponseTimeIndex
                / Math.Sqrt(CeilingJet.Speed(heatRelease, height, Distance))
                * Elementary.Log1p(-share)
            : double.PositiveInfinity;

    private double Needed(double ambient) =>
        Require.Positive(ActivationTemperature - ambient, "The activation temperature less the ambient");
}
