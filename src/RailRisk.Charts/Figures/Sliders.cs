namespace RailRisk;

/// <summary>
/// Sliders under a figure, and the curve that the figure shows at every combination of their positions.
/// </summary>
/// <param name="Axes">Each slider's name, the text of its positions, and where it starts.</param>
/// <param name="Frames">
/// The figure's first series at each combination, with the last slider changing fastest.
/// </param>
internal sealed record Sliders(
    IReadOnlyList<(string Name, string[] Values, int Start)> Axes,
    IReadOnlyList<Curve> Frames
)
{
    public string ToJson() =>
        System.Text.Json.JsonSerializer.Serialize(
            new
            {
                axes = Axes.Select(axis => new
                {
                    name = axis.Name,
                    values = axis.Values,
                    start = axis.Start,
                }),
                frames = Frames.Select(Traces),
            }
        );

    /// <summary>In the order in which a curve draws them. JSON has no NaN, so a gap is null.</summary>
    private static IEnumerable<IEnumerable<double?>> Traces(Curve curve)
    {
        double[][] traces = curve.Band is { } band ? [band.Lower, band.Upper, curve.Y] : [curve.Y];
        return traces.Select(values =>
            Series.Short(values, 4).Select(value => double.IsNaN(value) ? (double?)null : value)
        );
    }
}
