namespace RailRisk;

/// <summary>Tables and charts of event trees and fault trees.</summary>
public static class TreeViews
{
    internal const string Frequency = "Frequency (per year)";
    internal const string ReturnPeriod = "Return period (years)";

    /// <summary>
    /// The tree, with events as column heads and frequencies at the ends. Past 60 rows, the later events are
    /// folded.
    /// </summary>
    public static Figure Chart(this EventTree tree) => TreeDrawing.Of(tree);

    /// <summary>The tree as a Sankey chart, with bands as wide as their frequencies.</summary>
    public static Figure Sankey(this EventTree tree) => tree.Where(_ => true, tree.Name).Sankey();

    /// <summary>These sequences as a Sankey chart, with bands as wide as their frequencies.</summary>
    public static Figure Sankey(this SequenceGroup group)
    {
        OrderedDictionary<(string Event, string Outcome), int> nodes = new() { [("", group.Name)] = 0 };
        OrderedDictionary<(int From, int To), double> links = [];
        foreach (Sequence sequence in group.Sequences.Where(sequence => sequence.Frequency > 0))
        {
            int from = 0;
            foreach (Turn turn in sequence.Turns.Where(turn => turn.Fork.Event.Length > 0))
            {
                nodes.TryAdd((turn.Fork.Event, turn.Branch.Outcome), turn.Index, out int to);
                links[(from, to)] = links.GetValueOrDefault((from, to)) + sequence.Frequency;
                from = to;
            }
        }

        static (string, int) NodeOf((string Event, string Outcome) key, int pen) =>
            key.Event.Length == 0
                ? ("", Look.Neutral)
                : ($"{TreeDrawing.Wrap(key.Event)}:\n{key.Outcome}", pen);
        var flows = new Flows(
            Frequency,
            [.. nodes.Select(node => NodeOf(node.Key, node.Value))],
            [.. links.Select(link => (link.Key.From, link.Key.To, link.Value))]
        );
        var figure = new Figure("", "")
        {
            X = ChartAxis.Hidden,
            Y = ChartAxis.Hidden,
            Height = 440,
            LeastWidth = Math.Min(110 * (group.Tree.Events.Count + 1), 3000),
        };
        return figure.Titled(group.ToString()).Add(flows);
    }

    /// <summary>Every sequence, with its outcomes and frequency.</summary>
    public static Table ToTable(this EventTree tree) => Sequences(tree, tree.Sequences, tree.ToString());

    /// <summary>The group's sequences, with their outcomes and frequencies.</summary>
    public static Table ToTable(this SequenceGroup group) =>
        Sequences(group.Tree, group.Sequences, group.ToString());

    /// <summary>The frequency of each group.</summary>
    public static Table ToTable(this IEnumerable<SequenceGroup> groups)
    {
        SequenceGroup[] all = [.. groups];
        return Table
            .From(all)
            .Column("Group", group => group.Name)
            .Column("Sequences", group => group.Sequences.Count)
            .Column("Probability", group => group.Probability)
            .Column(Frequency, group => group.Frequency)
            .YearsColumn(ReturnPeriod, group => Period(group.Frequency))
            .Note(all is [var first, ..] ? AtMeans(first.Tree) : "")
            .Warn(all.Take(1).SelectMany(group => group.Tree.FrequencyWarnings()));
    }

    /// <summary>The most probable minimal cut sets.</summary>
    public static Table ToTable(this FaultAnalysis analysis, int most = 10) =>
        Table
            .From(analysis.CutSets(most), analysis.ToString())
            .Column("Minimal cut set", set =>
                set.Events.Count == 0 ? "no event needed" : string.Join(" and ", set.Events)
            )
            .Column("Probability", set => set.Probability)
            .Note(
                $"Minimal cut sets in all: {Wording.Rounded(analysis.CutSetCount)}. "
                    + "The fault's probability is exact, and not their sum."
            );

    /// <summary>How much each basic event matters.</summary>
    public static Table ImportanceTable(this FaultAnalysis analysis) =>
        Table
            .From(analysis.Importance)
            .Column("Basic event", one => one.Event)
            .Column("Probability", one => one.Probability)
            .Column("Birnbaum", one => one.Birnbaum)
            .Column("Criticality", one => one.Criticality)
            .Column("Diagnostic", one => one.Diagnostic)
            .Column("Achievement worth", one => one.AchievementWorth)
            .Column("Reduction worth", one => one.ReductionWorth);

    /// <summary>The probability of each top gate and sequence.</summary>
    public static Table ToTable(this OpenPsaFile file) => ResultsTable(file, file.Results());

    internal static Table ResultsTable(
        OpenPsaFile file,
        IEnumerable<(string Name, double Probability, double? Frequency)> results
    )
    {
        var table = Table
            .From(results)
            .Column("Top gate or sequence", row => row.Name)
            .Column("Probability", row => row.Probability, 6)
            .Note(file.EventTrees.Count > 0 ? "A sequence's probability is given its initiating event." : "")
            .Warn(file.CodedWarnings);
        return file.EventTrees.Any(tree => tree.HasFrequency)
            ? table.Column(Frequency, row => row.Frequency)
            : table;
    }

    internal static double? Period(double frequency) => frequency > 0 ? 1 / frequency : null;

    private static string AtMeans(EventTree tree) =>
        tree.IsUncertain
            ? "Uncertain inputs stand at their means; ToModel().Simulate() of a group gives the spread."
            : "";

    private static Table<Sequence> Sequences(EventTree tree, IEnumerable<Sequence> sequences, string title)
    {
        Table<Sequence> table = Table.From(sequences, title).Column("Sequence", sequence => sequence.Name);
        foreach (string name in tree.Events)
        {
            table = table.Column(name, sequence => sequence.Find(name));
        }

        return table
            .Column(Frequency, sequence => sequence.Frequency, 3)
            .YearsColumn(ReturnPeriod, sequence => Period(sequence.Frequency))
            .Note(AtMeans(tree))
            .Warn(tree.FrequencyWarnings());
    }
}
