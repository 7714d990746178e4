using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace RailRisk;

/// <summary>Writes trees as Open-PSA XML that SCRAM 0.16 accepts.</summary>
internal sealed partial class OpenPsaWriter
{
    private readonly UniqueNames taken = new("_");
    private readonly Dictionary<Fault, XElement> gates = [];
    private readonly Dictionary<string, (string Name, double Probability)> basicEvents = [];
    private readonly XElement faultTree = new("define-fault-tree", Name("Faults"));
    private readonly XElement data = new("model-data");

    public string Write(OpenPsaFile file)
    {
        foreach (Fault top in file.TopGates)
        {
            Reference(top.Logic == Logic.BasicEvent ? top.Named("Top event") : top);
        }

        XElement[] trees = [.. file.EventTrees.SelectMany(EventTree)];
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + $"{new XElement("opsa-mef", trees, faultTree.HasElements ? faultTree : null, data.HasElements ? data : null)}\n";
    }

    private static XAttribute Name(string name) => new("name", name);

    private static XElement Float(double value) =>
        new("float", new XAttribute("value", Wording.Exact(value)));

    /// <summary>
    /// The format allows letters, digits and underscores, with single hyphens between them.
    /// </summary>
    private static string Identifier(string text) =>
        Hyphens()
            .Replace(
                string.Concat(
                    text.Select(letter => XmlConvert.IsNCNameChar(letter) && letter != '.' ? letter : '-')
                ),
                "-"
            )
            .Trim('-')
            is var name
        && name.Length > 0
        && XmlConvert.IsStartNCNameChar(name[0])
            ? name
            : $"_{name}";

    /// <summary>A definition, labelled with its own name if that had to change.</summary>
    private static XElement Define(string kind, string identifier, string name, params object?[] content) =>
        new(
            $"define-{kind}",
            Name(identifier),
            identifier == name
            || string.Concat(name.Where(XmlConvert.IsXmlChar)).Trim() is not { Length: > 0 } label
                ? null
                : new XElement("label", label),
            content
        );

    [GeneratedRegex("-+")]
    private static partial Regex Hyphens();

    private string Take(string name) => taken.Take(Identifier(name));

    private IEnumerable<XElement> EventTree(EventTree tree)
    {
        // SCRAM refuses a tree that collects both numbers and formulas, so with faults the numbers become
        // basic events.
        bool asFormulas = tree.Forks.Any(fork => fork.HasConditions);
        var eventNames = new UniqueNames("_");
        OrderedDictionary<string, string> events = new(
            tree.Events.Select(name => KeyValuePair.Create(name, eventNames.Take(Identifier(name))))
        );
        OrderedDictionary<string, string> ends = [];
        Dictionary<Fork, XElement?[]> collected = tree.Forks.ToDictionary(
            fork => fork,
            fork =>
                asFormulas
                    ? Formulas(fork)
                    :
                    [
                        .. ForkShares
                            .AtMeans(fork)
                            .Select(share => new XElement("collect-expression", Float(share))),
                    ]
        );
        IEnumerable<XElement?> Continue((Sequence Sequence, Turn[] Turns)[] paths, int depth)
        {
            if (paths[0].Turns.Length == depth)
            {
                string end = paths[0].Sequence.Name;
                return
                [
                    new(
                        "sequence",
                        Name(ends.TryGetValue(end, out string? known) ? known : ends[end] = Take(end))
                    ),
                ];
            }

            Fork fork = paths[0].Turns[depth].Fork;
            var states = new UniqueNames("_");
            return fork.Event.Length == 0
                ? [collected[fork][0], .. Continue(paths, depth + 1)]
                :
                [
                    new(
                        "fork",
                        new XAttribute("functional-event", events[fork.Event]),
                        paths
                            .GroupBy(path => path.Turns[depth])
                            .Select(same => new XElement(
                                "path",
                                new XAttribute("state", states.Take(Identifier(same.Key.Branch.Outcome))),
                                collected[fork][same.Key.Index],
                                Continue([.. same], depth + 1)
                            ))
                    ),
                ];
        }

        var start = new XElement(
            "initial-state",
            Continue([.. tree.Sequences.Select(sequence => (sequence, sequence.Turns))], 0)
        );
        string initiator = Take(tree.Name);
        string name = Take($"{tree.Name} tree");
        return
        [
            Define(
                "initiating-event",
                initiator,
                tree.Name,
                new XAttribute("event-tree", name),
                new XElement(
                    "attributes",
                    new XElement(
                        "attribute",
                        Name(OpenPsaReader.FrequencyAttribute),
                        new XAttribute("value", Wording.Exact(tree.Frequency))
                    )
                )
            ),
            Define(
                "event-tree",
                name,
                name,
                events.Select(entry => Define("functional-event", entry.Value, entry.Key)),
                ends.Select(entry => Define("sequence", entry.Value, entry.Key)),
                start
            ),
        ];
    }

