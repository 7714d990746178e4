namespace RailRisk;

/// <summary>
/// A branch of a drawn tree, and the sequences through it. With no children it is an end, or folded.
/// </summary>
internal sealed record Twig(
    Turn? Turn,
    (Sequence Sequence, Turn[] Turns)[] Paths,
    int Depth,
    double ParentProbability
)
{
    public double Probability { get; } = Paths.Sum(path => path.Sequence.Probability);

    public Fork? Next => Paths[0].Turns.ElementAtOrDefault(Depth)?.Fork;

    public Twig[] Children { get; private set; } = [];

    public string Label =>
        $"{Wording.Excerpt(Language.Current.Translate(Turn!.Branch.Outcome), 20)} "
        + $"{(Share is { } share ? Wording.Rounded(share, 3) : "")}";

    /// <summary>
    /// A fault's probability depends on the path to it, and has none on a path that never happens.
    /// </summary>
    private double? Share
    {
        get
        {
            if (!Turn!.Fork.HasConditions)
            {
                return ForkShares.AtMeans(Turn.Fork)[Turn.Index];
            }

            return ParentProbability > 0 ? Probability / ParentProbability : null;
        }
    }

    public static Twig RootOf(EventTree tree)
    {
        static Turn[] Events(Sequence sequence) =>
            Array.FindAll(sequence.Turns, turn => turn.Fork.Event.Length > 0);
        return new(
            null,
            [.. tree.Sequences.Select(sequence => (sequence, Events(sequence)))],
            Depth: 0,
            ParentProbability: 1
        );
    }

    /// <summary>
    /// Opens the tree an event at a time, while its rows fit. Gives the twigs that then show.
    /// </summary>
    public List<Twig> Unfold(List<string> events, int mostRows, int mostEvents)
    {
        List<Twig> shown = [];
        List<Twig> ends = [this];
        while (AtEarliestEvent(ends, events) is { } column)
        {
            int newRows = column.Sum(twig => twig.Next!.Branches.Length - 1);
            int eventsShown = shown
                .Select(twig => twig.Turn!.Fork.Event)
                .Append(column[0].Next!.Event)
                .Distinct()
                .Count();
            if (ends.Count + newRows > mostRows || eventsShown > mostEvents)
            {
                break;
            }

            foreach (Twig twig in column)
            {
                twig.Open();
                shown.AddRange(twig.Children);
            }

            ends = [.. ends.SelectMany(twig => twig.Children.DefaultIfEmpty(twig))];
        }

        return shown;
    }

    private static Twig[]? AtEarliestEvent(List<Twig> ends, List<string> events) =>
        ends.Where(twig => twig.Next is not null)
            .GroupBy(twig => events.IndexOf(twig.Next!.Event))
            .MinBy(same => same.Key)
            ?.ToArray();

    private void Open() =>
        Children = [
            .. Paths
                .GroupBy(path => path.Turns[Depth])
                .Select(same => new Twig(same.Key, [.. same], Depth + 1, Probability)),
        ];
}
