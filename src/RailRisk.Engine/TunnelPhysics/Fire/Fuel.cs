namespace RailRisk;

/// <summary>What a train gives off as it burns. Yields are in kg per kg burnt.</summary>
public sealed record Fuel
{
    /// <summary>
    /// In MJ/kg. Fitted to the soot that Yoo et al. print: 37.5. A lower value gives more smoke for the same
    /// heat.
    /// </summary>
    public double HeatOfCombustion
    {
        get;
        init => field = Require.Within(value, 5, 60, "The heat of combustion", "MJ/kg");
    } = 37.5;

    /// <summary>Published by Yoo et al.: 0.161.</summary>
    public double CarbonMonoxideYield
    {
        get;
        init => field = Require.Within(value, 0, 2, "The yield of CO", "kg/kg");
    } = 0.161;

    /// <summary>Fitted to the concentration that Yoo et al. print: 2.1.</summary>
    public double CarbonDioxideYield
    {
        get;
        init => field = Require.Within(value, 0, 4, "The yield of CO2", "kg/kg");
    } = 2.1;

    /// <summary>Assumed: 0, as Yoo et al. give none. Seats of polyurethane or wool do give some.</summary>
    public double HydrogenCyanideYield
    {
        get;
        init => field = Require.Within(value, 0, 0.5, "The yield of HCN", "kg/kg");
    }

    /// <summary>Published by Yoo et al.: 0.132.</summary>
    public double SootYield
    {
        get;
        init => field = Require.Within(value, 0, 1, "The yield of soot", "kg/kg");
    } = 0.132;

    /// <summary>
    /// The share of the heat that goes into the gas. If not set, each smoke model takes the value fitted with
    /// it to the Memorial Tunnel: 0.95 for parcels, and 0.8 in a network.
    /// </summary>
    public double ConvectiveFraction
    {
        get => GivenConvectiveFraction ?? 0.95;
        init => GivenConvectiveFraction = Require.Within(value, 0.1, 1, "The convective fraction");
    }

    /// <summary>
    /// The share of the heat that radiates out of the car, onto people who pass it. Assumed: 0, as if its
    /// body held.
    /// </summary>
    public double FlameRadiationFraction
    {
        get;
        init => field = Require.Within(value, 0, 0.6, "The flame radiation fraction");
    }

    internal double? GivenConvectiveFraction { get; private init; }

    /// <summary>The kg burnt per kg of air that would use up all its oxygen.</summary>
    internal double StoichiometricRatio => Air.OxygenByMass * Air.HeatPerOxygen / (1e6 * HeatOfCombustion);

    /// <summary>Every product is in proportion to the fuel, here in kg per kg of air.</summary>
    /// <param name="burnt">The fuel that has burnt, which took oxygen and gave CO2.</param>
    /// <param name="fumes">
    /// The fuel that has given off CO, HCN and soot. It is more if the fire was starved.
    /// </param>
    /// <param name="celsius">The temperature.</param>
    internal Conditions Mixed(double burnt, double fumes, double celsius)
    {
        const double PerMillion = 1e6;
        const double Percent = 100;
        double oxygenLeft = Math.Max(1 - burnt / StoichiometricRatio, 0);
        return new()
        {
            Temperature = celsius,
            CarbonMonoxide = ByVolume(PerMillion * fumes * CarbonMonoxideYield, MolarMass.CarbonMonoxide),
            CarbonDioxide = ByVolume(Percent * burnt * CarbonDioxideYield, MolarMass.CarbonDioxide),
            HydrogenCyanide = ByVolume(PerMillion * fumes * HydrogenCyanideYield, MolarMass.HydrogenCyanide),
            Oxygen = Air.OxygenPercent * oxygenLeft,
            Soot = PerMillion * fumes * SootYield * Air.Density(celsius),
        };
    }

    /// <summary>A dilute gas's share by volume, from its share by mass.</summary>
    [MethodImpl(Lanes.Inline)]
    private static double ByVolume(double byMass, double molarMass) => byMass * (MolarMass.Air / molarMass);
}
