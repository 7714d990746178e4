namespace RailRisk;

/// <summary>
/// Finds where in a sweep the risk crosses its limit, on straight lines between logarithms.
/// </summary>
internal static class LimitLine
{
    /// <summary>For each other value of a sweep of one or two inputs.</summary>
    public static IEnumerable<Rule> Rules(Sweep sweep) =>
        sweep
            .Points.Zip(sweep.Points.Skip(1), Crossing)
            .OfType<double[]>()
            .Select(at => new Rule(IsVertical: true, at[0], $"limit at {Wording.Rounded(at[0], 3)}"));

    /// <summary>
    /// Through a sweep of two inputs, square by square; null if the limit is never crossed.
    /// </summary>
    public static Curve? Through(Sweep sweep)
    {
        int rows = sweep.Variations[1].Values.Count;
        List<double[]> points = [];
        for (int first = 0; first + rows + 1 < sweep.Points.Count; first++)
        {
            SweepPoint[] corners =
            [
                .. new[] { 0, 1, rows + 1, rows, 0 }.Select(step => sweep.Points[first + step]),
            ];
            IEnumerable<double[]> crossings =
                first % rows == rows - 1 ? [] : corners.Zip(corners.Skip(1), Crossing).OfType<double[]>();
            points.AddRange(crossings.Chunk(2).SelectMany(piece => piece.Append([double.NaN, double.NaN])));
        }

        return points.Count == 0
            ? null
            : Curve.Of(
                "Where it becomes intolerable",
                points.Select(point => point[0]),
                points.Select(point => point[1])
            ) with
            {
                Width = 3.5,
                Pen = 0,
            };
    }

    /// <summary>Empty if the model has no limit.</summary>
    public static string InWords(Sweep sweep)
    {
        int over = sweep.Points.Count(point => point.OverLimit > 1);
        return (sweep.Points[0].OverLimit, over) switch
        {
            (null, _) => "",
            (_, 0) => "The risk is within its limit throughout.",
            _ when over == sweep.Points.Count => "The risk is intolerable throughout.",
            _ => $"The risk is intolerable at {over} of {sweep.Points.Count} points.",
        };
    }

    private static double[]? Crossing(SweepPoint one, SweepPoint other)
    {
        if (one.OverLimit is not { } before || other.OverLimit is not { } after || before > 1 == after > 1)
        {
            return null;
        }

        double share =
            Math.Min(before, after) > 0
                ? Math.Log(before) / Math.Log(before / after)
                : (1 - before) / (after - before);
        return
        [
            .. one.At.Zip(other.At, (from, to) =>
                Math.Min(from, to) > 0 ? from * Math.Pow(to / from, share) : double.Lerp(from, to, share)
            ),
        ];
    }
}
