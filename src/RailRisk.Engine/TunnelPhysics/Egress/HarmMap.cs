namespace RailRisk;

/// <summary>
/// How fast each cell of one fire's smoke does harm, in dose per s. Each row stands for the time nearest to
/// it. A cell is worked out when someone first enters it, so the map serves one thread. Places are in cells
/// from the fire's.
/// </summary>
internal sealed class HarmMap
{
    /// <summary>Tells a known cell from an unknown one, which holds 0.</summary>
    private const double LeastRate = 1e-30;

    /// <summary>Past any limit. It keeps the exponential terms finite.</summary>
    private const double MostRate = 10;

    private readonly Func<int, int, Conditions> smokeAt;
    private readonly TunnelFire fire;
    private readonly FatalityCriterion criterion;
    private readonly float[]?[] rates;
    private readonly float[]?[] extinctions;
    private readonly bool keepsExtinction;
    private readonly int cells;
    private readonly int fireCell;
    private readonly double cellLength;
    private readonly Conditions cleanAir;
    private readonly double cleanAirDose;
    private readonly Dictionary<double, double> frontArrivals = [];

    /// <param name="grid">The cells and rows.</param>
    /// <param name="smokeAt">The conditions in a row and a cell.</param>
    /// <param name="fire">The fire.</param>
    /// <param name="criterion">What counts as harm.</param>
    /// <param name="keepsExtinction">Whether the extinction will be asked for.</param>
    public HarmMap(
        SmokeGrid grid,
        Func<int, int, Conditions> smokeAt,
        TunnelFire fire,
        FatalityCriterion criterion,
        bool keepsExtinction
    )
    {
        this.smokeAt = smokeAt;
        this.fire = fire;
        this.criterion = criterion;
        this.keepsExtinction = keepsExtinction;
        cells = grid.Cells;
        fireCell = (int)grid.InCells(fire.Position);
        cellLength = grid.CellLength;

        // A car that stands just on the edge of a cell is in the one nearer the fire, on either side.
        CellsPerMetre = (1 - 1e-6) / grid.CellLength;

        IEnumerable<double> midpoints = grid.Times.Zip(grid.Times.Skip(1), (time, next) => (time + next) / 2);
        RowEnds = [.. midpoints, double.PositiveInfinity];
        ShortRowEnds = Array.ConvertAll(RowEnds, end => (float)end);
        HasDose = criterion is not FrontCriterion { AtExitOnly: true };
        rates = new float[RowEnds.Length][];
        extinctions = new float[RowEnds.Length][];
        cleanAir = new() { Temperature = fire.Tunnel.AmbientTemperature };
        cleanAirDose = criterion is DoseCriterion dose ? Dose.PerMinute(cleanAir, dose.Form) : 0;
    }

    /// <summary>When each row stops standing for the present, in s.</summary>
    public double[] RowEnds { get; }

    /// <summary>The same, for vectors of single precision.</summary>
    public float[] ShortRowEnds { get; }

    public double CellsPerMetre { get; }

    /// <summary>False if the way to the exit does not count.</summary>
    public bool HasDose { get; }

    /// <summary>About how much memory it holds.</summary>
    public long Bytes { get; private set; }

    /// <summary>The latest row that has been read since this was last set.</summary>
    public int LatestRow { get; set; }

    [MethodImpl(Lanes.Inline)]
    public double InCells(double position) => (position - fire.Position) * CellsPerMetre;

    /// <summary>Beyond the grid, its end cells hold.</summary>
    [MethodImpl(Lanes.Inline)]
    public float RateAt(int row, double place) => RateIn(row, CellOf(place));

    /// <summary>In 1/m, at a position in m.</summary>
    [MethodImpl(Lanes.Inline)]
    public float ExtinctionAt(int row, double position)
    {
        int cell = CellOf(InCells(position));
        RateIn(row, cell);
        return extinctions[row]![cell];
    }

    /// <summary>
    /// At sixteen places, with 0 where a cell is not yet known. It makes no call, so a loop around it keeps
    /// to registers.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public Floats KnownRatesAt(int row, Floats places) =>
        rates[row] is { } known ? FloatLanes.Gather(known, CellsOf(places)) : Floats.Zero;

