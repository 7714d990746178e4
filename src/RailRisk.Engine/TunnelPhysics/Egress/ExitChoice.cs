namespace RailRisk;

/// <summary>
/// Which way the people of each car go, as they see things when they start. They turn back from flames. And
/// they take an exit behind them if it is nearer, on their side of the fire, and either in sight or in clear
/// air.
/// </summary>
internal sealed class ExitChoice(Exposure exposure, double[] waysOut)
{
    /// <summary>In m. An exit this near is taken whatever the smoke (assumed).</summary>
    private const double InSight = 50;

    /// <summary>In 1/m: a reflecting sign can be seen at 10 m.</summary>
    private const double ClearAir = 0.3;

    /// <summary>People judge the flames as they will be this long after the start, in s (assumed).</summary>
    private const double Foresight = 120;

    /// <param name="cars">With the way that each would take unthinkingly.</param>
    /// <param name="offset">
    /// How much farther up the tunnel the train stands than the smoke was computed for, in m.
    /// </param>
    /// <param name="time">When people start, in s.</param>
    public StoppedCar[] Choose(IReadOnlyList<StoppedCar> cars, double offset, double time)
    {
        double reach = exposure.Flames.Reach(time + Foresight);
        return [.. cars.Select(car => Turns(car, offset, time, reach) ? car with { Way = -car.Way } : car)];
    }

    private bool Turns(StoppedCar car, double offset, double time, double reach)
    {
        int above = Sorted.CountBelow(waysOut, car.Position + offset);
        if (above == 0 || above == waysOut.Length)
        {
            return false;
        }

        double ahead = waysOut[car.Way > 0 ? above : above - 1] - offset;
        double behind = waysOut[car.Way > 0 ? above - 1 : above] - offset;
        if (MeetsFire(car.Position, behind, reach))
        {
            return false;
        }

        double distance = Math.Abs(behind - car.Position);
        bool isNearer = distance < Math.Abs(ahead - car.Position);
        bool isBarredAhead = reach > 0 && MeetsFire(car.Position, ahead, reach);
        return isBarredAhead
            || (isNearer && (distance <= InSight || exposure.Extinction(behind, time) < ClearAir));
    }

    /// <summary>
    /// Whether a walk leads towards the fire, and comes within a reach in m of it or passes it.
    /// </summary>
    private bool MeetsFire(double from, double to, double reach)
    {
        double toFire = Math.Sign(to - from) * (exposure.FirePosition - from);
        return toFire > 0 && toFire - reach < Math.Abs(to - from);
    }
}
