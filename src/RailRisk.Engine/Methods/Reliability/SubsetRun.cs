namespace RailRisk;

/// <summary>One run of subset simulation, with Papaioannou's adaptive conditional sampling.</summary>
internal sealed class SubsetRun
{
    public const int ChainLength = 10;
    public const int MostLevels = 20;

    private const double BestAcceptance = 0.44;
    private const int MostFailuresKept = 500;

    private readonly StandardSpace space;
    private readonly int chains;
    private readonly RandomStream stream;

    /// <summary>The samples of the present level, row by row, and their margins.</summary>
    private readonly double[] points;
    private readonly double[] margins;

    /// <summary>How far a chain moves in a step, from 0 to 1.</summary>
    private double stride = 0.6;

    public SubsetRun(StandardSpace space, int chains, RandomStream stream)
    {
        this.space = space;
        this.chains = chains;
        this.stream = stream;
        points = stream.Branch(0).Normals(chains * ChainLength * space.Dimensions);
        margins = space.Margins(points);
    }

    /// <summary>
    /// Lowers the threshold level by level, each a tenth as likely as the last, until it reaches failure.
    /// </summary>
    public Outcome Descend(WorkMonitor monitor)
    {
        double probabilityOfLevel = 1;
        for (int level = 1; ; level++)
        {
            monitor.Advance(0);
            double threshold = NextThreshold();
            int[] failures = RowsWhere(margin => margin < 0);
            int[] seeds = RowsWhere(margin => margin <= threshold);
            bool hasArrived = failures.Length >= chains || (failures.Length > 0 && threshold < 0);
            bool isStuck = level == MostLevels || seeds.Length == margins.Length;
            if (hasArrived || isStuck)
            {
                double? bound =
                    failures.Length > 0 ? null : probabilityOfLevel * Intervals.Binomial(0, chains).Upper;
                int spacing = 1 + failures.Length / MostFailuresKept;
                double[][] kept = [.. failures.Where((_, index) => index % spacing == 0).Select(PointAt)];
                return new(probabilityOfLevel * failures.Length / margins.Length, bound, kept);
            }

            probabilityOfLevel *= (double)seeds.Length / margins.Length;
            FillLevel(seeds, threshold, stream.Branch(level));
        }
    }

    /// <summary>
    /// With ties at the threshold, the next level takes only what lies below them, or else all of them.
    /// </summary>
    private double NextThreshold()
    {
        double[] sorted = [.. margins.Order()];
        return sorted[chains] > sorted[0] ? Math.BitDecrement(sorted[chains]) : sorted[0];
    }

    /// <summary>Grows chains from the seeds, which stay below the threshold.</summary>
    private void FillLevel(int[] seeds, double threshold, RandomStream random)
    {
        double offset = random.Branch(0).Uniform(0);
        int[] starts =
        [
            .. Enumerable
                .Range(0, chains)
                .Select(chain => seeds[(int)((chain + offset) * seeds.Length / chains)]),
        ];
        double[] state = [.. starts.SelectMany(PointAt)];
        double[] stateMargins = Array.ConvertAll(starts, row => margins[row]);
        for (int step = 0; step < ChainLength; step++)
        {
            if (step > 0)
            {
                double accepted = Advance(state, stateMargins, threshold, random.Branch(step));
                stride = Math.Min(1, stride * Math.Exp((accepted - BestAcceptance) / Math.Sqrt(step)));
            }

            state.CopyTo(points, step * state.Length);
            stateMargins.CopyTo(margins, step * chains);
        }
    }

    /// <summary>
    /// Moves every chain one step, in a way that keeps the scores standard normal. Gives the share that
    /// moved.
    /// </summary>
    private double Advance(double[] state, double[] stateMargins, double threshold, RandomStream random)
    {
        double[] trial = random.Normals(state.Length);
        double memory = Math.Sqrt(1 - stride * stride);
        for (int i = 0; i < trial.Length; i++)
        {
            trial[i] = memory * state[i] + stride * trial[i];
        }

        int size = space.Dimensions;
        int accepted = 0;
        double[] trialMargins = space.Margins(trial);
        for (int chain = 0; chain < chains; chain++)
        {
            if (trialMargins[chain] <= threshold)
            {
                Array.Copy(trial, chain * size, state, chain * size, size);
                stateMargins[chain] = trialMargins[chain];
                accepted++;
            }
        }

        return (double)accepted / chains;
    }

    private int[] RowsWhere(Func<double, bool> holds) =>
        [.. Enumerable.Range(0, margins.Length).Where(row => holds(margins[row]))];

    private double[] PointAt(int row) => points.AsSpan(row * space.Dimensions, space.Dimensions).ToArray();

    /// <summary>A run that does not reach failure gives a bound as well.</summary>
    internal sealed record Outcome(double Probability, double? Bound, double[][] Failures);
}
