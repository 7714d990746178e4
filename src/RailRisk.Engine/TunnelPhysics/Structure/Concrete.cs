namespace RailRisk;

/// <summary>The stone in a concrete, which decides how it weakens.</summary>
public enum Aggregate
{
    /// <summary>Such as granite or quartz.</summary>
    Siliceous,

    /// <summary>Such as limestone.</summary>
    Calcareous,
}

/// <summary>How reinforcing bar was made, which decides how it weakens.</summary>
public enum BarSteel
{
    /// <summary>Keeps its strength to 400 °C.</summary>
    HotRolled,

    /// <summary>Keeps its strength to 300 °C.</summary>
    ColdWorked,
}

/// <summary>
/// Reinforced concrete in fire, with the properties of EN 1992-1-2. They are defined from 20 to 1,200 °C, and
/// the end values hold beyond.
/// </summary>
public sealed record Concrete
{
    internal const double HottestDefined = 1200;

    private const double Emissivity = 0.7;

    // The share of the strength that is left at each hundred °C.
    private static readonly double[] Hundreds = Steps.Even(100, HottestDefined, 12);
    private static readonly double[] Siliceous = [1, .95, .85, .75, .60, .45, .30, .15, .08, .04, .01, 0];
    private static readonly double[] Calcareous = [1, .97, .91, .85, .74, .60, .43, .27, .15, .06, .02, 0];
    private static readonly double[] HotRolled = [1, 1, 1, 1, .78, .47, .23, .11, .06, .04, .02, 0];
    private static readonly double[] ColdWorked = [1, 1, 1, .94, .67, .40, .12, .11, .08, .05, .03, 0];

    /// <summary>The aggregate. Assumed siliceous, the weaker.</summary>
    public Aggregate Aggregate { get; init; }

    /// <summary>The bar. Assumed hot-rolled.</summary>
    public BarSteel Bar { get; init; }

    /// <summary>At 20 °C, in kg/m3. Assumed 2,300.</summary>
    public double Density
    {
        get;
        init => field = CheckedDensity(value);
    } = 2300;

    /// <summary>The water in it, in % by mass, from 0 to 3. Assumed 1.5.</summary>
    public double MoisturePercent
    {
        get;
        init => field = CheckedMoisture(value);
    } = 1.5;

    /// <summary>
    /// Where the conductivity lies between the standard's lower limit, 0, and its upper limit, 1. Assumed
    /// 0.5.
    /// </summary>
    public double ConductivityLevel
    {
        get;
        init => field = Require.Probability(value, "The conductivity level");
    } = 0.5;

    /// <summary>The thermal conductivity, in W/(m K), at a temperature in °C.</summary>
    public double Conductivity(double celsius)
    {
        double hundreds = Math.Clamp(celsius, 20, HottestDefined) / 100;
        double lowerLimit = 1.36 - 0.136 * hundreds + 0.0057 * hundreds * hundreds;
        double upperLimit = 2 - 0.2451 * hundreds + 0.0107 * hundreds * hundreds;
        return double.Lerp(lowerLimit, upperLimit, ConductivityLevel);
    }

    /// <summary>
    /// The heat that a cubic metre takes per degree, in J/(m3 K), with the boiling of its water, at a
    /// temperature in °C.
    /// </summary>
    public double HeatCapacity(double celsius)
    {
        double massLeft = Sorted.Interpolate([115, 200, 400, HottestDefined], [1, 0.98, 0.95, 0.88], celsius);
        return SpecificHeat(celsius) * Density * massLeft;
    }

    /// <summary>
    /// The share of the concrete's compressive strength that is left at a temperature in °C.
    /// </summary>
    public double ConcreteStrengthLeft(double celsius) =>
        Sorted.Interpolate(Hundreds, Aggregate == Aggregate.Siliceous ? Siliceous : Calcareous, celsius);

    /// <summary>The share of the bar's yield strength that is left at a temperature in °C.</summary>
    public double BarStrengthLeft(double celsius) =>
        Sorted.Interpolate(Hundreds, Bar == BarSteel.HotRolled ? HotRolled : ColdWorked, celsius);

    /// <summary>Follows heat into a wall of this concrete. Its far face is insulated.</summary>
    /// <param name="fire">The gas temperature at the near face.</param>
    /// <param name="thickness">In m, from 0.05 to 3.</param>
    /// <param name="cellSize">The grid, in m, from 0.0005 to 0.02. The time step follows from it.</param>
    public WallTemperatures Heat(FireCurve fire, double thickness, double cellSize = Conduction.UsualCell) =>
        NewConduction().Solve(fire, thickness, cellSize);

    internal Conduction NewConduction() => new(Conductivity, HeatCapacity, Emissivity);

    private static double CheckedDensity(double density) =>
        density is >= 500 and <= 6000
            ? density
            : throw new InvalidInputException(
                $"The density is {Wording.Exact(density)}. Give kg/m3, from 500 to 6000."
            );

    private static double CheckedMoisture(double percent) =>
        percent is >= 0 and <= 3
            ? percent
            : throw new InvalidInputException(
                $"The moisture is {Wording.Exact(percent)} %. Give from 0 to 3."
            );

    /// <summary>In J/(kg K). The water adds a peak from 100 to 115 °C, which is gone by 200 °C.</summary>
    private double SpecificHeat(double celsius)
    {
        double dry = Sorted.Interpolate([100, 200, 400], [900, 1000, 1100], celsius);
        if (celsius is not (> 100 and < 200))
        {
            return dry;
        }

        double peak = Sorted.Interpolate([0, 1.5, 3], [900, 1470, 2020], MoisturePercent);
        double boiling = Sorted.Interpolate([115, 200], [peak, 1000], celsius);
        return Math.Max(dry, boiling);
    }
}
