namespace RailRisk;

/// <summary>The tunnel's air as one rigid column, pushed by buoyancy, the portals, the train and the fans against friction.</summary>
internal sealed class Airflow
{
    /// <summary>In m/s2; assumed.</summary>
    private const double Braking = 1;

    private readonly TunnelFire fire;

    /// <summary>The column's mass per m2 of section, and the drag of tunnel and train in Pa per (m/s)2.</summary>
    private readonly double inertia,
        drag,
        trainDrag;
    private double time;

    public Airflow(TunnelFire fire)
    {
        Tunnel tunnel = fire.Tunnel;
        this.fire = fire;
        inertia = tunnel.AirDensity * tunnel.Length;
        drag = 0.5 * tunnel.AirDensity * tunnel.Resistance;
        Speed = Math.CopySign(Math.Sqrt(Math.Abs(tunnel.PortalPressure) / drag), tunnel.PortalPressure);
        if (fire.Train is { } train)
        {
            // The loss behind the train, and friction on its sides, both at the speed in the gap around it.
            double blockage =
                Require.Within(train.Area, 0, 0.8 * tunnel.Area, "The train's area", "m2") / tunnel.Area;
            double gap = 1 - blockage;
            double sides =
                tunnel.FrictionFactor
                * Math.Min(Require.Positive(train.Length, "The train's length"), tunnel.Length)
                * Math.Sqrt(train.Area)
                / (tunnel.Area * gap);
            trainDrag = 0.5 * tunnel.AirDensity * (blockage * blockage + sides) / (gap * gap);
            RunIn(train);
        }
    }

    /// <summary>In m/s, positive towards greater positions.</summary>
    public double Speed { get; private set; }

    /// <summary>How far the air has moved since ignition, in m.</summary>
    public double Shift { get; private set; }

    /// <summary>Whether the fans were short of their speed ten minutes after they reached full thrust.</summary>
    public bool FansFellShort { get; private set; }

    /// <summary>Moves on to a time in s, under a buoyancy in Pa and with the velocity heads that hot gas adds to the resistance.</summary>
    public void Advance(double until, double buoyancy, double throttling)
    {
        int steps = Math.Clamp((int)Math.Ceiling(2 * (until - time) / fire.Resolution.TimeStep), 1, 12);
        double step = (until - time) / steps;
        double pressure = buoyancy + fire.Tunnel.PortalPressure;
        double resistance = drag + trainDrag + 0.5 * fire.Tunnel.AirDensity * throttling;
        for (int done = 0; done < steps; done++)
        {
            double next = After(step, pressure, resistance);
            if (
                fire.Fans is { } fans
                && time + step / 2 - fire.DetectionTime - fans.Delay is > 0 and var running
            )
            {
                int way = (int)fire.FanDirection;
                double thrust =
                    Math.Min(running / fans.RampTime, 1)
                    * (fans.Pressure ?? (drag * fans.Speed + inertia / 60) * fans.Speed);
                next =
                    way
                    * Math.Max(
                        way * next,
                        Math.Min(fans.Speed, way * After(step, pressure + way * thrust, resistance))
                    );
                FansFellShort |= running > fans.RampTime + 600 && way * next < 0.95 * fans.Speed;
            }

            Shift = Shift + step * (Speed + next) / 2;
            Speed = next;
            time = time + step;
        }
    }

    /// <summary>The train comes in at its speed, and brakes so as to stop at the fire.</summary>
    private void RunIn(Approach train)
    {
        const int StepCount = 400;
        double distance =
            train.Direction == Direction.Up ? fire.Position : fire.Tunnel.Length - fire.Position;
        double speed = Math.Min(
            Require.Within(train.Speed, 0, 120, "The train's speed", "m/s"),
            Math.Sqrt(2 * Braking * distance)
        );
        double duration = speed > 0 ? distance / speed + speed / (2 * Braking) : 0;
        for (int step = StepCount; step > 0; step--)
        {
            double relative =
                (int)train.Direction * Math.Min(speed, Braking * duration * (step - 0.5) / StepCount) - Speed;
            Speed = After(
                duration / StepCount,
                fire.Tunnel.PortalPressure + trainDrag * relative * Math.Abs(relative),
                drag
            );
        }
    }

    /// <summary>A backward Euler step, which is stable at any length and passes through zero.</summary>
    private double After(double step, double pressure, double resistance)
    {
        double unresisted = Speed + step * pressure / inertia;
        return 2 * unresisted / (1 + Math.Sqrt(1 + 4 * step * resistance * Math.Abs(unresisted) / inertia));
    }
}