    /// <summary>
    /// A branch is taken if its own basic event happens and none before it did, so each event has the
    /// probability given that.
    /// </summary>
    private XElement?[] Formulas(Fork fork)
    {
        double[] shares = ForkShares.AtMeans(fork);
        bool isChain = !fork.HasConditions && fork.Event.Length > 0;
        List<Fault> passed = [];
        return
        [
            .. fork.Branches.Select(
                (branch, index) =>
                {
                    double left = isChain ? shares[index..].Sum() : 1;
                    bool needsEvent = isChain
                        ? index < shares.Length - 1
                        : branch.Chance.Probability is not null;

                    // Its own name, which no basic event of the user's can have.
                    Fault? own = needsEvent
                        ? Fault.Event(
                            $"{fork.Label}: {branch.Outcome}\n{basicEvents.Count}",
                            left > 0 ? Math.Min(shares[index] / left, 1) : 0
                        )
                        : null;
                    Fault[] parts = [.. passed, .. new[] { own, branch.Chance.Condition }.OfType<Fault>()];
                    passed.AddRange(isChain && own is not null ? [!own] : []);
                    return parts.Length == 0
                        ? null
                        : new XElement("collect-formula", Formula(Fault.And(parts)));
                }
            ),
        ];
    }

    private XElement Reference(Fault fault)
    {
        if (fault.Logic == Logic.BasicEvent)
        {
            if (!basicEvents.TryGetValue(fault.Name, out var known))
            {
                string name = fault.Name.Split('\n')[0];
                basicEvents[fault.Name] = known = (Take(name), fault.Probability!.Mean);
                data.Add(Define("basic-event", known.Name, name, Float(known.Probability)));
            }

            return known.Probability == fault.Probability!.Mean
                ? new("basic-event", Name(known.Name))
                : throw new InvalidInputException(
                    $"The basic event '{fault.Name}' has two probabilities in these trees. "
                        + "Give it one, or save them apart."
                );
        }

        if (!gates.TryGetValue(fault, out XElement? reference))
        {
            string name =
                fault.Name.Length > 0 ? fault.Name
                : gates.Count == 0 ? "Top event"
                : "Gate";
            string identifier = Take(name);
            gates[fault] = reference = new(
                fault.Causes.Length == 0 ? "house-event" : "gate",
                Name(identifier)
            );
            XElement content =
                fault.Causes.Length == 0
                    ? new("constant", new XAttribute("value", fault.Logic == Logic.And))
                    : Formula(fault);
            (fault.Causes.Length == 0 ? data : faultTree).Add(
                Define(reference.Tag(), identifier, name, content)
            );
        }

        return new(reference);
    }

    /// <summary>
    /// SCRAM wants two different arguments at least, and an at-least gate that is neither an and nor an or.
    /// </summary>
    private XElement Formula(Fault fault)
    {
        HashSet<string> seen = [];
        XElement[] causes =
        [
            .. fault.Causes.Select(cause =>
                Reference(cause) is var reference && seen.Add(reference.Text())
                    ? reference
                    : Reference(Fault.Or(cause))
            ),
        ];
        return fault.Logic switch
        {
            Logic.Not => new("not", causes),
            _ when causes is [var only] => only,
            Logic.Xor => new("xor", causes),
            Logic.AtLeast when fault.Least > 1 && fault.Least < causes.Length => new(
                "atleast",
                new XAttribute("min", fault.Least),
                causes
            ),
            _ => new(fault.Logic == Logic.Or || fault.Least == 1 ? "or" : "and", causes),
        };
    }
}
