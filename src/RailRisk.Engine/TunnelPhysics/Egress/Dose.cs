namespace RailRisk;

/// <summary>Which sum of effects makes the fractional effective dose.</summary>
public enum DoseForm
{
    /// <summary>Equation 2 of Yoo et al.: CO and HCN with faster breathing, lack of oxygen, hot air and radiation.</summary>
    Yoo,

    /// <summary>As FDS computes it: gases only, with no heat.</summary>
    Fds,
}

/// <summary>Purser's fractional effective dose (FED). It measures incapacitation, not death: at 1, half of all people can no longer escape.</summary>
public static class Dose
{
    /// <summary>Below this, in kW/m2, radiation does no harm (ISO 13571).</summary>
    private const double HarmlessFlux = 2.5;

    /// <summary>How people differ in the dose that stops them: lognormal, with median 1 and sigma 1. A dose of 0.3 stops 11 % of them.</summary>
    public static Distribution Probit { get; } = Lognormal.FromMuAndSigma(0, 1);

    /// <summary>The dose taken in a minute of light work. Yoo's form is above 0 even in clean air; an evacuation counts only what the fire adds.</summary>
    public static double PerMinute(Conditions air, DoseForm form = DoseForm.Yoo)
    {
        double monoxide = air.CarbonMonoxide > 0 ? Math.Pow(air.CarbonMonoxide, 1.036) : 0;
        double oxygen = Math.Exp(0.54 * (Air.OxygenPercent - air.Oxygen) - 8.13);
        if (form == DoseForm.Yoo)
        {
            // The paper prints no term for HCN, and no D. They are FDS's, and Purser's 30 % COHb.
            return (8.2925e-4 / 30 * monoxide + Cyanide(air.HydrogenCyanide))
                    * Math.Exp(0.2496 * air.CarbonDioxide + 1.9086)
                    / 6.8
                + oxygen
                + Math.Exp(0.0273 * air.Temperature - 5.1849)
                + Radiation(air.RadiantFlux);
        }

        double oxides = air.Irritants is { } nitrogen ? nitrogen.NitricOxide + nitrogen.NitrogenDioxide : 0;
        double irritants = air.Irritants is { } gas
            ? (gas.HydrogenChloride + gas.HydrogenBromide) / 114_000
                + gas.HydrogenFluoride / 87_000
                + gas.SulphurDioxide / 12_000
                + gas.NitrogenDioxide / 1900
                + gas.Acrolein / 4500
                + gas.Formaldehyde / 22_500
            : 0;
        double breathing = air.CarbonDioxide > 0 ? Math.Exp(0.1903 * air.CarbonDioxide + 2.0004) / 7.1 : 1;
        return (2.764e-5 * monoxide + Cyanide(air.HydrogenCyanide - oxides) + oxides / 1500 + irritants)
                * breathing
            + (air.Oxygen < 20 ? oxygen : 0);
    }

    internal static double Radiation(double flux) => flux > HarmlessFlux ? Math.Pow(flux, 1.33) / 1.33 : 0;

    private static double Cyanide(double ppm) => ppm > 0 ? Math.Exp(ppm / 43) / 220 - 0.0045 : 0;
}
