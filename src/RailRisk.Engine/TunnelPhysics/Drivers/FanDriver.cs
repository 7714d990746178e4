namespace RailRisk;

/// <summary>A fan that is switched by the clock, and feels the gas that it stands in.</summary>
internal abstract class FanDriver(Gas gas, TimedFan fan, Spot spot) : Driver
{
    /// <summary>In °C. Published: Korea's rule has fans work for an hour at this.</summary>
    private const double RatedTemperature = 250;

    /// <summary>A fan stirs the gas this far on each side of it, in m (assumed).</summary>
    private const double Throw = 30;

    private readonly int[] faces = spot.Faces;
    private readonly (int Cell, double Share)[] stirred =
    [
        .. spot
            .Cells.Overlaps(spot.Distance - Throw, spot.Distance + Throw)
            .Select(part => (part.Cell, part.Length / spot.Cells.LengthOf(part.Cell))),
    ];
    private double greatestHotness = 1;

    public override void Prepare(double time, double step)
    {
        double running = Math.Abs(fan.Timing.Setting(time));
        foreach (var (cell, share) in stirred)
        {
            gas.Stirring.Values[cell] += (float)(Stirring * running * share);
        }
    }

    public override void Push(PressureNetwork pressures, double time, double step)
    {
        double setting = fan.Timing.Setting(time);
        if (setting == 0)
        {
            return;
        }

        HasBlown = true;
        int way = spot.Sign * fan.Direction.Sign() * Math.Sign(setting);
        foreach (int face in faces)
        {
            // Jet fans hang in the upper layer, and in a shaft there is only one.
            int upwindCell = gas.Flow.Values[face] < 0 ? face + 1 : face;
            double hotness = gas.Hotness(gas.Upper, upwindCell);
            greatestHotness = Math.Max(greatestHotness, hotness);

            double felt = fan.IsWeakenedByHeat ? hotness : 1;
            double speedUp = gas.SpeedUp(felt);
            var (pressure, fall) = InColdAir(
                way * gas.Flow.Values[face] * speedUp,
                gas.Faces.Area.Values[face]
            );
            double strength = Math.Abs(setting) / felt / faces.Length;
            pressures.Push(face, way * strength * pressure, strength * fall * speedUp);
        }
    }

    public override IEnumerable<Warning> Warnings()
    {
        if (greatestHotness * gas.AmbientKelvin > RatedTemperature + Air.Kelvin)
        {
            yield return new(
                WarningCode.FansTooHot,
                $"A fan runs in gas of over {RatedTemperature} °C, which few are built for. "
                    + "The model lets it run on."
            );
        }
    }

    /// <summary>Its pressure over rho0, and how that falls for each m3/s more.</summary>
    /// <param name="flow">Through the duct the way that it blows, in m3/s.</param>
    /// <param name="area">Of the duct, in m2.</param>
    protected abstract (double Pressure, double Fall) InColdAir(double flow, double area);
}

internal sealed class JetFanDriver(Gas gas, JetFanGroup group, Spot spot) : FanDriver(gas, group, spot)
{
    private readonly JetFans fans = group.Fans;

    protected override (double Pressure, double Fall) InColdAir(double flow, double area)
    {
        double perSpeed = fans.Count * fans.Flow * fans.Efficiency / area;
        return (perSpeed * (fans.JetSpeed - flow / area), perSpeed / area);
    }
}

internal sealed class DuctFanDriver(Gas gas, DuctFan fan, Spot spot) : FanDriver(gas, fan, spot)
{
    private readonly Func<double, (double Pressure, double Fall)> curve = fan.Curve.ToFunction();
    private readonly double density = gas.AmbientDensity;
    private readonly FanTiming timing = fan.Timing;

    public override bool IsBrisk(double time) => timing.Setting(time) != timing.Setting(time + 5);

    protected override (double Pressure, double Fall) InColdAir(double flow, double area)
    {
        var (pressure, fall) = curve(flow);
        return (pressure / density, fall / density);
    }
}
