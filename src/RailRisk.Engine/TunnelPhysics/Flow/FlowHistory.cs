using System.Runtime.InteropServices;

namespace RailRisk;

/// <summary>
/// Records of a network's gas from ignition on. They are computed when first asked for, so it serves one
/// thread until it has been followed far enough.
/// </summary>
internal sealed class FlowHistory
{
    private readonly FlowSolver solver;
    private readonly FlowWarnings warnings;
    private readonly double evenUntil;
    private readonly List<double> times = [];
    private readonly List<FlowRecord> records = [];

    private FlowHistory(AirNetwork network, FlowSolver solver, double evenUntil)
    {
        Network = network;
        this.solver = solver;
        this.evenUntil = evenUntil;
        warnings = new(network, solver);
    }

    public AirNetwork Network { get; }

    public FlowSolver Solver => solver;

    public Mesh Mesh => solver.Gas.Mesh;

    /// <summary>Of each record, in s.</summary>
    public IReadOnlyList<double> Times => times;

    public IReadOnlyList<FlowRecord> Records => records;

    /// <param name="network">The network.</param>
    /// <param name="evenRecords">
    /// How many records are a time step apart. After them the gaps grow with the time.
    /// </param>
    public static FlowHistory Start(AirNetwork network, int evenRecords)
    {
        // A large network keeps fewer, so that a day of it stays within about half a gigabyte.
        const int MostEvenValues = 1_500_000;
        FlowSolver solver = FlowSolver.Start(network);
        int affordable = Math.Min(evenRecords, MostEvenValues / solver.Gas.Mesh.End);
        var history = new FlowHistory(network, solver, affordable * network.Resolution.TimeStep);
        while (solver.Time < 0)
        {
            solver.TakeStep(until: 0);
        }

        history.Record();
        return history;
    }

    /// <summary>
    /// Follows the gas to a time in s at least. Steps do not depend on how far it is asked for.
    /// </summary>
    public void FollowTo(double time, Action<double>? progress = null)
    {
        while (times[^1] < time || times.Count < 2)
        {
            double gap = Network.Resolution.TimeStep * Math.Max(1, times[^1] / evenUntil);
            double due = times[^1] + gap * (1 - 1e-9);
            while (solver.Time < due)
            {
                solver.TakeStep(until: double.PositiveInfinity);
            }

            Record();
            progress?.Invoke(Math.Min(solver.Time / time, 1));
        }
    }

    /// <summary>
    /// The records before and after a time in s that has been reached, and how far it is towards the later.
    /// </summary>
    public (FlowRecord Earlier, FlowRecord Later, double Share) Around(double time)
    {
        int later = Math.Max(Sorted.CountBelow(CollectionsMarshal.AsSpan(times), time), 1);
        double share = (time - times[later - 1]) / (times[later] - times[later - 1]);
        return (records[later - 1], records[later], share);
    }

    /// <summary>On straight lines between the records, and between the centres of the cells.</summary>
    /// <param name="spot">Where.</param>
    /// <param name="time">In s.</param>
    /// <param name="height">Above the floor, in m; null for the mean over the section.</param>
    public Mixture At(Spot spot, double time, double? height)
    {
        var (earlier, later, towardsLater) = Around(time);
        var (before, after, towardsAfter) = spot.Cells.CellsAround(spot.Distance);
        Mixture In(FlowRecord record, int cell) =>
            height is { } above ? record.At(cell, above) : record.Mean(cell);
        Mixture Between(FlowRecord record) => In(record, before).Towards(In(record, after), towardsAfter);
        return Between(earlier).Towards(Between(later), towardsLater);
    }

    /// <summary>Of the same mass of cold air, in m/s the way of the duct.</summary>
    public double AirSpeed(Spot spot, double time) =>
        AtFace(spot, time, (record, face) => record.ColdFlow(face)) / spot.Stretch.Section.Area;

    /// <summary>In m3/s the way of the duct.</summary>
    public double VolumeFlow(Spot spot, double time) =>
        AtFace(spot, time, (record, face) => record.Flow(face));

    /// <summary>Frees all but the last two records, which are enough to go on from.</summary>
    public void Forget()
    {
        int old = Math.Max(times.Count - 2, 0);
        times.RemoveRange(0, old);
        records.RemoveRange(0, old);
    }

    /// <summary>About the time followed so far.</summary>
    public IEnumerable<Warning> Warnings() => warnings.SoFar();

    public Conditions ToConditions(Mixture mixture)
    {
        double celsius = Network.AmbientTemperature + solver.Gas.AmbientKelvin * mixture.Warmth;
        return Network.Fire is { } fire
            ? fire.Fuel.Mixed(mixture.Burnt, mixture.Fumes, celsius)
            : new() { Temperature = celsius };
    }

    private double AtFace(Spot spot, double time, Func<FlowRecord, int, double> value)
    {
        var (earlier, later, share) = Around(time);
        return spot.Sign
            * spot.Faces.Average(face => double.Lerp(value(earlier, face), value(later, face), share));
    }

    private void Record()
    {
        times.Add(solver.Time);
        records.Add(FlowRecord.Of(solver.Gas));
        warnings.Watch(records[^1], solver.Time);
    }
}
