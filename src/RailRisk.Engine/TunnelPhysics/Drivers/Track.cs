namespace RailRisk;

/// <summary>The faces along a train's route, by the distance from where its nose starts.</summary>
internal sealed class Track(Track.Link[] links)
{
    private const double MostBlockage = 0.8;

    private readonly double[] ends = [.. links.Select(link => link.To)];

    /// <summary>Where the route ends, in m.</summary>
    public double End => ends[^1];

    public static Track Of(Gas gas, TrainRun train, string name)
    {
        if (train.Route.Count == 0)
        {
            throw new InvalidInputException($"{name} has no route. Name the ducts that it runs through.");
        }

        List<Link> links = [];
        Duct first = gas.Mesh.Find(train.Route[0], name).Leg.Duct;
        bool goesUp = train.Direction == Direction.Up;
        string node = goesUp ? first.From : first.To;
        double distance = goesUp
            ? first.Start - train.NosePosition
            : train.NosePosition - first.Start - first.Length;
        foreach (string duct in train.Route)
        {
            var (cells, leg) = gas.Mesh.Find(duct, name);
            RequireWayOn(leg.Duct, node, train, name);
            int way = node == leg.Entry ? 1 : -1;
            links.AddRange(LinksOf(cells, leg, way, distance));
            node = way > 0 ? leg.Exit : leg.Entry;
            distance += leg.Length;
        }

        return new([.. links]);
    }

    /// <summary>The links that lie wholly or partly between two distances in m.</summary>
    public ReadOnlySpan<Link> Between(double from, double to)
    {
        int first = Sorted.CountUpTo(ends, from);
        int after = first;
        while (after < links.Length && links[after].From < to)
        {
            after++;
        }

        return links.AsSpan(first..after);
    }

    private static void RequireWayOn(Duct duct, string node, TrainRun train, string name)
    {
        string quoted = NetworkCheck.Quoted(duct.Name);
        if (node != duct.From && node != duct.To)
        {
            throw new InvalidInputException(
                $"{name} comes to the node {NetworkCheck.Quoted(node)}, "
                    + $"and the next duct of its route, {quoted}, does not end there. "
                    + "Give ducts that follow each other, and the way that it goes in the first."
            );
        }

        double narrowest = duct.Stretches.Min(stretch => stretch.Section.Area);
        Require.Within(train.Area, 0, MostBlockage * narrowest, $"{name}'s area in {quoted}", "m2");
    }

    private static IEnumerable<Link> LinksOf(TubeCells cells, Leg leg, int way, double start)
    {
        double legEnd = leg.Offset + leg.Length;
        double OnRoute(double distance)
        {
            double inLeg = Math.Clamp(distance, leg.Offset, legEnd);
            return start + (way > 0 ? inLeg - leg.Offset : legEnd - inLeg);
        }

        Link LinkOf(int face)
        {
            double one = OnRoute(cells.Centre(face));
            double other = OnRoute(cells.Centre(face + 1));
            return new(
                face,
                way,
                Math.Min(one, other),
                Math.Max(one, other),
                cells.Centre(face + 1) - cells.Centre(face)
            );
        }

        int firstFace = cells.FaceAround(leg.Offset);
        IEnumerable<Link> inOrder = Enumerable
            .Range(firstFace, cells.FaceAround(legEnd) - firstFace + 1)
            .Select(LinkOf);
        return way > 0 ? inOrder : inOrder.Reverse();
    }

    /// <param name="Face">The face.</param>
    /// <param name="Way">1 if the train goes the way of its tube, and otherwise -1.</param>
    /// <param name="From">In m along the route.</param>
    /// <param name="To">In m along the route.</param>
    /// <param name="WholeLength">From one cell's centre to the next, in m.</param>
    public readonly record struct Link(int Face, int Way, double From, double To, double WholeLength)
    {
        public double Overlap(double from, double to) => Math.Min(To, to) - Math.Max(From, from);
    }
}
