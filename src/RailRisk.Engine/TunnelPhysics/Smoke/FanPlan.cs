namespace RailRisk;

/// <summary>What each fan of a tunnel does in one fire.</summary>
internal sealed class FanPlan(TunnelFire fire, Fans fans)
{
    private readonly Tunnel tunnel = fire.Tunnel;

    public static IEnumerable<Equipment> Of(TunnelFire fire) =>
        fire.Fans is { } fans ? new FanPlan(fire, fans.CheckedFor(fire.Tunnel)).All() : [];

    private List<Equipment> All()
    {
        List<Equipment> all = [.. InBurningBore(fire.Bore)];
        if (tunnel.Bores > 1)
        {
            all.AddRange(InSafeBore(fire.Bore.Opposite()));
        }

        return all;
    }

    private IEnumerable<Equipment> InBurningBore(Direction bore)
    {
        // At a rescue point smoke is drawn off where it rises, and air along the bore would only spread it.
        if (tunnel.RescuePointAt(fire.Position) is { Extraction: > 0 })
        {
            yield break;
        }

        string name = NetworkBuilder.BoreName(tunnel, bore);
        if (fans.HoldsSpeedIn(tunnel))
        {
            yield return new HeldSpeed(name, PlaceOfSpeed(), fans, fire.FanDirection)
            {
                Start = Math.Min(fire.DetectionTime, Clock.Longest),
            };
        }

        foreach (FanBank bank in BanksIn(bore))
        {
            yield return new JetFanGroup(name, bank.Position, bank.Fans)
            {
                Direction = fire.FanDirection,
                Timing = Timing(bank.Delay, reverses: true),
            };
        }

        foreach (var (shaft, fan, duct) in ShaftFansIn(bore))
        {
            bool isPushPull = fan.Mode == ShaftFanMode.PushPull;
            bool isUpwind = fire.FanDirection.Sign() * (fire.Position - shaft.Position) > 0;
            bool supplies = isPushPull ? isUpwind : fan.Mode == ShaftFanMode.Supply;
            yield return Running(shaft, fan, duct, supplies, reverses: isPushPull);
        }
    }

    /// <summary>Every fan there blows inwards, so that air passes the open doors towards the fire.</summary>
    private IEnumerable<Equipment> InSafeBore(Direction bore)
    {
        string name = NetworkBuilder.BoreName(tunnel, bore);
        if (fans.SafeBorePressure is { } pressure)
        {
            var atStart = new DuctFan(name, 0, FanCurve.Flat(pressure))
            {
                Timing = Timing(0, reverses: false),
            };
            yield return atStart;
            yield return atStart with
            {
                Position = tunnel.Length,
                Direction = Direction.Down,
            };
        }
        else
        {
            foreach (FanBank bank in BanksIn(bore).Where(bank => bank.Position != fire.Position))
            {
                Direction inwards = Directions.Of(fire.Position - bank.Position);
                yield return new JetFanGroup(name, bank.Position, bank.Fans)
                {
                    Direction = inwards,
                    Timing = Timing(bank.Delay, reverses: false),
                };
            }
        }

        foreach (
            var (shaft, fan, duct) in ShaftFansIn(bore).Where(one => one.Fan.Mode != ShaftFanMode.Extract)
        )
        {
            yield return Running(shaft, fan, duct, supplies: true, reverses: false);
        }
    }

    /// <summary>
    /// In m: just upwind of the fire; or well downwind, if the fire is at the portal that the air comes in
    /// by.
    /// </summary>
    private double PlaceOfSpeed()
    {
        const double HeightsDownwind = 20;
        double upwind = fire.Upwind(fire.FanDirection);
        double downwind = fire.Position + fire.FanDirection.Sign() * HeightsDownwind * tunnel.Height;
        return upwind > 0 && upwind < tunnel.Length ? upwind : Math.Clamp(downwind, 0, tunnel.Length);
    }

    private IEnumerable<FanBank> BanksIn(Direction bore) =>
        tunnel.JetFans.Where(bank => (bank.Bore ?? bore) == bore);

    private IEnumerable<(Shaft Shaft, ShaftFan Fan, string Duct)> ShaftFansIn(Direction bore)
    {
        foreach (var (index, shaft) in tunnel.Shafts.Index())
        {
            if (shaft.Fan is { } fan && (shaft.Bore ?? bore) == bore)
            {
                yield return (shaft, fan, NetworkBuilder.ShaftName(tunnel, index, bore));
            }
        }
    }

    /// <summary>It stands at the top.</summary>
    private DuctFan Running(Shaft shaft, ShaftFan fan, string duct, bool supplies, bool reverses) =>
        new(duct, shaft.Height, fan.Curve)
        {
            Direction = supplies ? Direction.Down : Direction.Up,
            Timing = Timing(fan.Delay, reverses),
        };

    private FanTiming Timing(double ownDelay, bool reverses)
    {
        double first = fire.DetectionTime + fans.Delay;
        double start = Math.Min(first + ownDelay, Clock.Longest);
        double? reversal =
            reverses && fans.Reversal is { } after ? Math.Clamp(first + after, start, Clock.Longest) : null;
        return new()
        {
            Start = start,
            RunUp = fans.RampTime,
            Reversal = reversal,
        };
    }
}
