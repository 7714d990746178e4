namespace RailRisk;

/// <summary>Finds where the margin changes sign along lines in the input that matters most, and sums those lines on a grid over the others.</summary>
internal static class DirectIntegration
{
    private const double Reach = 9;
    private const int MostDimensions = 4;
    private const int Halvings = 30;
    private const int MostPoints = 10_000_000;
    private const int LinesPerJob = 64;

    public static ReliabilityResult Run(StandardSpace space, double tolerance)
    {
        if (space.Dimensions > MostDimensions)
        {
            throw new InvalidInputException(
                $"Direct integration takes at most {MostDimensions} random inputs, and this model has {space.Dimensions}. Use ImportanceSampling or SubsetSimulation."
            );
        }

        double[] origin = new double[space.Dimensions];
        double Swing(int dimension) =>
            space.Margins([Vectors.Along(origin, dimension, 2), Vectors.Along(origin, dimension, -2)])
                is var ends
                ? Math.Abs(ends[0] - ends[1])
                : 0;
        int along = Enumerable.Range(0, space.Dimensions).MaxBy(Swing);
        int points = space.Dimensions == 1 ? 4097 : 13;
        using var monitor = new WorkMonitor("Integrating", null, default);
        double value = OnGrid(space, along, points, monitor);
        double change = space.Dimensions == 1 ? 0 : double.PositiveInfinity;

        // Two coarse grids can agree by chance, so the first comparison does not count if a finer one can be afforded.
        while (
            (change > tolerance * value || points < 49)
            && space.Dimensions > 1
            && Math.Pow(2 * points - 1, space.Dimensions) <= MostPoints
        )
        {
            points = 2 * points - 1;
            double finer = OnGrid(space, along, points, monitor);
            (value, change) = (finer, Math.Abs(finer - value));
        }

        // What lies beyond the reach is not seen, and the halvings leave a little.
        double error = change + 1e-8 * value + 2 * space.Dimensions * StandardNormal.Cdf(-Reach);
        return new(
            "Direct integration",
            space,
            new(value, error / Estimate.NormalFactor, value - error, value + error),
            null,
            change > tolerance * value
                ? $"The integration did not converge: the finest grid still changed the probability by {Wording.Rounded(change, 2)}."
                : null
        );
    }

    private static double OnGrid(StandardSpace space, int along, int points, WorkMonitor monitor)
    {
        double[] scores = Steps.Even(-Reach, Reach, points);
        double total = scores.Sum(StandardNormal.Density);
        var lines = Enumerable
            .Range(0, space.Dimensions)
            .Aggregate<int, IEnumerable<double[]>>(
                [
                    [],
                ],
                (starts, dimension) =>
                    starts.SelectMany(start =>
                        (dimension == along ? [0] : scores).Select(score => (double[])[.. start, score])
                    )
            )
            .Where(line => Vectors.Norm(line) <= Reach)
            .Chunk(LinesPerJob)
            .ToArray();
        double Weight(double[] line) =>
            line.Where((_, dimension) => dimension != along)
                .Aggregate(1.0, (product, score) => product * StandardNormal.Density(score) / total);
        return monitor
            .Map(lines.Length, null, job =>
                lines[job]
                    .Zip(FailingShares(space, along, scores, lines[job]), (line, share) =>
                        Weight(line) * share
                    )
                    .Sum()
            )
            .Sum();
    }

    private static double[] FailingShares(StandardSpace space, int along, double[] scan, double[][] lines)
    {
        double[] points = new double[lines.Length * scan.Length * space.Dimensions];
        for (int point = 0; point < lines.Length * scan.Length; point++)
        {
            lines[point / scan.Length].CopyTo(points, point * space.Dimensions);
            points[point * space.Dimensions + along] = scan[point % scan.Length];
        }

        double[] margins = space.Margins(points);
        var crossings = (
            from line in Enumerable.Range(0, lines.Length)
            from step in Enumerable.Range(0, scan.Length - 1)
            where margins[line * scan.Length + step] < 0 != margins[line * scan.Length + step + 1] < 0
            select (
                Line: line,
                From: scan[step],
                To: scan[step + 1],
                FailsBefore: margins[line * scan.Length + step] < 0
            )
        ).ToArray();
        for (int halving = 0; halving < Halvings; halving++)
        {
            double[] middles = space.Margins(
                crossings.Select(one => Vectors.Along(lines[one.Line], along, (one.From + one.To) / 2))
            );
            for (int i = 0; i < crossings.Length; i++)
            {
                ref var one = ref crossings[i];
                (one.From, one.To) =
                    middles[i] < 0 == one.FailsBefore
                        ? ((one.From + one.To) / 2, one.To)
                        : (one.From, (one.From + one.To) / 2);
            }
        }

        // From the state at the middle of the line, each crossing adds or takes away the tail beyond it. No digits are lost that way.
        double[] shares =
        [
            .. lines.Select((_, line) => margins[line * scan.Length + scan.Length / 2] < 0 ? 1.0 : 0),
        ];
        foreach (var (line, from, to, failsBefore) in crossings)
        {
            shares[line] +=
                (from + to < 0 == failsBefore ? 1 : -1) * StandardNormal.Cdf(-Math.Abs(from + to) / 2);
        }

        return shares;
    }
}
