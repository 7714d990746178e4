namespace RailRisk;

/// <summary>
/// The fire. Its plume lifts air from the lower layer to the upper, and brings the heat and the fumes with
/// it. Short of oxygen it gives less heat, and more fumes for that heat.
/// </summary>
internal sealed class FirePlume(Gas gas, NetworkFire fire, Ledger ledger, (int Cell, double Part)[] seats)
{
    /// <summary>Flames weaken in air with less oxygen than this, in % (assumed).</summary>
    private const double WeakensBelow = 15;

    /// <summary>And they go out at this, in % (assumed).</summary>
    private const double OutAt = 10;

    /// <summary>
    /// A starved fire keeps its CO and soot until its yields are this many times those in open air (assumed).
    /// </summary>
    private const double MostFumesPerBurnt = 5;

    /// <summary>In each seat, in m.</summary>
    private readonly double[] clearHeights = new double[seats.Length];

    /// <summary>The least share of its own heat release that the fire has had the oxygen for.</summary>
    public double LeastBurning { get; private set; } = 1;

    /// <summary>The cells that it burns in, each with its part of the fire.</summary>
    public (int Cell, double Part)[] Seats => seats;

    private double ConvectiveFraction =>
        fire.Fuel.GivenConvectiveFraction ?? LayerConstants.ConvectiveFraction;

    public static FirePlume Of(Gas gas, NetworkFire fire, Ledger ledger)
    {
        Spot spot = gas.Mesh.Locate(fire.Duct, fire.Position, "The fire");
        TubeCells tube = spot.Cells;
        double length = tube.NearField?.Spacing
            ?? spot.Faces.Average(face => tube.Centre(face + 1) - tube.Centre(face));
        (int Cell, double Length)[] parts =
        [
            .. tube.Overlaps(spot.Distance - length / 2, spot.Distance + length / 2),
        ];
        double inside = parts.Sum(part => part.Length);
        return new(gas, fire, ledger, [.. parts.Select(part => (part.Cell, part.Length / inside))]);
    }

    /// <summary>Notes how high the plume rises in clear air, which then holds for a whole step.</summary>
    public void MeasureRise()
    {
        foreach (var (seat, (cell, _)) in seats.Index())
        {
            double depth = SectionProfile.Depth(gas.UpperShare(cell), gas.Cells.Arch.Values[cell]);
            clearHeights[seat] = gas.Cells.Height.Values[cell] * Math.Max(1 - depth, 0);
        }
    }

    public void Advance(double time, double step)
    {
        double megawatts = fire.Fire.HeatRelease(time + step / 2);
        if (megawatts <= 0)
        {
            return;
        }

        double breathing = fire.IsLimitedByOxygen ? Breathing() : 1;
        double burning = 0;
        for (int seat = 0; seat < seats.Length; seat++)
        {
            var (cell, part) = seats[seat];
            bool isLayered = gas.Cells.IsLayered.Values[cell] > 0;
            if (isLayered)
            {
                Entrain(seat, breathing * megawatts, step);
            }

            burning +=
                part * Release(isLayered ? gas.Upper : gas.Lower, cell, part * megawatts * step, breathing);
        }

        LeastBurning = Math.Min(LeastBurning, burning);
    }

    /// <summary>
    /// Heskestad's plume as NFPA 92 has it, in kg/s: 0.071 Qc^(1/3) z^(5/3) + 0.0018 Qc, with Qc in kW. The
    /// second term fades as the smoke comes down to the fire.
    /// </summary>
    private static double PlumeFlow(double convectiveKilowatts, double clearHeight, double height)
    {
        double farField = 0.071 * Math.Cbrt(convectiveKilowatts * Math.Pow(clearHeight, 5));
        double nearField = 0.0018 * convectiveKilowatts * Math.Min(2 * clearHeight / height, 1);
        return farField + nearField;
    }

    /// <summary>The share of the fire that the best air beside it can feed.</summary>
    private double Breathing()
    {
        double leastBurnt = double.PositiveInfinity;
        for (int cell = seats[0].Cell - 1; cell <= seats[^1].Cell + 1; cell++)
        {
            leastBurnt = Math.Min(leastBurnt, gas.Lower.Burnt.Values[cell] / gas.Mass(gas.Lower, cell));
        }

        double oxygen = Air.OxygenPercent * (1 - leastBurnt / fire.Fuel.StoichiometricRatio);
        return Math.Clamp((oxygen - OutAt) / (WeakensBelow - OutAt), 0, 1);
    }

    private void Entrain(int seat, double megawatts, double step)
    {
        const double MostTaken = 0.5;
        var (cell, part) = seats[seat];
        Layer lower = gas.Lower;
        Layer upper = gas.Upper;
        double height = gas.Cells.Height.Values[cell];
        double inStillAir = PlumeFlow(1000 * ConvectiveFraction * megawatts, clearHeights[seat], height);
        double byWind = LayerConstants.WindEntrainment * gas.AmbientDensity * Wind();
        double lifted = (inStillAir + byWind) * part * step;

        double held = gas.AmbientDensity * gas.Cells.Volume.Values[cell] * gas.Mass(lower, cell);
        float taken = (float)Math.Min(lifted / held, MostTaken);
        upper.Intake.Values[cell] += (float)(taken * lower.Share.Values[cell] / step);
        for (int kind = 0; kind < lower.Contents.Length; kind++)
        {
            float moved = taken * lower.Contents[kind].Values[cell];
            lower.Contents[kind].Values[cell] -= moved;
            upper.Contents[kind].Values[cell] += moved;
        }
    }

    /// <summary>The net flow that comes to the fire from either side, in m3/s.</summary>
    private double Wind()
    {
        double fromBefore = gas.Flow.Values[seats[0].Cell - 1];
        double fromAfter = -gas.Flow.Values[seats[^1].Cell];
        return Math.Max(Math.Max(fromBefore, fromAfter), 0);
    }

    /// <summary>Gives the share of the fuel that burns.</summary>
    private double Release(Layer layer, int cell, double megajoules, double breathing)
    {
        Fuel fuel = fire.Fuel;
        double volume = gas.Cells.Volume.Values[cell];
        double offered = megajoules / fuel.HeatOfCombustion / gas.AmbientDensity;
        double oxygenAllows =
            volume * (fuel.StoichiometricRatio * gas.Mass(layer, cell) - layer.Burnt.Values[cell]);
        double burning = fire.IsLimitedByOxygen ? Math.Clamp(oxygenAllows / offered, 0, breathing) : 1;
        double heat = 1e6 * megajoules * burning * ConvectiveFraction / gas.HeatPerVolume;

        // A starved fire burns in fits, so the bound is on the gas and not on this step.
        double burnt = burning * offered;
        double mostFumes = MostFumesPerBurnt * (volume * layer.Burnt.Values[cell] + burnt);
        double fumes = Math.Clamp(mostFumes - volume * layer.Fumes.Values[cell], burnt, offered);
        ReadOnlySpan<double> loads = [heat, burnt, fumes];
        for (int kind = 0; kind < loads.Length; kind++)
        {
            layer.Loads[kind].Values[cell] += (float)(loads[kind] / volume);
            ledger.Released[kind] += loads[kind];
        }

        layer.Share.Values[cell] += (float)(gas.Swelling * heat / volume);
        return burning;
    }
}
