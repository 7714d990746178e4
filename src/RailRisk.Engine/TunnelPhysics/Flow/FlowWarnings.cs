namespace RailRisk;

/// <summary>Watches each record of a network for reasons to take care with it.</summary>
internal sealed class FlowWarnings(AirNetwork network, FlowSolver solver)
{
    /// <summary>The farthest from a fire that layers have been measured, in m.</summary>
    private const double MeasuredReach = 600;

    /// <summary>In kg of fuel per kg of air: a thin haze.</summary>
    private const double TraceOfSmoke = 1e-5;

    private readonly Spot? fire = network.Fire is { } burning
        ? solver.Gas.Mesh.Locate(burning.Duct, burning.Position, "The fire")
        : null;

    private bool hasGoneFar;
    private bool hasBeenSlow;

    public void Watch(FlowRecord record, double time)
    {
        if (fire is not { } spot)
        {
            return;
        }

        if (network.IsFullyMixed)
        {
            hasBeenSlow = hasBeenSlow || IsSlow(spot, record, time);
        }
        else
        {
            hasGoneFar =
                hasGoneFar || IsSmoky(spot, record, -MeasuredReach) || IsSmoky(spot, record, MeasuredReach);
        }
    }

    public IEnumerable<Warning> SoFar() =>
        OfSmoke().Concat(solver.Drivers.SelectMany(driver => driver.Warnings())).Distinct();

    private static bool IsSmoky(Spot fire, FlowRecord record, double offset)
    {
        double distance = fire.Distance + offset;
        bool isInside = distance > 0 && distance < fire.Cells.Tube.Length;
        return isInside && record.Mean(fire.Cells.CellAt(distance)).Fumes > TraceOfSmoke;
    }

    private bool IsSlow(Spot spot, FlowRecord record, double time)
    {
        const double Smouldering = 0.5;
        double megawatts = network.Fire!.Fire.HeatRelease(time);
        double speed = record.Flow(spot.Face) / spot.Stretch.Section.Area;
        double fall = -Math.Sign(speed) * spot.Stretch.Slope;
        return megawatts > Smouldering
            && Math.Abs(speed)
                < Kennedy.CriticalVelocity(spot.Stretch.Section, network.AmbientTemperature, fall, megawatts);
    }

    /// <summary>With no fans, layers were measured only in 854 m at 32 per mille.</summary>
    private bool IsUnmeasuredDraught(Spot spot)
    {
        const double LeastSlope = 15;
        bool isLikeTheTest =
            spot.Cells.Tube.Length < 2 * MeasuredReach && Math.Abs(spot.Stretch.Slope) > LeastSlope;
        return !network.IsFullyMixed && !isLikeTheTest && !solver.Drivers.Any(driver => driver.HasBlown);
    }

    private IEnumerable<Warning> OfSmoke()
    {
        if (fire is not { } spot)
        {
            yield break;
        }

        if (IsUnmeasuredDraught(spot))
        {
            yield return new(
                WarningCode.SmokeOutsideMeasuredRange,
                "No fire test covers a long or nearly level tunnel with no fans running, "
                    + "so these layers of smoke are outside the measured range. "
                    + "Smoke that has cooled is taken to mix down to the floor."
            );
        }
        else if (hasGoneFar)
        {
            yield return new(
                WarningCode.SmokeOutsideMeasuredRange,
                $"Smoke goes more than {MeasuredReach} m from the fire, "
                    + "which is outside the measured range of its layers. "
                    + "Smoke that has cooled is taken to mix down to the floor."
            );
        }

        if (hasBeenSlow)
        {
            yield return new(
                WarningCode.BackLayerIgnored,
                "The air is slower than the critical velocity, "
                    + "so real smoke would also run against it. "
                    + "Fully mixed smoke does not: compare with the layered model."
            );
        }

        if (solver.Plume?.LeastBurning < 0.95)
        {
            yield return new(
                WarningCode.FireStarved,
                "The fire runs short of oxygen, and gives less heat than its design fire. "
                    + "Its yields of CO and soot are taken to rise as its heat falls, "
                    + "to at most five times."
            );
        }
    }
}
