namespace RailRisk;

/// <summary>Equal cells, one of them centred on the fire, and the times at which smoke is recorded.</summary>
internal sealed class SmokeGrid
{
    /// <summary>The rows that are 5 s apart, at the usual resolution.</summary>
    public const int EvenRows = 40;

    /// <summary>
    /// Steps grow from here on. Late smoke changes slowly, and so a long tunnel costs no more than in
    /// proportion.
    /// </summary>
    private const double EvenUntil = 200;
    private const int MostCells = 20_000_000;

    public SmokeGrid(double from, double to, double firePosition, Resolution resolution)
    {
        From = from;
        To = to;
        CellLength = resolution.CellLength;
        int cellsBefore = (int)Math.Ceiling((firePosition - from) / CellLength - 0.5);
        int cellsAfter = (int)Math.Ceiling((to - firePosition) / CellLength - 0.5);
        Start = firePosition - (cellsBefore + 0.5) * CellLength;
        Cells = cellsBefore + 1 + cellsAfter;
        Times = TimesFor(resolution.TimeStep);
        if ((long)Cells * Times.Length > MostCells)
        {
            throw new InvalidInputException(
                $"Cells of {Wording.Exact(CellLength)} m and steps of "
                    + $"{Wording.Exact(resolution.TimeStep)} s give more than the limit of "
                    + $"{Wording.Count(MostCells)} values for each fire. Make them longer."
            );
        }
    }

    /// <summary>The ends of the stretch, in m.</summary>
    public double From { get; }

    public double To { get; }

    /// <summary>The lower edge of the first cell, in m.</summary>
    public double Start { get; }

    public double CellLength { get; }

    public int Cells { get; }

    public double[] Times { get; }

    public double Centre(int cell) => Start + (cell + 0.5) * CellLength;

    /// <summary>The part of a cell's length that lies between two positions, from 0 to 1.</summary>
    public double Overlap(int cell, double from, double to) =>
        Math.Clamp(InCells(to) - cell, 0, 1) - Math.Clamp(InCells(from) - cell, 0, 1);

    /// <summary>A position in m as a number of cells from the start.</summary>
    public double InCells(double position) => (position - Start) / CellLength;

    private static double[] TimesFor(double firstStep)
    {
        List<double> times = [0];
        while (times[^1] < Clock.Longest)
        {
            double stretch = Math.Max(1, times[^1] / EvenUntil);
            times.Add(times[^1] + firstStep * stretch);
        }

        return [.. times];
    }
}
