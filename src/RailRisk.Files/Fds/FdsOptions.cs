namespace RailRisk;

/// <summary>
/// Says where people are in an FDS model. Whatever is not set is found from the input file, or asked for.
/// </summary>
public sealed record FdsOptions
{
    /// <summary>The axis along the tunnel: 'x', 'y' or 'z'.</summary>
    public char? Axis { get; init; }

    /// <summary>Where people breathe, in m above the floor. The default of 1.8 is assumed.</summary>
    public double Height { get; init; } = 1.8;

    /// <summary>The z of the floor that people walk on, in m.</summary>
    public double? Floor { get; init; }

    /// <summary>
    /// Where people walk, in m on the level axis across the tunnel. It picks the bore, and the side within
    /// it.
    /// </summary>
    public double? Across { get; init; }

    /// <summary>An option as it is written in both places, for a message that asks for it.</summary>
    internal static string Mention(string key, string property) =>
        $"{key} in a study file, or FdsOptions.{property} with FdsFile.DevicesFor";
}
