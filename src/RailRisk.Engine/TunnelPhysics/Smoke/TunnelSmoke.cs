namespace RailRisk;

/// <summary>The computed airflow and smoke of one fire.</summary>
public sealed class TunnelSmoke : SmokeField
{
    private readonly SmokeTransport transport;
    private readonly double[] times;
    private readonly double[] speeds;

    internal TunnelSmoke(SmokeTransport transport, double duration)
        : base(transport.Fire.Position, 0, transport.Fire.Tunnel.Length, duration)
    {
        int lastRow = Sorted.CountBelow(transport.Grid.Times, duration);
        transport.ComputeUpTo(lastRow);
        this.transport = transport;
        times = transport.Grid.Times[..(lastRow + 1)];
        speeds = [.. transport.AirSpeeds];
        CodedWarnings = transport.Warnings().Freeze();
    }

    /// <summary>The fire that was simulated.</summary>
    public TunnelFire Fire => transport.Fire;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <inheritdoc/>
    public override IReadOnlyList<Warning> CodedWarnings { get; }

    private protected override IEnumerable<double> Times => times;

    /// <summary>
    /// The speed of the cold air at a time in s, in m/s, positive towards greater positions.
    /// </summary>
    public double AirSpeed(double time) =>
        Sorted.Interpolate(times, speeds, Math.Min(Require.Number(time), Duration));

    private protected override Conditions Inside(double position, double time)
    {
        int row = Math.Max(Sorted.CountBelow(times, time), 1);
        double towardsLater = (time - times[row - 1]) / (times[row] - times[row - 1]);
        return Blend(InRow(row - 1, position), InRow(row, position), towardsLater);
    }

    /// <summary>On the straight line between the centres of two cells.</summary>
    private Conditions InRow(int row, double position)
    {
        int lastCell = transport.Grid.Cells - 1;
        double place = Math.Clamp(transport.Grid.InCells(position) - 0.5, 0, lastCell);
        int cell = (int)place;
        return Blend(transport.At(row, cell), transport.At(row, Math.Min(cell + 1, lastCell)), place - cell);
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
