namespace RailRisk;

/// <summary>Where a shaft or a passage opens into a cell of another tube, its host.</summary>
internal sealed class SideOpening(Gas gas, TubeEnd end)
{
    private readonly int host = end.Host;
    private readonly int ghost = end.Ghost;
    private readonly int face = end.Face;
    private readonly bool isSteep = end.Stretch.IsSteep;

    /// <summary>Of what the side duct's lower layer draws, the part that is the host's upper layer.</summary>
    private float smokeInLower;

    /// <summary>The same for its upper layer.</summary>
    private float smokeInUpper;

    /// <summary>The ghost has the host's interface, and in each layer what that layer would draw.</summary>
    [MethodImpl(Lanes.Hot)]
    public void FillGhost()
    {
        smokeInLower = isSteep ? DrawnByShaft() : DrawnByDoor();
        smokeInUpper = isSteep ? smokeInLower : 1;

        float lowerShare = gas.Lower.Share.Values[host];
        float upperShare = gas.Upper.Share.Values[host];
        gas.Lower.Share.Values[ghost] = lowerShare;
        gas.Upper.Share.Values[ghost] = upperShare;
        for (int load = 0; load < gas.Lower.Loads.Length; load++)
        {
            float[] lower = gas.Lower.Loads[load].Values;
            float[] upper = gas.Upper.Loads[load].Values;
            float inLower = lower[host] / lowerShare;
            float inUpper = upper[host] / upperShare;
            lower[ghost] = lowerShare * ((1 - smokeInLower) * inLower + smokeInLower * inUpper);
            upper[ghost] = upperShare * ((1 - smokeInUpper) * inLower + smokeInUpper * inUpper);
        }
    }

    [MethodImpl(Lanes.Hot)]
    public void AddDraws(LayerFlow lower, LayerFlow upper)
    {
        var (fromLower, fromUpper) = Draws(lower, upper);
        lower.Outflow.Values[host] += fromLower;
        upper.Outflow.Values[host] += fromUpper;
    }

    /// <summary>
    /// Takes from the host what the side duct draws in a step in s, and gives it what that brings.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Exchange(LayerFlow lower, LayerFlow upper, float step)
    {
        var (fromLower, fromUpper) = Draws(lower, upper);
        Add(gas.Lower, -fromLower * step, lower, host);
        Add(gas.Upper, -fromUpper * step, upper, host);

        // A passage keeps its layers. What a shaft brings falls through both.
        float hostsUpperShare = gas.UpperShare(ghost);
        Deliver(lower, step, toUpper: isSteep ? hostsUpperShare : 0);
        Deliver(upper, step, toUpper: isSteep ? hostsUpperShare : 1);
    }

    /// <summary>From each layer of the host, in m3/s.</summary>
    private (float FromLower, float FromUpper) Draws(LayerFlow lower, LayerFlow upper)
    {
        float byLower = Math.Max(end.Inward * lower.Flow.Values[face], 0);
        float byUpper = Math.Max(end.Inward * upper.Flow.Values[face], 0);
        return (
            (1 - smokeInLower) * byLower + (1 - smokeInUpper) * byUpper,
            smokeInLower * byLower + smokeInUpper * byUpper
        );
    }

    private void Deliver(LayerFlow flow, float step, float toUpper)
    {
        float brought = Math.Max(-end.Inward * flow.Flow.Values[face], 0) * step;
        Add(gas.Upper, brought * toUpper, flow, end.Inner);
        Add(gas.Lower, brought * (1 - toUpper), flow, end.Inner);
    }

    /// <summary>Adds to one layer of the host a volume in m3 of the gas that a flow has in a cell.</summary>
    private void Add(Layer layer, float volume, LayerFlow flow, int donor)
    {
        if (volume == 0)
        {
            return;
        }

        float share = volume * gas.Cells.PerVolume.Values[host];
        layer.Share.Values[host] += share;
        for (int load = 0; load < flow.Concentrations.Length; load++)
        {
            layer.Loads[load].Values[host] += share * flow.Concentrations[load].Values[donor];
        }
    }

    /// <summary>
    /// A slow vent in the crown draws smoke alone, and a fast one the whole section. As in CFAST, the smoke's
    /// part is exp(-(Fr/2)²), with Fr = V / √(g d^5 ΔT/T) and d its depth.
    /// </summary>
    private float DrawnByShaft()
    {
        double share = gas.UpperShare(host);
        double contrast = 1 - gas.Hotness(gas.Lower, host) / gas.Hotness(gas.Upper, host);
        bool rises = end.Inward * end.Stretch.Slope > 0;
        if (contrast <= 0 || !rises)
        {
            return (float)share;
        }

        double depth =
            gas.Cells.Height.Values[host] * SectionProfile.Depth(share, gas.Cells.Arch.Values[host]);
        double froudeSquared =
            Elementary.Square(gas.Flow.Values[face]) / (Air.Gravity * Math.Pow(depth, 5) * contrast);
        return (float)(share + (1 - share) * Math.Exp(-froudeSquared / 4));
    }

    /// <summary>
    /// An opening that is much lower than its host draws what people half way up it would breathe.
    /// </summary>
    private float DrawnByDoor()
    {
        const double MuchLower = 0.75;
        double height = gas.Faces.Height.Values[face] / gas.Cells.Height.Values[host];
        if (height > MuchLower || gas.Upper.Fumes.Values[host] == 0)
        {
            return 0;
        }

        double contrast = Math.Max(1 / gas.Hotness(gas.Lower, host) - 1 / gas.Hotness(gas.Upper, host), 0);
        double shareAbove = SectionProfile.ShareAbove(1 - height / 2, gas.Cells.Arch.Values[host]);
        return (float)Math.Min(HeightProfile.UpperWeight(gas.UpperShare(host), shareAbove, contrast), 1);
    }
}
