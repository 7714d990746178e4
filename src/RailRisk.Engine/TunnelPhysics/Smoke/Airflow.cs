namespace RailRisk;

/// <summary>
/// The tunnel's air as one rigid column: rho L du/dt = buoyancy + portal pressure + fans - resistance u |u|.
/// Pressures are in Pa, and a drag or resistance is in Pa per (m/s)2.
/// </summary>
internal sealed class Airflow
{
    private const int MostSubsteps = 12;

    private readonly TunnelFire fire;

    /// <summary>rho L, in kg per m2 of section.</summary>
    private readonly double inertia;

    private readonly double tunnelDrag;
    private readonly double trainDrag;
    private double time;

    public Airflow(TunnelFire fire)
    {
        Tunnel tunnel = fire.Tunnel;
        this.fire = fire;
        inertia = tunnel.AirDensity * tunnel.Length;
        tunnelDrag = 0.5 * tunnel.AirDensity * tunnel.Resistance;

        // Before the train comes, the portal pressure and friction are in balance.
        double wind = Math.Sqrt(Math.Abs(tunnel.PortalPressure) / tunnelDrag);
        Speed = Math.CopySign(wind, tunnel.PortalPressure);
        if (fire.Train is { } train)
        {
            trainDrag = PistonWind.TrainDrag(tunnel, train);
            RunIn(train);
        }
    }

    /// <summary>In m/s, positive towards greater positions.</summary>
    public double Speed { get; private set; }

    /// <summary>How far the air has moved since ignition, in m.</summary>
    public double Shift { get; private set; }

    /// <summary>
    /// Whether the fans were short of their speed ten minutes after they reached full thrust.
    /// </summary>
    public bool FansFellShort { get; private set; }

    /// <summary>Moves on to a time in s.</summary>
    public void Advance(double until, HotGasForces hotGas)
    {
        double duration = until - time;
        int steps = Math.Clamp((int)Math.Ceiling(2 * duration / fire.Resolution.TimeStep), 1, MostSubsteps);
        double step = duration / steps;

        double naturalPressure = hotGas.Buoyancy + fire.Tunnel.PortalPressure;
        double hotGasDrag = 0.5 * fire.Tunnel.AirDensity * hotGas.Throttling;
        double resistance = tunnelDrag + trainDrag + hotGasDrag;
        for (int done = 0; done < steps; done++)
        {
            double next = NextSpeed(step, naturalPressure, resistance);
            Shift += step * (Speed + next) / 2;
            Speed = next;
            time += step;
        }
    }

    private double NextSpeed(double step, double naturalPressure, double resistance)
    {
        double coasting = SpeedAfter(step, naturalPressure, resistance);
        if (fire.Fans is not { } fans)
        {
            return coasting;
        }

        double running = time + step / 2 - fire.DetectionTime - fans.Delay;
        if (running <= 0)
        {
            return coasting;
        }

        int way = fire.FanDirection.Sign();
        double thrust = fans.Thrust(running, tunnelDrag, inertia);
        double atFullThrust = SpeedAfter(step, naturalPressure + way * thrust, resistance);
        double held = fans.Limit(way * atFullThrust, atLeast: way * coasting);
        FansFellShort |= fans.FallShort(running, held);
        return way * held;
    }

    /// <summary>The train drags the air along as it comes in and brakes to a stop at the fire.</summary>
    private void RunIn(Approach train)
    {
        const int StepCount = 400;
        double distance =
            train.Direction == Direction.Up ? fire.Position : fire.Tunnel.Length - fire.Position;
        var (entrySpeed, duration) = PistonWind.RunToStop(train, distance);
        for (int stepsLeft = StepCount; stepsLeft > 0; stepsLeft--)
        {
            double brakingSpeed = PistonWind.Braking * duration * (stepsLeft - 0.5) / StepCount;
            double trainVelocity = train.Direction.Sign() * Math.Min(entrySpeed, brakingSpeed);
            double throughAir = trainVelocity - Speed;
            double pistonPressure = trainDrag * throughAir * Math.Abs(throughAir);
            Speed = SpeedAfter(duration / StepCount, fire.Tunnel.PortalPressure + pistonPressure, tunnelDrag);
        }
    }

    /// <summary>
    /// A backward Euler step, which is stable at any length and passes through zero. It solves u + step
    /// resistance u |u| / inertia = the speed with no resistance.
    /// </summary>
    private double SpeedAfter(double step, double pressure, double resistance)
    {
        double unresisted = Speed + step * pressure / inertia;
        double damping = 4 * step * resistance * Math.Abs(unresisted) / inertia;
        return 2 * unresisted / (1 + Math.Sqrt(1 + damping));
    }
}
