namespace RailRisk;

/// <summary>Equal cells, one of them centred on the fire, and the times at which smoke is recorded.</summary>
internal sealed class SmokeGrid
{
    /// <summary>A day, in s.</summary>
    public const double LongestTime = 86_400;

    /// <summary>Steps grow from here on. Late smoke changes slowly, and so a long tunnel costs no more than in proportion.</summary>
    private const double EvenUntil = 200;
    private const int MostCells = 20_000_000;

    public SmokeGrid(double from, double to, double firePosition, Resolution resolution)
    {
        From = from;
        To = to;
        CellLength = resolution.CellLength;
        int before = (int)Math.Ceiling((firePosition - from) / CellLength - 0.5);
        int after = (int)Math.Ceiling((to - firePosition) / CellLength - 0.5);
        Start = firePosition - (before + 0.5) * CellLength;
        Cells = before + 1 + after;
        List<double> times = [0];
        while (times[^1] < LongestTime)
        {
            times.Add(times[^1] + resolution.TimeStep * Math.Max(1, times[^1] / EvenUntil));
        }

        Times =
            (long)Cells * times.Count <= MostCells
                ? [.. times]
                : throw new InvalidInputException(
                    $"Cells of {Wording.Exact(CellLength)} m and steps of {Wording.Exact(resolution.TimeStep)} s give more than the limit of {Wording.Count(MostCells)} values for each fire. Make them longer."
                );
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
        Math.Clamp((to - Start) / CellLength - cell, 0, 1)
        - Math.Clamp((from - Start) / CellLength - cell, 0, 1);
}
