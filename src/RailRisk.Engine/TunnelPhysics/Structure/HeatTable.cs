namespace RailRisk;

/// <summary>
/// A material's temperature and Kirchhoff potential, looked up by the heat that it stores, in J/m3.
/// </summary>
internal sealed class HeatTable
{
    // In °C.
    private const double Coldest = -50;
    private const double Hottest = 4500;
    private const int Size = 16_384;

    private readonly double[] temperatures;
    private readonly double[] potentials;
    private readonly double heatPerEntry;

    /// <param name="conductivity">In W/(m K), at a temperature in °C.</param>
    /// <param name="capacity">In J/(m3 K), at a temperature in °C.</param>
    public HeatTable(Func<double, double> conductivity, Func<double, double> capacity)
    {
        double[] degrees = Steps.Even(Coldest, Hottest, (int)(Hottest - Coldest) + 1);
        double[] heatByDegree = Integral(degrees, capacity);
        double[] potentialByDegree = Integral(degrees, conductivity);

        double[] evenHeats = Steps.Even(0, heatByDegree[^1], Size);
        heatPerEntry = evenHeats[1];
        temperatures = Array.ConvertAll(evenHeats, heat => Sorted.Interpolate(heatByDegree, degrees, heat));
        potentials = Array.ConvertAll(evenHeats, heat =>
            Sorted.Interpolate(heatByDegree, potentialByDegree, heat)
        );

        AmbientHeat = Sorted.Interpolate(degrees, heatByDegree, Air.UsualCelsius);
        GreatestConductivity = degrees.Max(conductivity);
        LeastCapacity = degrees.Min(capacity);
    }

    public double AmbientHeat { get; }

    public double GreatestConductivity { get; }

    public double LeastCapacity { get; }

    /// <summary>In °C.</summary>
    [MethodImpl(Lanes.Inline)]
    public double Temperature(double heat) => LookUp(temperatures, heat);

    /// <summary>
    /// The integral of the conductivity up to the temperature, in W/m. Its slope in depth is the flux.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public double Potential(double heat) => LookUp(potentials, heat);

    /// <summary>By the midpoint rule, a degree at a time.</summary>
    private static double[] Integral(double[] degrees, Func<double, double> perDegree)
    {
        double[] sums = new double[degrees.Length];
        for (int index = 1; index < sums.Length; index++)
        {
            sums[index] = sums[index - 1] + perDegree(degrees[index] - 0.5);
        }

        return sums;
    }

    [MethodImpl(Lanes.Inline)]
    private double LookUp(double[] table, double heat)
    {
        double position = heat / heatPerEntry;
        int index = Math.Clamp((int)position, 0, Size - 2);
        return table[index] + (position - index) * (table[index + 1] - table[index]);
    }
}