    /// <summary>The same for the extinction, in 1/m.</summary>
    [MethodImpl(Lanes.Inline)]
    public Floats KnownExtinctionsAt(int row, Floats places) =>
        extinctions[row] is { } known ? FloatLanes.Gather(known, CellsOf(places)) : Floats.Zero;

    /// <summary>Makes the cells known in the lanes where <paramref name="needed"/> is above 0.</summary>
    [MethodImpl(Lanes.Hot)]
    public void WorkOut(int row, Floats places, Floats needed)
    {
        Vector512<int> inCells = CellsOf(places);
        for (int lane = 0; lane < Strip.Width; lane++)
        {
            if (needed[lane] > 0)
            {
                RateIn(row, inCells[lane]);
            }
        }
    }

    /// <summary>
    /// When the smoke front reaches a position, in s. Smoke is followed only as far as the given time;
    /// infinite if it is later.
    /// </summary>
    public double FrontArrival(FrontMethod method, double position, double until)
    {
        if (method != FrontMethod.Transport)
        {
            return CorrelatedArrival(method, position);
        }

        int cell = CellOf(InCells(position));
        for (int row = 0; row == 0 || RowEnds[row - 1] < until; row++)
        {
            LatestRow = Math.Max(LatestRow, row);
            if (smokeAt(row, cell).IsCritical)
            {
                return row == 0 ? 0 : RowEnds[row - 1];
            }
        }

        return double.PositiveInfinity;
    }

    [MethodImpl(Lanes.Inline)]
    private int CellOf(double place) =>
        Math.Clamp(fireCell + double.ConvertToIntegerNative<int>(Math.Round(place)), 0, cells - 1);

    [MethodImpl(Lanes.Inline)]
    private Vector512<int> CellsOf(Floats places)
    {
        Vector512<int> unbounded =
            Vector512.ConvertToInt32Native(Vector512.Round(places)) + Vector512.Create(fireCell);
        return Vector512.Min(Vector512.Max(unbounded, Vector512<int>.Zero), Vector512.Create(cells - 1));
    }

    [MethodImpl(Lanes.Inline)]
    private float[] RatesOf(int row)
    {
        LatestRow = Math.Max(LatestRow, row);
        return rates[row] ?? AddRow(row);
    }

    [MethodImpl(Lanes.Inline)]
    private float RateIn(int row, int cell) =>
        RatesOf(row)[cell] is > 0 and var known ? known : WorkOut(row, cell);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private float[] AddRow(int row)
    {
        extinctions[row] = keepsExtinction ? new float[cells] : null;
        Bytes += (keepsExtinction ? 2 : 1) * sizeof(float) * cells;
        return rates[row] = new float[cells];
    }

    private double CorrelatedArrival(FrontMethod method, double position)
    {
        if (!frontArrivals.TryGetValue(position, out double arrival))
        {
            double distance = Math.Abs(position - fire.Position);
            arrival = SmokeFront.Arrival(method, fire.Tunnel, fire.Fire, distance, fire.Fuel);
            frontArrivals[position] = arrival;
        }

        return arrival;
    }

    [MethodImpl(Lanes.Hot | MethodImplOptions.NoInlining)]
    private float WorkOut(int row, int cell)
    {
        Conditions air = smokeAt(row, cell);
        extinctions[row]?[cell] = (float)Math.Max(air.Extinction, LeastRate);
        double rate = criterion switch
        {
            DoseCriterion dose => AddedDoseRate(air, dose.Form),
            FrontCriterion { Method: FrontMethod.Transport } => air.IsCritical ? 1 : 0,
            FrontCriterion front => IsBehindFront(front.Method, row, cell) ? 1 : 0,
            _ => 0,
        };
        return rates[row]![cell] = (float)Math.Clamp(rate, LeastRate, MostRate);
    }

    /// <summary>What the fire adds to the dose of clean air, per s.</summary>
    private double AddedDoseRate(Conditions air, DoseForm form) =>
        air == cleanAir ? 0 : (Dose.PerMinute(air, form) - cleanAirDose) / 60;

    private bool IsBehindFront(FrontMethod method, int row, int cell)
    {
        double middleOfRow = ((row == 0 ? 0 : RowEnds[row - 1]) + RowEnds[row]) / 2;
        return CorrelatedArrival(method, fire.Position + (cell - fireCell) * cellLength) <= middleOfRow;
    }
}
