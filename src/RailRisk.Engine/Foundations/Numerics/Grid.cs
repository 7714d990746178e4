namespace RailRisk;

internal static class Grid
{
    /// <summary>Every combination of one value from each axis, with the last axis changing fastest.</summary>
    public static IEnumerable<double[]> Points(IReadOnlyList<double>[] axes)
    {
        IEnumerable<double[]> points =
        [
            [],
        ];
        foreach (IReadOnlyList<double> axis in axes)
        {
            points = points.SelectMany(start => axis.Select(value => (double[])[.. start, value]));
        }

        return points;
    }
}
