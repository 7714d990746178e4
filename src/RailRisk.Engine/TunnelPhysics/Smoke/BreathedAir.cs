namespace RailRisk;

/// <summary>
/// The gas at head height in one bore, at some times. It is a tenth of what a network's records hold.
/// </summary>
internal sealed class BreathedAir(TubeCells bore, double headHeight)
{
    private const int ValuesPerCell = 3;

    private readonly List<float[]> rows = [];

    /// <summary>The last two records that were read, since each serves two rows.</summary>
    private readonly List<(FlowRecord Record, Mixture[] Gas)> recent = [];

    public long Bytes => (long)sizeof(float) * ValuesPerCell * bore.Centres.Length * rows.Count;

    /// <summary>Adds the gas at a time in s that has been reached.</summary>
    public void AddRow(FlowHistory history, double time)
    {
        var (earlier, later, towardsLater) = history.Around(time);
        Mixture[] before = GasOf(earlier);
        Mixture[] after = GasOf(later);
        float[] row = new float[ValuesPerCell * before.Length];
        for (int cell = 0; cell < before.Length; cell++)
        {
            Mixture gas = before[cell].Towards(after[cell], towardsLater);
            row[ValuesPerCell * cell] = (float)gas.Warmth;
            row[ValuesPerCell * cell + 1] = (float)gas.Burnt;
            row[ValuesPerCell * cell + 2] = (float)gas.Fumes;
        }

        rows.Add(row);
    }

    /// <summary>
    /// At a distance in m along the bore, on the straight line between the centres of its cells.
    /// </summary>
    public Mixture At(int row, double distance)
    {
        float[] values = rows[row];
        Mixture In(int cell)
        {
            int first = ValuesPerCell * (cell - bore.First);
            return new(values[first], values[first + 1], values[first + 2]);
        }

        var (before, after, towardsAfter) = bore.CellsAround(distance);
        return In(before).Towards(In(after), towardsAfter);
    }

    [MethodImpl(Lanes.Hot)]
    private Mixture[] GasOf(FlowRecord record)
    {
        if (recent.Find(one => one.Record == record).Gas is { } known)
        {
            return known;
        }

        var gas = new Mixture[bore.Centres.Length];
        for (int cell = bore.First + 1; cell < bore.Last; cell++)
        {
            gas[cell - bore.First] = record.At(cell, headHeight);
        }

        recent.RemoveRange(0, Math.Max(recent.Count - 1, 0));
        recent.Add((record, gas));
        return gas;
    }
}
