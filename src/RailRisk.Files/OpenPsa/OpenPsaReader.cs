using System.Xml.Linq;
using static RailRisk.OpenPsaDefinitions;

namespace RailRisk;

/// <summary>Unfolds the event trees of an Open-PSA model, through their named branches and links.</summary>
internal sealed class OpenPsaReader
{
    private readonly OpenPsaDefinitions definitions;
    private readonly OpenPsaExpressions expressions;
    private readonly OpenPsaFaults faults;
    private readonly Dictionary<XElement, Stretch> stretches = [];
    private readonly List<XElement> open = [];

    public OpenPsaReader(string[] paths, double? missionHours)
    {
        definitions = new(paths);
        expressions = new(definitions, missionHours);
        faults = new(definitions, expressions);
    }

    public OpenPsaFile Read()
    {
        Fault[] tops = faults.TopGates();
        XElement[] initiators =
        [
            .. definitions
                .All("define-initiating-event")
                .Where(initiator => initiator.Optional("event-tree") is not null),
        ];
        (XElement At, Stretch Start)[] starts =
        [
            .. initiators.Select(initiator =>
                (initiator, Start(definitions.Find(initiator, "event-tree", "event-tree")))
            ),
        ];

        // A tree that no initiating event or link reaches stands for its own initiating event.
        XElement[] unreached =
        [
            .. definitions.All("define-event-tree").Where(tree => !stretches.ContainsKey(InitialState(tree))),
        ];
        starts = [.. starts, .. unreached.Select(tree => (tree, Start(tree)))];
        definitions
            .Roots[0]
            .Blame(() =>
                EventTree.RequireRoom(starts.Sum(start => start.Start.Sequences), "its initiating events")
            );
        if (tops.Length + starts.Length == 0)
        {
            throw definitions
                .Roots[0]
                .Error("there is no gate and no event tree. Give the file that defines them as well.");
        }

        EventTree[] trees = Array.ConvertAll(starts, start => Unfold(start.At, start.Start));
        return new(trees, tops, expressions.Warnings);
    }

    private static XElement InitialState(XElement tree) =>
        Array.FindAll(Content(tree), child => child.Tag() == "initial-state") is [var only]
            ? only
            : throw tree.Error($"the event tree '{tree.Text()}' needs one <initial-state>. Give it one.");

    private EventTree Unfold(XElement initiator, Stretch start)
    {
        List<Leaf> leaves = [];
        OrderedDictionary<Fork, bool> forks = [];
        void Follow(Stretch stretch, Turn? before)
        {
            if (stretch.Fork is not null)
            {
                forks.TryAdd(stretch.Fork, true);
            }

            if (stretch.EndState is not null)
            {
                leaves.Add(new(before, stretch.EndState));
            }
            for (int branch = 0; branch < stretch.Next.Length; branch++)
            {
                Follow(stretch.Next[branch], new(before, stretch.Fork!, branch));
            }
        }

        Follow(start, null);
        Distribution? frequency = new OpenPsaInitiators(definitions, expressions, faults).Frequency(
            initiator
        );
        var rate = new Input("Initiating frequency", frequency ?? 1, "per year");
        EventTree tree = initiator.Blame(() =>
            new EventTree(initiator.Text(), rate, exposure: 1, [.. forks.Keys], leaves)
            {
                HasFrequency = frequency is not null,
            }
        );
        initiator.Blame(() => tree.Solver);
        return tree;
    }

    private Stretch Start(XElement tree) => Whole(InitialState(tree));

    /// <summary>
    /// An initial state, a named branch or a sequence: what it collects, then where it leads.
    /// </summary>
    private Stretch Whole(XElement element)
    {
        if (stretches.TryGetValue(element, out Stretch? known))
        {
            return known;
        }

        if (open.Contains(element))
        {
            IEnumerable<XElement> cycle = open[open.IndexOf(element)..]
                .Append(element)
                .Where(step => step.Tag() != "fork");
            throw element.Error(
                $"there is a cycle: {string.Join(" -> ", cycle.Select(OwnOrTreeName))}. Break it."
            );
        }

        bool isEnd =
            element.Tag() == "define-sequence"
            && Content(element).All(child => Instructions.Contains(child.Tag()));
        Stretch stretch = Deeper(element, () => isEnd ? new(null, [], element.Text()) : Target(element));
        if (Collected(element) is { } factor)
        {
            Fork plain = element.Blame(() =>
                new Fork("", $"Factor of {OwnOrTreeName(element)}", [new("", factor)])
            );
            stretch = new(plain, [stretch]);
        }

        stretches[element] = stretch;
        return stretch;
    }

    private static string OwnOrTreeName(XElement element) =>
        element.Optional("name") ?? element.Parent!.Text();

    private Stretch Target(XElement element)
    {
        XElement target = Array.FindAll(Content(element), child => !Instructions.Contains(child.Tag()))
            is [var only]
            ? only
            : throw element.Error(
                $"<{element.Tag()}> must lead to one fork, branch or sequence. Give it one."
            );
        if (target.Tag() != "fork")
        {
            XElement definition = definitions.Find(target, target.Tag());
            return target.Tag() == "event-tree" ? Start(definition) : Whole(definition);
        }

        string name = definitions.Find(target, "functional-event", "functional-event").Text();
        XElement[] paths = Content(target);
        Branch[] branches = Array.ConvertAll(paths, path => new Branch(
            path.Text("state"),
            Collected(path) ?? 1
        ));
        Stretch[] next = Deeper(target, () => Array.ConvertAll(paths, Target));
        return target.Blame(() => new Stretch(new(name, name, branches), next));
    }

    private Chance? Collected(XElement element)
    {
        XElement[] Of(string tag) =>
            [
                .. element
                    .Elements()
                    .Where(child => child.Tag() == tag)
                    .Select(child => Only(child, tag["collect-".Length..])),
            ];
        double[] numbers = Array.ConvertAll(Of("collect-expression"), expressions.Mean);
        Fault[] conditions = Array.ConvertAll(Of("collect-formula"), faults.Formula);
        Distribution? product =
            numbers.Length == 0 ? null : new Fixed(numbers.Aggregate((soFar, number) => soFar * number));
        Fault? all = conditions switch
        {
            [] => null,
            [var only] => only,
            _ => Fault.And(conditions),
        };
        return product is null && all is null ? null : new Chance(product, all);
    }

    private T Deeper<T>(XElement element, Func<T> read)
    {
        open.Add(
            open.Count < XmlFile.MostNesting
                ? element
                : throw element.Error(
                    "forks and branches are nested deeper than the limit of "
                        + $"{XmlFile.MostNesting}. Split the tree."
                )
        );
        T result = read();
        open.RemoveAt(open.Count - 1);
        return result;
    }

    /// <summary>
    /// A fork and what follows each of its branches, or an end. It knows its size before it is unfolded.
    /// </summary>
    private sealed class Stretch(Fork? fork, Stretch[] next, string? endState = null)
    {
        public Fork? Fork => fork;

        public Stretch[] Next => next;

        public string? EndState => endState;

        public long Sequences { get; } =
            EventTree.RequireRoom(Math.Max(next.Sum(stretch => stretch.Sequences), 1), fork?.Label ?? "");

        public long Depth { get; } =
            Require.Between(
                next.Select(stretch => stretch.Depth + 1).DefaultIfEmpty().Max(),
                0,
                XmlFile.MostNesting,
                "The number of forks on one path"
            );
    }
}
