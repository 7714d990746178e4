namespace RailRisk;

/// <summary>Refuses a network that cannot be built, and names the place.</summary>
internal static class NetworkCheck
{
    private const int MostDucts = 2000;
    private const int MostStretches = 200_000;
    private const int MostEquipment = 10_000;
    private const int MostTrains = 1000;

    /// <summary>In m. Ducts meet anywhere between floor and crown, so levels agree only roughly.</summary>
    private const double LevelTolerance = 15;

    public static void RequireSound(AirNetwork network)
    {
        RequireSize(network);
        RequireDucts(network.Ducts);
        RequireNodes(network);
        RequireLevels(network);
        foreach (Equipment equipment in network.Equipment)
        {
            equipment.RequireSense();
        }

        foreach (var (index, train) in network.Trains.Index())
        {
            Clock.RequireSeries(train.Times, train.Speeds, $"Train {index + 1}", "speed");
        }
    }

    public static string Quoted(string name) => $"'{Wording.Excerpt(name)}'";

    private static void RequireSize(AirNetwork network)
    {
        Require.Between(network.Ducts.Count, 1, MostDucts, "The number of ducts");
        Require.Between(
            network.Ducts.Sum(duct => (long)duct.Stretches.Count),
            0,
            MostStretches,
            "The number of stretches"
        );
        Require.Between(network.Equipment.Count, 0, MostEquipment, "The number of fans, doors and flows");
        Require.Between(network.Trains.Count, 0, MostTrains, "The number of trains");
    }

    private static void RequireDucts(IReadOnlyList<Duct> ducts)
    {
        HashSet<string> names = [];
        foreach (Duct duct in ducts)
        {
            string name = Quoted(duct.Name);
            if (!names.Add(duct.Name))
            {
                throw new InvalidInputException($"Two ducts are named {name}. Rename one.");
            }

            double length = Require.Within(
                duct.Length,
                0.1,
                200_000,
                $"The length of the stretches of {name}",
                "m"
            );
            double start = duct.Start;
            CrossSection? before = null;
            foreach (Stretch stretch in duct.Stretches)
            {
                if (!ReferenceEquals(stretch.Section, before))
                {
                    stretch.Section.RequirePossible($"At {Wording.Rounded(start, 7)} m, {name}");
                }

                before = stretch.Section;
                start += stretch.Length;
            }

            foreach (Joint joint in duct.Joints)
            {
                Require.Within(
                    joint.Position,
                    duct.Start,
                    duct.Start + length + 1e-6,
                    $"The position of the joint {Quoted(joint.Node)} in {name}",
                    "m"
                );
            }
        }
    }

    private static void RequireNodes(AirNetwork network)
    {
        ILookup<string, Duct> ends = network
            .Ducts.SelectMany(duct => (string[])[duct.From, duct.To], (duct, node) => (duct, node))
            .ToLookup(end => end.node, end => end.duct);
        string[] portals = [.. network.Portals.Select(portal => portal.Node)];
        string[] declared =
        [
            .. portals,
            .. network.Ducts.SelectMany(duct => duct.Joints).Select(joint => joint.Node),
        ];
        HashSet<string> seen = [];
        foreach (string node in declared)
        {
            if (!seen.Add(node))
            {
                throw new InvalidInputException(
                    $"The node {Quoted(node)} is given twice among the portals and joints. Give it once."
                );
            }

            if (!ends.Contains(node))
            {
                throw new InvalidInputException(
                    $"No duct ends at the node {Quoted(node)}. "
                        + "End one there, or leave the node "
                        + $"out.{Spelling.Suggest(node, ends.Select(end => end.Key))}"
                );
            }
        }

        if (ends.FirstOrDefault(end => end.Count() == 1 && !seen.Contains(end.Key)) is { } deadEnd)
        {
            throw new InvalidInputException(
                $"The duct {Quoted(deadEnd.First().Name)} ends at {Quoted(deadEnd.Key)}, "
                    + "which leads nowhere. List that node as a portal, or join another duct to it."
            );
        }
    }

    /// <summary>
    /// Walks in from each portal. Every duct must be reached, and each way to a node must give it one level.
    /// </summary>
    private static void RequireLevels(AirNetwork network)
    {
        ILookup<string, Climb> climbs = network.Ducts.SelectMany(ClimbsOf).ToLookup(climb => climb.From);
        Dictionary<string, double> levels = [];
        foreach (Portal portal in network.Portals)
        {
            if (levels.TryAdd(portal.Node, 0))
            {
                WalkFrom(portal.Node, climbs, levels);
            }
        }

        if (network.Ducts.FirstOrDefault(duct => !levels.ContainsKey(duct.From)) is { } sealedOff)
        {
            throw new InvalidInputException(
                $"The duct {Quoted(sealedOff.Name)} has no way to the outside. "
                    + "Join it to one that has, or list one of its nodes as a portal."
            );
        }
    }

    private static void WalkFrom(
        string start,
        ILookup<string, Climb> climbs,
        Dictionary<string, double> levels
    )
    {
        Queue<string> reached = new([start]);
        while (reached.TryDequeue(out string? node))
        {
            foreach (Climb climb in climbs[node])
            {
                double level = levels[node] + climb.Rise;
                if (levels.TryAdd(climb.To, level))
                {
                    reached.Enqueue(climb.To);
                }

                double misfit = Math.Abs(level - levels[climb.To]);
                if (misfit > LevelTolerance)
                {
                    throw new InvalidInputException(
                        $"By way of {Quoted(climb.Duct)}, the node {Quoted(climb.To)} has a level "
                            + $"that is {Wording.Rounded(misfit, 3)} m off that by another way. "
                            + "Give slopes whose rises agree around the loop."
                    );
                }
            }
        }
    }

    private static IEnumerable<Climb> ClimbsOf(Duct duct)
    {
        foreach (Joint joint in duct.Joints.Append(new(duct.To, duct.Start + duct.Length)))
        {
            double rise = duct.RiseTo(joint.Position);
            yield return new(duct.Name, duct.From, joint.Node, rise);
            yield return new(duct.Name, joint.Node, duct.From, -rise);
        }
    }

    private sealed record Climb(string Duct, string From, string To, double Rise);
}
