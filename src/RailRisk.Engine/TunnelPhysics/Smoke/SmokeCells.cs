namespace RailRisk;

/// <summary>
/// Gathers parcels' fuel and heat on a grid. An amount is kept as its changes from cell to cell, so spreading
/// it costs the same over any length. Places are in cells from the grid's start.
/// </summary>
internal sealed class SmokeCells
{
    /// <summary>In cells.</summary>
    public const double NarrowestSpan = 1e-3;

    /// <summary>
    /// A mean over the section means little on a shorter scale than this many tunnel heights (assumed).
    /// Without it, a current that stalls would be a spike.
    /// </summary>
    private const double MixingHeights = 8;

    private readonly double[] fuelChanges;
    private readonly double[] heatChanges;
    private readonly double[] runningTotals;

    /// <summary>One over the mass of air in each cell, in 1/kg.</summary>
    private readonly double[] perAir;

    private readonly double lowest;
    private readonly double highest;
    private readonly double mixingCells;

    public SmokeCells(SmokeGrid grid, Tunnel tunnel)
    {
        fuelChanges = new double[grid.Cells + 2];
        heatChanges = new double[grid.Cells + 2];
        runningTotals = new double[grid.Cells + 2];
        lowest = grid.InCells(grid.From);
        highest = grid.InCells(grid.To);
        mixingCells = Math.Max(MixingHeights * tunnel.Height / grid.CellLength, 1);

        double airInWholeCell = tunnel.AirDensity * tunnel.Area * grid.CellLength;
        perAir = new double[grid.Cells];
        for (int cell = 0; cell < grid.Cells; cell++)
        {
            double filled = Math.Max(grid.Overlap(cell, grid.From, grid.To), NarrowestSpan);
            perAir[cell] = 1 / (airInWholeCell * filled);
        }
    }

    /// <summary>
    /// Adds fuel in kg and heat in J evenly between two places. What has once left a portal stays out.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Spread(double one, double other, double fuel, double heat, ref double vented)
    {
        if (vented >= 1 || fuel <= 0)
        {
            return;
        }

        double middle = (one + other) / 2;
        double halfSpan = double.MaxNative(Math.Abs(one - other), NarrowestSpan) / 2;
        double from = double.MaxNative(middle - halfSpan, lowest);
        double to = double.MinNative(middle + halfSpan, highest);
        double inside = (to - from) / (2 * halfSpan);
        vented = double.MaxNative(vented, 1 - inside);
        if (vented < 1)
        {
            double perCell = (1 - vented) / (to - from);
            Change(from, perCell * fuel, perCell * heat);
            Change(to, -perCell * fuel, -perCell * heat);
        }
    }

    /// <summary>What was spread since the last row, which empties the cells.</summary>
    public SmokeRow TakeRow()
    {
        // The least values are the rounding of the running sums.
        float[] rises = TakeMeans(heatChanges, 1 / Air.SpecificHeat, least: 1e-6);
        float[] burnt = TakeMeans(fuelChanges, 1, least: 1e-11);
        return new(rises, burnt);
    }

    [MethodImpl(Lanes.Inline)]
    private void Change(double place, double fuel, double heat)
    {
        int cell = (int)place;
        double inNext = place - cell;
        fuelChanges[cell] += fuel * (1 - inNext);
        fuelChanges[cell + 1] += fuel * inNext;
        heatChanges[cell] += heat * (1 - inNext);
        heatChanges[cell + 1] += heat * inNext;
    }

    /// <summary>
    /// Amounts per kg of air, each the mean over the mixing length: a difference of two running totals.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private float[] TakeMeans(double[] changes, double factor, double least)
    {
        float[] means = new float[perAir.Length];
        double amount = 0;
        for (int cell = 0; cell < means.Length; cell++)
        {
            amount += changes[cell];
            runningTotals[cell + 1] = runningTotals[cell] + amount * perAir[cell];
        }

        double halfWidth = mixingCells / 2;
        for (int cell = 0; cell < means.Length; cell++)
        {
            double from = double.MaxNative(cell + 0.5 - halfWidth, 0);
            double to = double.MinNative(cell + 0.5 + halfWidth, means.Length);
            double mean = factor * (TotalUpTo(to) - TotalUpTo(from)) / (to - from);
            means[cell] = mean > least ? (float)mean : 0;
        }

        Array.Clear(changes);
        return means;
    }

    [MethodImpl(Lanes.Inline)]
    private double TotalUpTo(double place)
    {
        int edge = double.ConvertToIntegerNative<int>(place);
        return runningTotals[edge] + (place - edge) * (runningTotals[edge + 1] - runningTotals[edge]);
    }
}

/// <summary>The smoke in every cell at one time.</summary>
/// <param name="Rise">Above the ambient, in K.</param>
/// <param name="Burnt">Kg of fuel per kg of air.</param>
internal readonly record struct SmokeRow(float[] Rise, float[] Burnt);
