namespace RailRisk;

/// <summary>
/// Lays out an event tree as textbooks do: a column for each event, a row for each sequence. Across it counts
/// pixels, and down it counts rows.
/// </summary>
internal sealed class TreeDrawing
{
    private const int LetterWidth = 7;
    private const int RowHeight = 24;
    private const int MostRows = 60;

    // What a page holds with its text still legible.
    private const int RowsOnPage = 36;
    private const int WidthOnPage = 900;

    // Where the columns after the last event start, from its edge.
    private const int NameColumn = 6;
    private const int FrequencyColumn = 100;
    private const int PeriodColumn = 178;

    private readonly EventTree tree;
    private readonly Twig root;
    private readonly List<string> events;

    /// <summary>Of the columns. The first holds the initiating event.</summary>
    private readonly double[] edges;

    private readonly List<double> x = [];
    private readonly List<double> y = [];
    private readonly List<Caption> captions = [];
    private int rows;

    private TreeDrawing(EventTree tree, int mostRows, int mostEvents)
    {
        this.tree = tree;
        root = Twig.RootOf(tree);
        ILookup<string, Twig> shownByEvent = root.Unfold([.. tree.Events], mostRows, mostEvents)
            .ToLookup(twig => twig.Turn!.Fork.Event);
        events = [.. tree.Events.Where(shownByEvent.Contains)];

        int ColumnWidth(string name) =>
            shownByEvent[name].Select(twig => twig.Label).Append(Wrap(name)).Max(Width);
        int[] widths = [Math.Max(Width(Wrap(tree.Name)), 70), .. events.Select(ColumnWidth)];
        edges = [.. Enumerable.Range(0, widths.Length + 1).Select(count => (double)widths.Take(count).Sum())];
    }

    private double End => edges[^1];

    /// <summary>A wide tree leaves out the return periods, so as to fit a page.</summary>
    private bool HasPeriods => End < 590;

    public static Figure Of(EventTree tree) =>
        new TreeDrawing(tree, MostRows, tree.Events.Count).Draw() with
        {
            ForPage = () => OnPage(tree),
        };

    /// <summary>In lines of about ten letters.</summary>
    public static string Wrap(string heading)
    {
        List<string> lines = [];
        foreach (
            string word in Wording
                .Excerpt(Language.Current.Translate(heading), 40)
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (lines.Count > 0 && TableText.Width(lines[^1] + word) < 11)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return string.Join('\n', lines);
    }

    /// <summary>Folds one more event at a time, until it fits.</summary>
    public static Figure OnPage(EventTree tree)
    {
        Figure figure;
        int events = Math.Min(tree.Events.Count, 12);
        do
        {
            figure = new TreeDrawing(tree, RowsOnPage, events--).Draw();
        } while (figure.LeastWidth > WidthOnPage && events > 0);
        return figure;
    }

    private static int Width(string text) => LetterWidth * text.Split('\n').Max(TableText.Width) + 10;

    private Figure Draw()
    {
        double rootRow = Place(root, column: 0);
        captions.Add(new(2, rootRow, Wording.Rounded(tree.Frequency, 3), Anchor.BottomLeft));
        Caption[] headings = Headings();
        captions.AddRange(headings);

        double top = -1.2 - 0.7 * headings.Max(heading => heading.Text.Split('\n').Length);
        double right = End + (HasPeriods ? 275 : 170);
        var figure = new Figure("", "")
        {
            X = ChartAxis.Hidden with { Min = 0, Max = right },
            Y = ChartAxis.Hidden with { Min = rows - 0.5, Max = top },
            Height = (int)(RowHeight * (rows - top)) + 40,
            LeastWidth = (int)right + 35,
            Source = new(tree.ToString(), tree.ToTable),
        };
        return figure
            .Add(new Curve("", [.. x], [.. y]) { Width = 1.2 })
            .Add(captions.Where(caption => caption.Text.Length > 0));
    }

    private Caption[] Headings()
    {
        static Caption Heading(string text, double at) =>
            new(at, -1, text, Anchor.BottomLeft) { IsBold = true };
        return
        [
            .. events.Prepend(tree.Name).Select((name, column) => Heading(Wrap(name), edges[column] + 2)),
            Heading("Sequence", End + NameColumn),
            Heading("Frequency\na year", End + FrequencyColumn),
            Heading(HasPeriods ? "Once in\n(years)" : "", End + PeriodColumn),
        ];
    }

    /// <summary>Draws a twig from its column on, and gives its row.</summary>
    private double Place(Twig twig, int column)
    {
        var (row, end) = twig.Children.Length > 0 ? PlaceFork(twig, column) : (PlaceEnd(twig), End);
        Line(edges[column], row, end, row);
        if (twig.Turn is not null)
        {
            captions.Add(new(edges[column] + 2, row, twig.Label, Anchor.BottomLeft));
        }

        return row;
    }

    /// <summary>
    /// Draws a twig's children and the upright that joins them, and gives the middle of that.
    /// </summary>
    private (double Row, double At) PlaceFork(Twig twig, int column)
    {
        int ownColumn = events.IndexOf(twig.Next!.Event) + 1;
        int next = Math.Clamp(ownColumn, Math.Min(column + 1, events.Count), events.Count);
        double[] childRows = [.. twig.Children.Select(child => Place(child, next))];
        Line(edges[next], childRows[0], edges[next], childRows[^1]);
        return ((childRows[0] + childRows[^1]) / 2, edges[next]);
    }

    private double PlaceEnd(Twig twig)
    {
        double row = rows++;
        double frequency = twig.Paths.Sum(path => path.Sequence.Frequency);
        string name = twig.Paths is [var only]
            ? Wording.Excerpt(only.Sequence.Name, 13)
            : $"{Wording.Count(twig.Paths.Length)} folded";
        captions.Add(new(End + NameColumn, row, name, Anchor.Left));
        captions.Add(new(End + FrequencyColumn, row, Wording.Scientific(frequency), Anchor.Left));
        if (HasPeriods)
        {
            captions.Add(
                new(
                    End + PeriodColumn,
                    row,
                    frequency > 0 ? Wording.Years(1 / frequency) : "never",
                    Anchor.Left
                )
            );
        }

        return row;
    }

    private void Line(double fromX, double fromY, double toX, double toY)
    {
        x.AddRange(fromX, toX, double.NaN);
        y.AddRange(fromY, toY, double.NaN);
    }
}
