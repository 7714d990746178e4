namespace RailRisk;

/// <summary>Which sum of effects makes the fractional effective dose.</summary>
public enum DoseForm
{
    /// <summary>
    /// Equation 2 of Yoo et al.: CO and HCN with faster breathing, lack of oxygen, hot air and radiation.
    /// </summary>
    Yoo,

    /// <summary>As FDS computes it: gases only, with no heat.</summary>
    Fds,

    /// <summary>
    /// The gases as in FDS, with Purser's times to incapacitation by hot air and by radiation.
    /// </summary>
    Purser,
}

/// <summary>
/// Purser's fractional effective dose (FED). It measures incapacitation, not death: at 1, half of all people
/// can no longer escape.
/// </summary>
public static class Dose
{
    /// <summary>Below this, in kW/m2, radiation does no harm (ISO 13571).</summary>
    internal const double HarmlessFlux = 2.5;

    /// <summary>
    /// How people differ in the dose that stops them: lognormal, with median 1 and sigma 1. A dose of 0.3
    /// stops 11 % of them.
    /// </summary>
    public static Distribution Probit { get; } = Lognormal.FromMuAndSigma(0, 1);

    /// <summary>
    /// The dose taken in a minute of light work. Yoo's form is above 0 even in clean air; an evacuation
    /// counts only what the fire adds.
    /// </summary>
    public static double PerMinute(Conditions air, DoseForm form = DoseForm.Yoo) =>
        form switch
        {
            DoseForm.Yoo => AsYoo(air),
            DoseForm.Fds => AsFds(air),
            _ => AsFds(air) + HotAir(air.Temperature) + Radiation(air.RadiantFlux, form),
        };

    /// <summary>
    /// Purser's dose a minute at a flux q in kW/m2: q^1.33 / r. Yoo has r = 1.33, for pain; incapacitation
    /// takes r = 10.
    /// </summary>
    internal static double Radiation(double flux, DoseForm form = DoseForm.Yoo)
    {
        double tolerance = form == DoseForm.Yoo ? 1.33 : 10;
        return flux > HarmlessFlux && form != DoseForm.Fds ? Math.Pow(flux, 1.33) / tolerance : 0;
    }

    /// <summary>Purser's dose a minute from air at T °C: T^3.4 / 5e7.</summary>
    private static double HotAir(double celsius) => celsius > 0 ? Math.Pow(celsius, 3.4) / 5e7 : 0;

    /// <summary>
    /// Yoo's equation 2. The paper prints no term for HCN, and no D. They are FDS's, and Purser's 30 % COHb.
    /// </summary>
    private static double AsYoo(Conditions air)
    {
        // D in % COHb; the uptake in % COHb a minute at 25 L/min; and breathing at rest in L/min.
        const double StoppingDose = 30;
        const double Uptake = 8.2925e-4;
        const double RestingBreathing = 6.8;
        double carbonMonoxide = Uptake / StoppingDose * StewartPower(air.CarbonMonoxide);
        double cyanide = Cyanide(air.HydrogenCyanide);
        double breathing = Math.Exp(0.2496 * air.CarbonDioxide + 1.9086);
        double poisons = (carbonMonoxide + cyanide) * breathing / RestingBreathing;
        double hotAir = Math.Exp(0.0273 * air.Temperature - 5.1849);
        return poisons + Hypoxia(air.Oxygen) + hotAir + Radiation(air.RadiantFlux);
    }

    /// <summary>
    /// (CO + CN + NOx + irritants) x hyperventilation + O2, as in the FDS+Evac guide, equations 12 to 19.
    /// </summary>
    private static double AsFds(Conditions air)
    {
        double nitrogenOxides = air.Irritants is { } gases ? gases.NitricOxide + gases.NitrogenDioxide : 0;
        double carbonMonoxide = 2.764e-5 * StewartPower(air.CarbonMonoxide);

        // Nitrogen oxides protect against cyanide, and do their own harm.
        double cyanide = Cyanide(air.HydrogenCyanide - nitrogenOxides);
        double poisons = carbonMonoxide + cyanide + nitrogenOxides / 1500 + Irritation(air.Irritants);
        double hyperventilation =
            air.CarbonDioxide > 0 ? Math.Exp(0.1903 * air.CarbonDioxide + 2.0004) / 7.1 : 1;
        double hypoxia = air.Oxygen < 20 ? Hypoxia(air.Oxygen) : 0;
        return poisons * hyperventilation + hypoxia;
    }

    /// <summary>By Stewart's equation, the uptake of CO goes with ppm^1.036.</summary>
    private static double StewartPower(double ppm) => ppm > 0 ? Math.Pow(ppm, 1.036) : 0;

    /// <summary>Purser's dose a minute from lack of oxygen, in %: 1 / exp(8.13 - 0.54 (20.9 - O2)).</summary>
    private static double Hypoxia(double oxygen) => Math.Exp(0.54 * (Air.OxygenPercent - oxygen) - 8.13);

    /// <summary>The dose a minute: each gas in ppm over its lethal dose in ppm min.</summary>
    private static double Irritation(Irritants? gases)
    {
        if (gases is null)
        {
            return 0;
        }

        return (gases.HydrogenChloride + gases.HydrogenBromide) / 114_000
            + gases.HydrogenFluoride / 87_000
            + gases.SulphurDioxide / 12_000
            + gases.NitrogenDioxide / 1900
            + gases.Acrolein / 4500
            + gases.Formaldehyde / 22_500;
    }

    /// <summary>
    /// Purser's dose a minute from HCN, less its value in clean air: exp(ppm / 43) / 220 - 0.0045.
    /// </summary>
    private static double Cyanide(double ppm) => ppm > 0 ? Math.Exp(ppm / 43) / 220 - 0.0045 : 0;
}
