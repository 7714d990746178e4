namespace RailRisk;

/// <summary>
/// How fast each cell of one fire's smoke does harm, in dose per s. Each row stands for the time nearest to
/// it. A cell is worked out when someone first enters it, so the map serves one thread.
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
    private readonly Period[] periods;
    private readonly float[] rates;
    private readonly float[] extinctions;
    private readonly int cells;
    private readonly double fireCell;
    private readonly Conditions cleanAir;
    private readonly double cleanAirDose;
    private readonly Dictionary<double, double> frontArrivals = [];

    /// <param name="grid">The cells and rows.</param>
    /// <param name="smokeAt">The conditions in a row and a cell.</param>
    /// <param name="fire">The fire.</param>
    /// <param name="criterion">What counts as harm.</param>
    /// <param name="keepsExtinction">Whether <see cref="ExtinctionAt"/> will be asked.</param>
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
        cells = grid.Cells;
        fireCell = grid.InCells(fire.Position);

        // A car that stands just on the edge of a cell is in the one nearer the fire, on either side.
        CellsPerMetre = (1 - 1e-9) / grid.CellLength;

        IEnumerable<double> midpoints = grid.Times.Zip(grid.Times.Skip(1), (time, next) => (time + next) / 2);
        RowEnds = [.. midpoints, double.PositiveInfinity];
        periods =
        [
            .. RowEnds
                .Prepend(0)
                .Zip(RowEnds, (start, end) => new Period((start + end) / 2, end - start, end)),
        ];

        HasDose = criterion is not FrontCriterion { AtExitOnly: true };
        rates = new float[HasDose || keepsExtinction ? RowEnds.Length * cells : 0];
        extinctions = new float[keepsExtinction ? RowEnds.Length * cells : 0];
        cleanAir = new() { Temperature = fire.Tunnel.AmbientTemperature };
        cleanAirDose = criterion is DoseCriterion dose ? Dose.PerMinute(cleanAir, dose.Form) : 0;
    }

    /// <summary>When each row stops standing for the present, in s.</summary>
    public double[] RowEnds { get; }

    public double CellsPerMetre { get; }

    /// <summary>False if the way to the exit does not count.</summary>
    public bool HasDose { get; }

    [MethodImpl(Lanes.Inline)]
    public double InCells(double position) => fireCell + (position - fire.Position) * CellsPerMetre;

    /// <summary>At a place in cells. Beyond the grid, its end cells hold.</summary>
    [MethodImpl(Lanes.Inline)]
    public float RateAt(int row, double place)
    {
        int cell = double.ConvertToIntegerNative<int>(place);
        if ((uint)cell >= (uint)cells)
        {
            cell = place < 0 ? 0 : cells - 1;
        }

        float known = rates[row * cells + cell];
        return known > 0 ? known : WorkOut(row, cell);
    }

    /// <summary>In 1/m, at a position in m.</summary>
    [MethodImpl(Lanes.Inline)]
    public float ExtinctionAt(int row, double position)
    {
        int cell = CellOf(position);
        if (rates[row * cells + cell] == 0)
        {
            WorkOut(row, cell);
        }

        return extinctions[row * cells + cell];
    }

    /// <summary>
    /// Adds length x rate for each whole row before a time, along the path origin + pace x time in cells. It
    /// stops at the first cell that is not yet known: half the time of an assessment is spent here, and a
    /// loop with no call keeps to registers.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public (double Dose, int Row) AddWholeRows(double dose, int row, double until, double origin, double pace)
    {
        Period[] periodOf = periods;
        float[] known = rates;
        int width = cells;
        for (int rowStart = row * width; periodOf[row].End < until; row++, rowStart += width)
        {
            ref readonly Period period = ref periodOf[row];
            int cell = double.ConvertToIntegerNative<int>(origin + pace * period.Middle);
            if ((uint)cell >= (uint)width)
            {
                break;
            }

            float rate = known[rowStart + cell];
            if (!(rate > 0))
            {
                break;
            }

            dose += period.Length * rate;
        }

        return (dose, row);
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

        int cell = CellOf(position);
        for (int row = 0; row == 0 || RowEnds[row - 1] < until; row++)
        {
            if (smokeAt(row, cell).IsCritical)
            {
                return row == 0 ? 0 : RowEnds[row - 1];
            }
        }

        return double.PositiveInfinity;
    }

    private int CellOf(double position) => Math.Clamp((int)InCells(position), 0, cells - 1);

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
        if (extinctions.Length > 0)
        {
            extinctions[row * cells + cell] = (float)air.Extinction;
        }

        double rate = criterion switch
        {
            DoseCriterion dose => AddedDoseRate(air, dose.Form),
            FrontCriterion { Method: FrontMethod.Transport } => air.IsCritical ? 1 : 0,
            FrontCriterion front => IsBehindFront(front.Method, row, cell) ? 1 : 0,
            _ => 0,
        };
        float kept = (float)Math.Clamp(rate, LeastRate, MostRate);
        rates[row * cells + cell] = kept;
        return kept;
    }

    /// <summary>What the fire adds to the dose of clean air, per s.</summary>
    private double AddedDoseRate(Conditions air, DoseForm form) =>
        air == cleanAir ? 0 : (Dose.PerMinute(air, form) - cleanAirDose) / 60;

    private bool IsBehindFront(FrontMethod method, int row, int cell)
    {
        double cellsFromFire = Math.Round(cell + 0.5 - fireCell);
        double centre = fire.Position + cellsFromFire / CellsPerMetre;
        return CorrelatedArrival(method, centre) <= periods[row].Middle;
    }

    /// <summary>The time that a row stands for, in s.</summary>
    private readonly record struct Period(double Middle, double Length, double End);
}
