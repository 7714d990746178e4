namespace RailRisk;

/// <summary>Lays out an event tree as textbooks do: a column for each event, a row for each sequence.</summary>
internal sealed class TreeDrawing
{
    private const int MostRows = 60;
    private const int LetterWidth = 7;
    private const int RowHeight = 24;

    private readonly List<string> events;
    private readonly double[] edges;
    private readonly List<double> x = [];
    private readonly List<double> y = [];
    private readonly List<Caption> captions = [];
    private readonly Twig root;
    private int rows;

    private TreeDrawing(EventTree tree)
    {
        root = new(
            null,
            [
                .. tree.Sequences.Select(sequence =>
                    (sequence, Array.FindAll(sequence.Turns, turn => turn.Fork.Event.Length > 0))
                ),
            ],
            0,
            1
        );
        List<Twig> shown = Unfold([.. tree.Events]);
        events = [.. tree.Events.Intersect(shown.Select(twig => twig.Turn!.Fork.Event))];

        // A column is as wide as its longest label, in pixels. The first holds the initiating event.
        int[] widths =
        [
            Math.Max(Width(Wrap(tree.Name)), 70),
            .. events.Select(name =>
                shown
                    .Where(twig => twig.Turn!.Fork.Event == name)
                    .Select(twig => Width(twig.Label))
                    .Append(Width(Wrap(name)))
                    .Max()
            ),
        ];
        edges = [.. Enumerable.Range(0, widths.Length + 1).Select(count => (double)widths.Take(count).Sum())];
    }

    /// <summary>A wide tree leaves out the return periods, so as to fit a page.</summary>
    private bool HasPeriods => edges[^1] < 630;

    public static Figure Of(EventTree tree) => new TreeDrawing(tree).Draw(tree);

    private static int Width(string text) => LetterWidth * text.Split('\n').Max(TableText.Width) + 10;

    public static string Wrap(string heading) =>
        Wording
            .Excerpt(heading, 40)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Aggregate("", (text, word) => text.Length == 0 ? word
                : text.Split('\n')[^1].Length + word.Length < 11 ? $"{text} {word}"
                : $"{text}\n{word}");

    private Figure Draw(EventTree tree)
    {
        double row = Place(root, 0);
        double end = edges[^1];
        double right = end + (HasPeriods ? 250 : 170);
        captions.Add(new Caption(2, row, Wording.Rounded(tree.Frequency, 3), "left", "bottom"));
        (string Text, double At)[] headings =
        [
            .. events.Prepend(tree.Name).Select((name, column) => (Wrap(name), edges[column] + 2)),
            ("Sequence", end + 6),
            ("Frequency\na year", end + 100),
            (HasPeriods ? "Once in\n(years)" : "", end + 178),
        ];
        captions.AddRange(
            headings.Select(heading => new Caption(heading.At, -1, heading.Text, "left", "bottom")
            {
                IsBold = true,
            })
        );
        double top = -1.2 - 0.7 * headings.Max(heading => heading.Text.Split('\n').Length);
        return new Figure("", "")
        {
            X = ChartAxis.Hidden with { Min = 0, Max = right },
            Y = ChartAxis.Hidden with { Min = rows - 0.5, Max = top },
            Height = (int)(RowHeight * (rows - top)) + 40,
            LeastWidth = (int)right + 35,
            Source = new(tree.ToString(), tree.ToTable),
        }
            .Add(new Curve("", [.. x], [.. y]) { Width = 1.2 })
            .Add(captions.Where(caption => caption.Text.Length > 0));
    }

    /// <summary>Opens the tree an event at a time, while its rows fit.</summary>
    private List<Twig> Unfold(List<string> order)
    {
        List<Twig> shown = [];
        List<Twig> ends = [root];
        while (
            ends.Where(twig => twig.Next is not null)
                .GroupBy(twig => order.IndexOf(twig.Next!.Event))
                .MinBy(same => same.Key)
                ?.ToArray()
                is { } column
            && ends.Count + column.Sum(twig => twig.Next!.Branches.Length - 1) <= MostRows
        )
        {
            foreach (Twig twig in column)
            {
                twig.Children =
                [
                    .. twig
                        .Paths.GroupBy(path => path.Turns[twig.Depth])
                        .Select(same => new Twig(same.Key, [.. same], twig.Depth + 1, twig.Probability)),
                ];
                shown.AddRange(twig.Children);
            }

            ends = [.. ends.SelectMany(twig => twig.Children.DefaultIfEmpty(twig))];
        }

        return shown;
    }

    /// <summary>Draws a twig from its column on, and gives its row.</summary>
    private double Place(Twig twig, int column)
    {
        double row;
        double end = edges[^1];
        if (twig.Children is [var first, ..])
        {
            int next = Math.Clamp(
                events.IndexOf(first.Turn!.Fork.Event) + 1,
                Math.Min(column + 1, events.Count),
                events.Count
            );
            double[] below = [.. twig.Children.Select(child => Place(child, next))];
            row = (below[0] + below[^1]) / 2;
            end = edges[next];
            Line(end, below[0], end, below[^1]);
        }
        else
        {
            row = rows++;
            double frequency = twig.Paths.Sum(path => path.Sequence.Frequency);
            string name =
                twig.Paths.Length == 1
                    ? Wording.Excerpt(twig.Paths[0].Sequence.Name, 13)
                    : $"{Wording.Count(twig.Paths.Length)} folded";
            string period =
                !HasPeriods ? ""
                : frequency > 0 ? Wording.Rounded(1 / frequency, 3)
                : "never";
            captions.AddRange(
                new(end + 6, row, name, "left"),
                new(end + 100, row, Wording.Scientific(frequency), "left"),
                new(end + 178, row, period, "left")
            );
        }

        Line(edges[column], row, end, row);
        captions.AddRange(
            twig.Turn is null ? [] : [new Caption(edges[column] + 2, row, twig.Label, "left", "bottom")]
        );
        return row;
    }

    private void Line(double fromX, double fromY, double toX, double toY)
    {
        x.AddRange(fromX, toX, double.NaN);
        y.AddRange(fromY, toY, double.NaN);
    }

    /// <summary>A branch and the sequences through it. With no children it is an end, or folded.</summary>
    private sealed record Twig(
        Turn? Turn,
        (Sequence Sequence, Turn[] Turns)[] Paths,
        int Depth,
        double ParentProbability
    )
    {
        public double Probability { get; } = Paths.Sum(path => path.Sequence.Probability);

        public Fork? Next => Paths[0].Turns.ElementAtOrDefault(Depth)?.Fork;

        public Twig[] Children { get; set; } = [];

        /// <summary>A fault's probability depends on the path to it, and has none on a path that never happens.</summary>
        public string Label =>
            $"{Wording.Excerpt(Turn!.Branch.Outcome, 20)} {(!Turn.Fork.HasConditions ? Wording.Rounded(TreeSolver.MeanShares(Turn.Fork)[Turn.Index], 3) : ParentProbability > 0 ? Wording.Rounded(Probability / ParentProbability, 3) : "")}";
    }
}
