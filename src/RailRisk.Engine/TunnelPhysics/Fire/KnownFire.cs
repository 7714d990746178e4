namespace RailRisk;

/// <summary>
/// A design fire from a test, a rule or an accident. Each grows with the square of time and then burns on,
/// which is assumed.
/// </summary>
/// <param name="Name">As a study file gives it.</param>
/// <param name="Fire">Its heat release.</param>
/// <param name="Source">Where its peak comes from.</param>
/// <param name="Mark">How far that is checked, and what is assumed.</param>
public sealed record KnownFire(string Name, DesignFire Fire, string Source, string Mark)
{
    private const string Published = "peak published; growth assumed";
    private const string Unchecked = "peak not checked against its source; growth assumed";

    /// <summary>All of them, the smallest first.</summary>
    public static IReadOnlyList<KnownFire> All { get; } =
        new KnownFire[]
        {
            new(
                "korean-minimum",
                DesignFire.TSquared(DesignFire.Medium, 10),
                "The least for a passenger car in Korea's technical standard (notice 2017-150, article 7)",
                Published
            ),
            new(
                "carleton-intercity",
                DesignFire.TSquared(32_000.0 / (1081 * 1081), 32),
                "An intercity car, 32 MW after 1,081 s (Lee and others, doi:10.1007/s10694-015-0482-1)",
                "peak and its time published"
            ),
            new(
                "eureka-car",
                DesignFire.TSquared(DesignFire.Medium, 43),
                "The largest rail car of the EUREKA tests",
                Unchecked
            ),
            new(
                "carleton-subway",
                DesignFire.TSquared(DesignFire.Fast, 52.5),
                "A subway car, at Carleton University",
                Unchecked
            ),
            new(
                "metro-brunsberg",
                DesignFire.TSquared(DesignFire.Ultrafast, 77),
                "A commuter car with luggage (the METRO project's final report, 2012:8)",
                Published
            ),
            new(
                "eureka-lorry",
                DesignFire.TSquared(DesignFire.Ultrafast, 128),
                "A loaded lorry, in the EUREKA tests",
                Unchecked
            ),
            new(
                "channel-1996",
                DesignFire.TSquared(DesignFire.Ultrafast, 350),
                "The lorry shuttle that burnt in the Channel Tunnel in 1996",
                Unchecked
            ),
        }.Freeze();

    /// <summary>The heat release of the one with this name.</summary>
    public static DesignFire Named(string name) =>
        All.FirstOrDefault(known => known.Name == name)?.Fire
        ?? throw new InvalidInputException(
            "There is no fire "
                + $"'{Wording.Excerpt(name)}'.{Spelling.Suggest(name, All.Select(known => known.Name))} "
                + $"Give {Wording.List(All.Select(known => known.Name), "or")}."
        );
}
