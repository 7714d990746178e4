namespace RailRisk;

/// <summary>
/// Chains a network's ducts into tubes. Where ducts meet, the layers run on between the two widest that are
/// not steep.
/// </summary>
internal static class TubeFinder
{
    public static Tube[] Find(AirNetwork network)
    {
        HashSet<string> declared =
        [
            .. network.Portals.Select(portal => portal.Node),
            .. network.Ducts.SelectMany(duct => duct.Joints).Select(joint => joint.Node),
        ];
        End[] ends =
        [
            .. network.Ducts.SelectMany(
                (duct, index) => (End[])[new(index, duct, IsStart: true), new(index, duct, IsStart: false)]
            ),
        ];
        IGrouping<string, End>[] meetings =
        [
            .. ends.GroupBy(end => end.Node).Where(node => !declared.Contains(node.Key)),
        ];

        Dictionary<End, End> partners = Pair(ends, meetings);
        HashSet<string> forks = [.. meetings.Where(node => node.Count() > 2).Select(node => node.Key)];
        HashSet<int> taken = [];
        List<Tube> tubes = [];

        // Starts come first, so that a tube points the way of its ducts where it can.
        foreach (
            End end in ends.Where(end => !partners.ContainsKey(end)).OrderByDescending(end => end.IsStart)
        )
        {
            if (!taken.Contains(end.Index))
            {
                tubes.Add(Follow(end, partners, forks, taken));
            }
        }

        return [.. tubes];
    }

    private static Dictionary<End, End> Pair(End[] ends, IGrouping<string, End>[] meetings)
    {
        Dictionary<End, End> partners = [];
        Dictionary<End, End> farEnds = ends.ToDictionary(end => end, end => end.Other);

        // Plain joins go first: only at a fork is there a choice that keeps a tube from closing on itself.
        foreach (IGrouping<string, End> meeting in meetings.OrderBy(node => node.Count() > 2))
        {
            End[] ranked =
            [
                .. meeting
                    .OrderBy(end => end.Stretch.IsSteep)
                    .ThenByDescending(end => end.Stretch.Section.Area),
            ];
            End one = ranked[0];
            End other = ranked.Skip(1).FirstOrDefault(end => end != farEnds[one])
                ?? throw new InvalidInputException(
                    $"The ducts close a ring at the node {NetworkCheck.Quoted(meeting.Key)}. "
                        + "Let the ring begin and end at a node where another duct meets it."
                );
            partners[one] = other;
            partners[other] = one;

            End beyondOne = farEnds[one];
            End beyondOther = farEnds[other];
            farEnds[beyondOne] = beyondOther;
            farEnds[beyondOther] = beyondOne;
        }

        return partners;
    }

    private static Tube Follow(
        End first,
        Dictionary<End, End> partners,
        HashSet<string> forks,
        HashSet<int> taken
    )
    {
        List<Leg> legs = [];
        List<Joint> joints = [];
        double offset = 0;
        for (End? entry = first; entry is not null; entry = partners.GetValueOrDefault(entry.Other))
        {
            var leg = new Leg(entry.Duct, offset, entry.Duct.Length, entry.IsStart ? 1 : -1);
            if (legs.Count > 0 && forks.Contains(entry.Node))
            {
                joints.Add(new(entry.Node, offset));
            }

            joints.AddRange(
                leg.Duct.Joints.Select(joint => joint with { Position = leg.Distance(joint.Position) })
            );
            legs.Add(leg);
            taken.Add(entry.Index);
            offset += leg.Length;
        }

        return new(legs, joints);
    }

    private sealed record End(int Index, Duct Duct, bool IsStart)
    {
        public string Node => IsStart ? Duct.From : Duct.To;

        public Stretch Stretch => IsStart ? Duct.Stretches[0] : Duct.Stretches[^1];

        public End Other => this with { IsStart = !IsStart };

        public bool Equals(End? other) => other?.Index == Index && other.IsStart == IsStart;

        public override int GetHashCode() => HashCode.Combine(Index, IsStart);
    }
}
