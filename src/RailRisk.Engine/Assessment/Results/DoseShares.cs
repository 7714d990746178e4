namespace RailRisk;

/// <summary>What a dose is made of, as fractions that sum to 1.</summary>
/// <param name="CarbonMonoxide">CO, with the faster breathing that CO2 brings.</param>
/// <param name="Heat">Hot air, and radiation from smoke and flames.</param>
/// <param name="Rest">Lack of oxygen, HCN and irritants.</param>
public sealed record DoseShares(double CarbonMonoxide, double Heat, double Rest)
{
    /// <summary>Such as "CO 62 %, heat 36 % and the rest 2 %".</summary>
    public override string ToString()
    {
        static string Percent(double share) => Wording.Percent(Math.Round(share, 2));
        return $"CO {Percent(CarbonMonoxide)}, heat {Percent(Heat)} and the rest {Percent(Rest)}";
    }

    /// <summary>Each step's dose is shared out as the air on that step does harm.</summary>
    internal static DoseShares Along(PathPoint[] path, ShownAir air, DoseForm form)
    {
        double[] doses = new double[3];
        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            double[] rates = RatesBetween(from, to, air, form);
            doses = rates.Sum() > 0 ? Vectors.Plus(doses, (to.Dose - from.Dose) / rates.Sum(), rates) : doses;
        }

        double whole = doses.Sum();
        return whole > 0 ? new(doses[0] / whole, doses[1] / whole, doses[2] / whole) : new(0, 0, 1);
    }

    internal static DoseShares MeanOf(DoseShares[] shares) =>
        new(
            shares.Average(one => one.CarbonMonoxide),
            shares.Average(one => one.Heat),
            shares.Average(one => one.Rest)
        );

    /// <summary>The dose is a sum, so each part is what goes when its cause is taken away.</summary>
    private static double[] RatesBetween(PathPoint from, PathPoint to, ShownAir shown, DoseForm form)
    {
        var (time, position, _) = from.Towards(to, 0.5);
        double ambient = shown.Fire.Tunnel.AmbientTemperature;
        Conditions air = shown.At(position, time);
        Conditions cooled = air with { Temperature = ambient, RadiantFlux = 0 };
        double whole = Dose.PerMinute(air, form);
        double ofGases = Dose.PerMinute(cooled, form);
        double ofOtherGases = Dose.PerMinute(cooled with { CarbonMonoxide = 0 }, form);
        double ofCleanAir = Dose.PerMinute(new() { Temperature = ambient }, form);
        double ofFlames = Dose.Radiation(shown.FluxOfFlames(position, time), form);
        return
        [
            ofGases - ofOtherGases,
            Math.Max(whole - ofGases, 0) + ofFlames,
            Math.Max(ofOtherGases - ofCleanAir, 0),
        ];
    }
}
