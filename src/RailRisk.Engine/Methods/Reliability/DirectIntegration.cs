namespace RailRisk;

/// <summary>
/// Finds where the margin changes sign along lines in the input that matters most, and sums those lines on a
/// grid over the others.
/// </summary>
internal sealed class DirectIntegration(StandardSpace space, int along, WorkMonitor monitor)
{
    /// <summary>In standard deviations.</summary>
    private const double Reach = 9;

    private const int MostDimensions = 4;
    private const int Halvings = 30;
    private const int MostPoints = 10_000_000;
    private const int LinesPerJob = 64;

    // Points on each axis. Two coarse grids can agree by chance, so a comparison counts only from the trusted
    // number on, if that can be afforded.
    private const int PointsOnOneLine = 4097;
    private const int FirstPoints = 13;
    private const int TrustedPoints = 49;

    public static ReliabilityResult Run(StandardSpace space, double tolerance)
    {
        if (space.Dimensions > MostDimensions)
        {
            throw new InvalidInputException(
                $"Direct integration takes at most {MostDimensions} random inputs, "
                    + $"and this model has {space.Dimensions}. "
                    + "Use ImportanceSampling or SubsetSimulation."
            );
        }

        using var monitor = new WorkMonitor("Integrating", null, default);
        var (value, change) = new DirectIntegration(space, StrongestAxis(space), monitor).Refine(tolerance);

        double leftByHalvings = 1e-8 * value;
        double beyondReach = 2 * space.Dimensions * StandardNormal.Cdf(-Reach);
        double error = change + leftByHalvings + beyondReach;
        var probability = new Estimate(value, error / Estimate.NormalFactor, value - error, value + error);
        Warning? trouble =
            change > tolerance * value
                ? new(
                    WarningCode.NotConverged,
                    "The integration did not converge: the finest grid still changed the "
                        + $"probability by {Wording.Rounded(change, 2)}."
                )
                : null;
        return new("Direct integration", space, probability, seed: null, trouble);
    }

    private static int StrongestAxis(StandardSpace space)
    {
        double[] origin = new double[space.Dimensions];
        double Swing(int axis)
        {
            double[] ends = space.Margins([Vectors.Along(origin, axis, 2), Vectors.Along(origin, axis, -2)]);
            return Math.Abs(ends[0] - ends[1]);
        }

        return Enumerable.Range(0, space.Dimensions).MaxBy(Swing);
    }

    /// <summary>The probability on the finest grid, and how far the last halving changed it.</summary>
    private (double Value, double Change) Refine(double tolerance)
    {
        if (space.Dimensions == 1)
        {
            return (OnGrid(PointsOnOneLine), 0);
        }

        double value = OnGrid(FirstPoints);
        double change = double.PositiveInfinity;
        for (
            int points = 2 * FirstPoints - 1;
            Math.Pow(points, space.Dimensions) <= MostPoints;
            points = 2 * points - 1
        )
        {
            double finer = OnGrid(points);
            change = Math.Abs(finer - value);
            value = finer;
            if (points >= TrustedPoints && change <= tolerance * value)
            {
                break;
            }
        }

        return (value, change);
    }

    private double OnGrid(int points)
    {
        double[] scores = Steps.Even(-Reach, Reach, points);
        double totalDensity = scores.Sum(StandardNormal.Density);
        double Weight(double[] line) =>
            line.Where((_, axis) => axis != along)
                .Aggregate(1.0, (product, score) => product * StandardNormal.Density(score) / totalDensity);
        double Sum(double[][] lines) =>
            lines.Zip(FailingShares(scores, lines), (line, share) => Weight(line) * share).Sum();

        // Each line is named by its middle.
        IReadOnlyList<double>[] axes =
        [
            .. Enumerable.Range(0, space.Dimensions).Select(axis => axis == along ? [0] : scores),
        ];
        double[][][] jobs =
        [
            .. Grid.Points(axes).Where(line => Vectors.Norm(line) <= Reach).Chunk(LinesPerJob),
        ];
        return monitor.Map(jobs.Length, null, job => Sum(jobs[job])).Sum();
    }

    /// <summary>
    /// From the state at the middle of a line, each crossing adds or takes away the tail beyond it. No digits
    /// are lost that way.
    /// </summary>
    private double[] FailingShares(double[] scan, double[][] lines)
    {
        double[] margins = MarginsAlong(scan, lines);
        bool Fails(int line, int step) => margins[line * scan.Length + step] < 0;

        Crossing[] crossings =
        [
            .. from line in Enumerable.Range(0, lines.Length)
            from step in Enumerable.Range(0, scan.Length - 1)
            where Fails(line, step) != Fails(line, step + 1)
            select new Crossing(line, scan[step], scan[step + 1], FailsBefore: Fails(line, step)),
        ];
        Narrow(crossings, lines);

        double[] shares = [.. lines.Select((_, line) => Fails(line, scan.Length / 2) ? 1.0 : 0)];
        foreach (Crossing crossing in crossings)
        {
            bool tailFails = (crossing.Middle < 0) == crossing.FailsBefore;
            double tail = StandardNormal.Cdf(-Math.Abs(crossing.Middle));
            shares[crossing.Line] += tailFails ? tail : -tail;
        }

        return shares;
    }

    private double[] MarginsAlong(double[] scan, double[][] lines)
    {
        int count = lines.Length * scan.Length;
        double[] points = new double[count * space.Dimensions];
        for (int point = 0; point < count; point++)
        {
            lines[point / scan.Length].CopyTo(points, point * space.Dimensions);
            points[point * space.Dimensions + along] = scan[point % scan.Length];
        }

        return space.Margins(points);
    }

    /// <summary>Bisects all the crossings together, so that the model sees whole blocks.</summary>
    private void Narrow(Crossing[] crossings, double[][] lines)
    {
        for (int halving = 0; halving < Halvings; halving++)
        {
            double[] margins = space.Margins(
                crossings.Select(crossing => Vectors.Along(lines[crossing.Line], along, crossing.Middle))
            );
            for (int i = 0; i < crossings.Length; i++)
            {
                Crossing crossing = crossings[i];
                bool isStillBefore = (margins[i] < 0) == crossing.FailsBefore;
                crossings[i] = isStillBefore
                    ? crossing with
                    {
                        From = crossing.Middle,
                    }
                    : crossing with
                    {
                        To = crossing.Middle,
                    };
            }
        }
    }

    /// <summary>Two scores on a line, between which the margin changes sign.</summary>
    private readonly record struct Crossing(int Line, double From, double To, bool FailsBefore)
    {
        public double Middle => (From + To) / 2;
    }
}
