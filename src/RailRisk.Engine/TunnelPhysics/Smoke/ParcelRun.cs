using System.Runtime.InteropServices;

namespace RailRisk;

/// <summary>Smoke as parcels, which is the same at every height.</summary>
internal sealed class ParcelRun(SmokeTransport transport) : SmokeRun(transport.Fire, transport.Grid)
{
    public override long Bytes => 2L * sizeof(float) * Grid.Cells * transport.AirSpeeds.Count;

    public override double[] FollowTo(double time)
    {
        int lastRow = Sorted.CountBelow(Grid.Times, time);
        transport.ComputeUpTo(lastRow);
        return Grid.Times[..(lastRow + 1)];
    }

    public override Conditions At(double position, double time, double? height)
    {
        double[] times = Grid.Times;
        int row = Math.Max(Sorted.CountBelow(times, time), 1);
        double towardsLater = (time - times[row - 1]) / (times[row] - times[row - 1]);
        return Blend(InRow(row - 1, position), InRow(row, position), towardsLater);
    }

    public override double AirSpeed(double time)
    {
        ReadOnlySpan<double> speeds = CollectionsMarshal.AsSpan(transport.AirSpeeds);
        return Sorted.Interpolate(Grid.Times.AsSpan(0, speeds.Length), speeds, time);
    }

    public override IEnumerable<Warning> Warnings() => transport.Warnings();

    protected override void AddRow(int row) => transport.ComputeUpTo(row);

    protected override Conditions InCell(int row, int cell) => transport.At(row, cell);

    /// <summary>On the straight line between the centres of two cells.</summary>
    private Conditions InRow(int row, double position)
    {
        int lastCell = Grid.Cells - 1;
        double place = Math.Clamp(Grid.InCells(position) - 0.5, 0, lastCell);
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
