namespace RailRisk;

/// <summary>Sliders under a figure, and the curve that the figure shows at every combination of their positions.</summary>
/// <param name="Axes">Each slider's name, the text of its positions, and where it starts.</param>
/// <param name="Frames">The figure's first series at each combination, with the last slider changing fastest.</param>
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
                frames = Frames.Select(curve =>
                    (curve.Band is var (lower, upper) ? [lower, upper, curve.Y] : new[] { curve.Y }).Select(
                        values => Series.Short(values, 4)
                    )
                ),
            }
        );
}
