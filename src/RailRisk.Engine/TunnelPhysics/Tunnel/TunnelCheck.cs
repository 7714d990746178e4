namespace RailRisk;

/// <summary>
/// Refuses a tunnel that cannot be built, and names the place. Each check gives the tunnel back.
/// </summary>
internal static class TunnelCheck
{
    private const int MostParts = 1000;
    private const int MostShafts = 200;

    public static Tunnel All(Tunnel tunnel) =>
        Passages(RescuePoints(JetFans(Shafts(Obstacles(Sections(Profile(tunnel)))))));

    public static Tunnel RescuePoints(Tunnel tunnel)
    {
        Require.Between(tunnel.RescuePoints.Count, 0, 20, "The number of rescue points");
        double free = 0;
        foreach (RescuePoint point in tunnel.RescuePoints.OrderBy(point => point.Position))
        {
            double end = point.Position + point.Length / 2;
            if (!(point.Position - point.Length / 2 >= free && end <= tunnel.Length))
            {
                throw new InvalidInputException(
                    $"The rescue point at {Metres(point.Position)} is {Metres(point.Length)} long, "
                        + $"and does not fit between {Metres(free)} and {Metres(tunnel.Length)}. "
                        + "Move it, or make it shorter."
                );
            }

            free = end;
        }

        return tunnel;
    }

    public static Tunnel Profile(Tunnel tunnel)
    {
        Require.Between(tunnel.Profile.Count, 0, Gradient.MostInProfile, "The number of gradients");
        if (tunnel.Profile.Count > 0 && tunnel.Slope != 0)
        {
            throw new InvalidInputException(
                $"The tunnel has both a slope, of {Wording.Exact(tunnel.Slope)} per mille, "
                    + "and a profile. Keep one."
            );
        }

        if (tunnel.Profile is [{ From: not 0 } first, ..])
        {
            throw new InvalidInputException(
                $"The profile begins at {Metres(first.From)}. Give the slope from the portal at 0 first."
            );
        }

        Gradient? before = null;
        foreach (Gradient gradient in tunnel.Profile)
        {
            if (gradient.From <= before?.From || !(gradient.From < tunnel.Length))
            {
                throw new InvalidInputException(
                    $"A gradient begins at {Metres(gradient.From)}. "
                        + "Give each after the one before it, which begins at "
                        + $"{Metres(before?.From ?? 0)}, and before the tunnel's end at "
                        + $"{Metres(tunnel.Length)}."
                );
            }

            if (!(Math.Abs(gradient.Slope) <= Gradient.Steepest))
            {
                Require.Within(
                    gradient.Slope,
                    -Gradient.Steepest,
                    Gradient.Steepest,
                    $"The slope from {Metres(gradient.From)}",
                    "per mille"
                );
            }

            before = gradient;
        }

        return tunnel;
    }

    public static Tunnel Sections(Tunnel tunnel)
    {
        Require.Between(tunnel.Sections.Count, 0, MostParts, "The number of changes of section");
        double free = 0;
        foreach (SectionChange change in tunnel.Sections.OrderBy(change => change.From))
        {
            string name = $"The section from {Metres(change.From)} to {Metres(change.To)}";
            bool isInside = change.From >= 0 && change.From < change.To && change.To <= tunnel.Length;
            if (!isInside)
            {
                throw new InvalidInputException(
                    $"{name} is no part of the tunnel. "
                        + $"Give a start before its end, both from 0 to {Metres(tunnel.Length)}."
                );
            }

            if (change.From < free)
            {
                throw new InvalidInputException(
                    $"{name} overlaps the one that ends at {Metres(free)}. Begin it there or later."
                );
            }

            Require.Within(change.Section.Area, 5, 1000, $"{name}: its area", "m2");
            Require.Within(change.Section.Height, 2, 50, $"{name}: its height", "m");
            change.Section.RequirePossible(name);
            free = change.To;
        }

        return tunnel;
    }

    public static Tunnel Obstacles(Tunnel tunnel)
    {
        Require.Between(tunnel.Obstacles.Count, 0, MostParts, "The number of local losses");
        foreach (Obstacle obstacle in tunnel.Obstacles)
        {
            string name = RequirePlace(tunnel, "local loss", obstacle.Position, bore: null);
            Require.Within(obstacle.Loss, 0, 1000, name, "velocity heads");
        }

        return tunnel;
    }

    public static Tunnel Shafts(Tunnel tunnel)
    {
        Require.Between(tunnel.Shafts.Count, 0, MostShafts, "The number of shafts");
        foreach (Shaft shaft in tunnel.Shafts)
        {
            string name = RequirePlace(tunnel, "shaft", shaft.Position, shaft.Bore);
            Require.Within(shaft.Area, 0.5, 500, $"{name}: its area", "m2");
            Require.Within(shaft.Height, 1, 3000, $"{name}: its height", "m");
        }

        return tunnel;
    }

    public static Tunnel JetFans(Tunnel tunnel)
    {
        Require.Between(tunnel.JetFans.Count, 0, MostParts, "The number of banks of jet fans");
        foreach (FanBank bank in tunnel.JetFans)
        {
            RequirePlace(tunnel, "bank of jet fans", bank.Position, bank.Bore);
        }

        return tunnel;
    }

    public static Tunnel Passages(Tunnel tunnel)
    {
        CrossPassage passage = tunnel.CrossPassages;
        if (tunnel.Bores == 1)
        {
            return passage == new CrossPassage()
                ? tunnel
                : throw new InvalidInputException(
                    "Cross-passages are described, and the tunnel has one bore. "
                        + "Give it two, or leave them out."
                );
        }

        Require.Between(tunnel.ExitCount, 0, MostParts, "The number of cross-passages");
        if (passage.DoorHeight > passage.Height || passage.DoorHeight * tunnel.ExitWidth > passage.Area)
        {
            throw new InvalidInputException(
                $"A door {Metres(tunnel.ExitWidth)} wide and {Metres(passage.DoorHeight)} high "
                    + $"does not fit a cross-passage of {Wording.Exact(passage.Area)} m2 that is "
                    + $"{Metres(passage.Height)} high. Give a larger passage."
            );
        }

        return tunnel;
    }

    /// <summary>Gives the thing's name for further messages.</summary>
    private static string RequirePlace(Tunnel tunnel, string noun, double position, Direction? bore)
    {
        string name = $"The {noun} at {Metres(position)}";
        if (!(position >= 0 && position <= tunnel.Length))
        {
            throw new InvalidInputException(
                $"{name} is outside the tunnel. Give a position from 0 to {Metres(tunnel.Length)}."
            );
        }

        if (bore is { } way && tunnel.Bores == 1)
        {
            throw new InvalidInputException(
                $"{name} is in the {Wording.Keyword(way)} bore, and the tunnel has one bore. "
                    + "Give it two, or name none."
            );
        }

        return name;
    }

    private static string Metres(double length) => $"{Wording.Exact(length)} m";
}
