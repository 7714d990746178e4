namespace RailRisk;

/// <summary>
/// One fire's smoke by one of the models. It is computed when first asked for, so it serves one thread until
/// it has been followed far enough.
/// </summary>
internal abstract class SmokeRun(TunnelFire fire, SmokeGrid grid)
{
    /// <summary>
    /// As they stood at each row so far, so that they do not depend on who else has asked for more.
    /// </summary>
    private readonly List<Warning[]> warningsByRow = [];

    public TunnelFire Fire => fire;

    /// <summary>The cells and rows that people walk through.</summary>
    public SmokeGrid Grid => grid;

    /// <summary>About how much memory it holds, if it keeps only what is breathed.</summary>
    public abstract long Bytes { get; }

    /// <param name="fire">The fire.</param>
    /// <param name="margin">How far past each portal the grid goes, in m.</param>
    /// <param name="evenRecords">Of a network: how many of its records are a time step apart.</param>
    /// <param name="keepsAll">If not, it can be read only by row and cell.</param>
    public static SmokeRun Start(
        TunnelFire fire,
        double margin,
        int evenRecords = SmokeGrid.EvenRows,
        bool keepsAll = true
    )
    {
        if (fire.ChosenModel() == SmokeModel.Parcels)
        {
            return new ParcelRun(new(fire, margin));
        }

        FlowHistory history = FlowHistory.Start(fire.ToNetwork(), evenRecords);
        return new NetworkRun(
            fire,
            new(-margin, fire.Tunnel.Length + margin, fire.Position, fire.Resolution),
            history,
            keepsAll
        );
    }

    /// <summary>What people breathe in a row and a cell of the grid.</summary>
    public Conditions At(int row, int cell)
    {
        Reach(row);
        return InCell(row, cell);
    }

    /// <summary>About the smoke up to a row of the grid.</summary>
    public Warning[] WarningsUpTo(int row)
    {
        Reach(row);
        return warningsByRow[row];
    }

    /// <summary>Follows it to a time in s at least, and gives the times at which it is known.</summary>
    public abstract double[] FollowTo(double time);

    /// <summary>At a position in m and a time in s that has been reached.</summary>
    /// <param name="position">In m.</param>
    /// <param name="time">In s.</param>
    /// <param name="height">Above the track, in m; null for the mean over the section.</param>
    public abstract Conditions At(double position, double time, double? height);

    /// <summary>Of the cold air at the fire, in m/s, at a time in s that has been reached.</summary>
    public abstract double AirSpeed(double time);

    /// <summary>About as much of it as has been computed.</summary>
    public abstract IEnumerable<Warning> Warnings();

    /// <summary>Computes the next row of the grid.</summary>
    protected abstract void AddRow(int row);

    /// <summary>In a row that has been added.</summary>
    protected abstract Conditions InCell(int row, int cell);

    private void Reach(int row)
    {
        while (warningsByRow.Count <= row)
        {
            AddRow(warningsByRow.Count);
            Warning[] now = [.. Warnings()];
            warningsByRow.Add(warningsByRow is [.., var last] && last.SequenceEqual(now) ? last : now);
        }
    }
}
