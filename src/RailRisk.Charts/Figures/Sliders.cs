namespace RailRisk;

/// <summary>
/// Sliders under a figure, and the curve that the figure shows at every combination of their positions.
/// </summary>
/// <param name="Axes">Each slider's name, the text of its positions, and where it starts.</param>
/// <param name="Frames">
/// One series of the figure at each combination, with the last slider changing fastest.
/// </param>
internal sealed record Sliders(
    IReadOnlyList<(string Name, string[] Values, int Start)> Axes,
    IReadOnlyList<Curve> Frames
)
{
    /// <summary>Which series moves, from 0.</summary>
    public int Series { get; init; }

    /// <summary>A sentence for each frame; may be empty.</summary>
    public string[] Captions { get; init; } = [];

    public int StartingFrame => Axes.Aggregate(0, (frame, axis) => frame * axis.Values.Length + axis.Start);

    public Sliders Relabelled(Func<string, string> change) =>
        this with
        {
            Axes = [.. Axes.Select(axis => axis with { Name = change(axis.Name) })],
            Captions = [.. Captions.Select(change)],
        };

    /// <param name="firstTrace">The place of that series' first trace among all the figure's.</param>
    public string ToJson(int firstTrace) =>
        System.Text.Json.JsonSerializer.Serialize(
            new
            {
                axes = Axes.Select(axis => new
                {
                    name = axis.Name,
                    values = axis.Values,
                    start = axis.Start,
                }),
                frames = Frames.Select(frame => Traces(frame.AsDrawn())),
                captions = Captions,
                firstTrace,
            }
        );

    /// <summary>In the order in which a curve draws them. JSON has no NaN, so a gap is null.</summary>
    private static IEnumerable<IEnumerable<double?>> Traces(Curve curve)
    {
        double[][] traces = curve.Band is { } band ? [band.Lower, band.Upper, curve.Y] : [curve.Y];
        return traces.Select(values =>
            RailRisk.Series.Short(values, 4).Select(value => double.IsNaN(value) ? (double?)null : value)
        );
    }
}
