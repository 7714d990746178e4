namespace RailRisk;

/// <summary>A tunnel, seen from the side.</summary>
public static class TunnelViews
{
    /// <summary>The long section: profile, bores, shafts, fans and exits.</summary>
    public static Figure Chart(this Tunnel tunnel) =>
        LongSection.Of(tunnel, 0, tunnel.Length, share: 0.2).Draw([]) with
        {
            Height = 300 + 40 * tunnel.Bores,
            Source = ("Long section", () => tunnel.ToTable()),
        };

    /// <summary>What there is along the tunnel, but for its exits.</summary>
    public static Table ToTable(this Tunnel tunnel)
    {
        const int MostGradients = 50;
        var bore = new Duct("", "", "", BoreBuilder.StretchesOf(TunnelCheck.All(tunnel)));
        bool hasFewGradients = tunnel.Gradients.Count <= MostGradients;
        IEnumerable<Gradient> gradients = hasFewGradients ? tunnel.Gradients : [];
        IEnumerable<(double Position, string What)> parts =
        [
            (0, "Portal"),
            .. gradients.Select(gradient =>
                (gradient.From, $"Slope of {Wording.Rounded(gradient.Slope)} per mille from here")
            ),
            .. tunnel.Sections.Select(change =>
                (
                    change.From,
                    $"Section of {Wording.Rounded(change.Section.Area)} m², "
                        + $"up to {Wording.Rounded(change.To, 7)} m"
                )
            ),
            .. tunnel.Obstacles.Select(obstacle =>
                (obstacle.Position, $"Loss of {Wording.Rounded(obstacle.Loss)} velocity heads")
            ),
            .. tunnel.Shafts.Select(shaft => (shaft.Position, Describe(shaft))),
            .. tunnel.JetFans.Select(bank =>
                (bank.Position, Wording.Count(bank.Fans.Count, "jet fan") + InBore(bank.Bore))
            ),
            .. tunnel.RescuePoints.Select(point =>
                (
                    point.Position,
                    $"Rescue point, {Wording.Rounded(point.Length)} m long, "
                        + $"with {Wording.Count(point.Exits().Count(), "exit")} and "
                        + $"{Wording.Rounded(point.Extraction)} m³/s of extraction"
                )
            ),
            (tunnel.Length, "Portal"),
        ];
        return Table
            .From(parts.OrderBy(part => part.Position), "Along the tunnel")
            .Column("Position (m)", part => Math.Round(part.Position, 1))
            .Column("Level (m)", part => Math.Round(bore.RiseTo(part.Position), 1))
            .Column("What", part => part.What)
            .Note($"{Describe(tunnel)}.");
    }

    /// <summary>Its size, slopes and ways out, as a phrase.</summary>
    internal static string Describe(Tunnel tunnel)
    {
        double least = tunnel.Gradients.Min(gradient => gradient.Slope);
        double most = tunnel.Gradients.Max(gradient => gradient.Slope);
        string exit = tunnel.Bores > 1 ? "cross-passage" : "exit";
        string[] facts =
        [
            $"{(tunnel.Bores > 1 ? "Two bores, " : "")}{Wording.Rounded(tunnel.Length)} m long",
            $"{Wording.Rounded(tunnel.Area)} m²",
            least == most
                ? $"slope {Wording.Rounded(most)} per mille"
                : $"slopes from {Wording.Rounded(least)} to {Wording.Rounded(most)} per mille",
            $"walkway {Wording.Rounded(tunnel.WalkwayWidth)} m",
            tunnel.ExitCount == 0 ? "portals only" : Wording.Count(tunnel.ExitCount, exit),
            .. tunnel.RescuePoints.Count > 0
                ? [Wording.Count(tunnel.RescuePoints.Count, "rescue point")]
                : (string[])[],
        ];
        return string.Join(", ", facts);
    }

    private static string Describe(Shaft shaft)
    {
        string fan = shaft.Fan is { } fitted ? $"with a fan ({Wording.Keyword(fitted.Mode)})" : "open";
        return $"Shaft of {Wording.Rounded(shaft.Area)} m², {Wording.Rounded(shaft.Height)} m high, "
            + $"{fan}{InBore(shaft.Bore)}";
    }

    private static string InBore(Direction? bore) =>
        bore is { } way ? $", in the {Wording.Keyword(way)} bore" : "";
}
