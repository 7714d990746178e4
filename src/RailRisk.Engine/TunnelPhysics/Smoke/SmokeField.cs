namespace RailRisk;

/// <summary>The air along a tunnel through a fire, as means over the section: computed, or read from your own results.</summary>
public abstract class SmokeField
{
    private protected SmokeField(double firePosition, double from, double to, double duration)
    {
        FirePosition = firePosition;
        From = from;
        To = to;
        Duration = duration;
    }

    /// <summary>Where the fire is, in m.</summary>
    public double FirePosition { get; }

    /// <summary>The first position covered, in m.</summary>
    public double From { get; }

    /// <summary>The last position covered, in m.</summary>
    public double To { get; }

    /// <summary>The last time covered, in s from ignition.</summary>
    public double Duration { get; }

    /// <summary>Reasons to take care with it; empty if there are none.</summary>
    public abstract IReadOnlyList<string> Warnings { get; }

    /// <summary>The conditions at a position in m and a time in s. Beyond what is covered, the nearest values hold.</summary>
    public Conditions At(double position, double time) =>
        Inside(Math.Clamp(Require.Number(position), From, To), Math.Clamp(Require.Number(time), 0, Duration));

    /// <summary>When conditions at a position in m first meet a test, in s; infinite if they never do.</summary>
    /// <param name="position">In m.</param>
    /// <param name="test">Yoon's critical front, if not given.</param>
    public double ArrivalTime(double position, Func<Conditions, bool>? test = null)
    {
        bool HasCome(double time) =>
            At(position, time) is var there && (test?.Invoke(there) ?? there.IsCritical);
        double[] times = [.. Times.Select(time => Math.Min(time, Duration))];
        return Array.FindIndex(times, HasCome) switch
        {
            < 0 => double.PositiveInfinity,
            0 => 0,
            var row => Roots.Boundary(time => !HasCome(time), times[row - 1], times[row], 20),
        };
    }

    /// <summary>The times at which values are known.</summary>
    private protected abstract IEnumerable<double> Times { get; }

    private protected abstract Conditions Inside(double position, double time);
}

/// <summary>The computed airflow and smoke of one fire.</summary>
public sealed class TunnelSmoke : SmokeField
{
    private readonly SmokeTransport transport;
    private readonly double[] times;
    private readonly double[] speeds;

    internal TunnelSmoke(SmokeTransport transport, double duration)
        : base(transport.Fire.Position, 0, transport.Fire.Tunnel.Length, duration)
    {
        times = transport.Grid.Times[..(Sorted.CountBelow(transport.Grid.Times, duration) + 1)];
        transport.At(times.Length - 1, 0);
        this.transport = transport;
        speeds = [.. transport.AirSpeeds];
        Warnings = transport.Warnings.Freeze();
    }

    /// <summary>The fire that was simulated.</summary>
    public TunnelFire Fire => transport.Fire;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings { get; }

    private protected override IEnumerable<double> Times => times;

    /// <summary>The speed of the cold air at a time in s, in m/s, positive towards greater positions.</summary>
    public double AirSpeed(double time) =>
        Sorted.Interpolate(times, speeds, Math.Min(Require.Number(time), Duration));

    private protected override Conditions Inside(double position, double time)
    {
        SmokeGrid grid = transport.Grid;
        double place = Math.Clamp((position - grid.Start) / grid.CellLength - 0.5, 0, grid.Cells - 1);
        int row = Math.Max(Sorted.CountBelow(times, time), 1);
        int cell = (int)place;
        Conditions Along(int at) =>
            Blend(transport.At(at, cell), transport.At(at, Math.Min(cell + 1, grid.Cells - 1)), place - cell);
        return Blend(Along(row - 1), Along(row), (time - times[row - 1]) / (times[row] - times[row - 1]));
    }

    private static Conditions Blend(Conditions one, Conditions other, double share) =>
        new()
        {
            Temperature = double.Lerp(one.Temperature, other.Temperature, share),
            CarbonMonoxide = double.Lerp(one.CarbonMonoxide, other.CarbonMonoxide, share),
            CarbonDioxide = double.Lerp(one.CarbonDioxide, other.CarbonDioxide, share),
            Oxygen = double.Lerp(one.Oxygen, other.Oxygen, share),
            HydrogenCyanide = double.Lerp(one.HydrogenCyanide, other.HydrogenCyanide, share),
            Soot = double.Lerp(one.Soot, other.Soot, share),
        };
}
