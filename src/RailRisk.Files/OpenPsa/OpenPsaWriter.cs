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
        var model = new XElement(
            "opsa-mef",
            trees,
            faultTree.HasElements ? faultTree : null,
            data.HasElements ? data : null
        );
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{model}\n";
    }

    private static XAttribute Name(string name) => new("name", name);

    private static XElement Float(double value) =>
        new("float", new XAttribute("value", Wording.Exact(value)));

    /// <summary>
    /// The format allows letters, digits and underscores, with single hyphens between them.
    /// </summary>
    private static string Identifier(string text)
    {
        static char Allowed(char letter) => XmlConvert.IsNCNameChar(letter) && letter != '.' ? letter : '-';
        string name = Hyphens().Replace(string.Concat(text.Select(Allowed)), "-").Trim('-');
        return name.Length > 0 && XmlConvert.IsStartNCNameChar(name[0]) ? name : $"_{name}";
    }

    /// <summary>A definition, labelled with its own name if that had to change.</summary>
    private static XElement Define(string kind, string identifier, string name, params object?[] content)
    {
        string label = string.Concat(name.Where(XmlConvert.IsXmlChar)).Trim();
        bool needsLabel = identifier != name && label.Length > 0;
        return new(
            $"define-{kind}",
            Name(identifier),
            needsLabel ? new XElement("label", label) : null,
            content
        );
    }

    [GeneratedRegex("-+")]
    private static partial Regex Hyphens();

    private string Take(string name) => taken.Take(Identifier(name));

    private IEnumerable<XElement> EventTree(EventTree tree)
    {
        // SCRAM refuses a tree that collects both numbers and formulas, so with faults the numbers become
        // basic events.
        bool asFormulas = tree.Forks.Any(fork => fork.HasConditions);
        var eventNames = new UniqueNames("_");
        var parts = new TreeParts(
            Events: new(
                tree.Events.Select(name => KeyValuePair.Create(name, eventNames.Take(Identifier(name))))
            ),
            Ends: [],
            Collected: tree.Forks.ToDictionary(
                fork => fork,
                fork => asFormulas ? Formulas(fork) : Numbers(fork)
            )
        );
        var start = new XElement(
            "initial-state",
            Continue(parts, [.. tree.Sequences.Select(sequence => (sequence.Name, sequence.Turns))], depth: 0)
        );

        string initiator = Take(tree.Name);
        string treeName = Take($"{tree.Name} tree");
        var frequency = new XElement(
            "attribute",
            Name(OpenPsaInitiators.FrequencyAttribute),
            new XAttribute("value", Wording.Exact(tree.Frequency))
        );
        IEnumerable<XElement> events = parts.Events.Select(entry =>
            Define("functional-event", entry.Value, entry.Key)
        );
        IEnumerable<XElement> ends = parts.Ends.Select(entry => Define("sequence", entry.Value, entry.Key));
        return
        [
            Define(
                "initiating-event",
                initiator,
                tree.Name,
                new XAttribute("event-tree", treeName),
                tree.HasFrequency ? new XElement("attributes", frequency) : null
            ),
            Define("event-tree", treeName, treeName, events, ends, start),
        ];
    }

    /// <summary>What follows on paths that have taken the same first turns.</summary>
    private IEnumerable<XElement?> Continue(TreeParts parts, (string End, Turn[] Turns)[] paths, int depth)
    {
        var (end, turns) = paths[0];
        if (turns.Length == depth)
        {
            if (!parts.Ends.TryGetValue(end, out string? identifier))
            {
                identifier = Take(end);
                parts.Ends[end] = identifier;
            }

            return [new("sequence", Name(identifier))];
        }

        Fork fork = turns[depth].Fork;
        if (fork.Event.Length == 0)
        {
            return [parts.Collected[fork][0], .. Continue(parts, paths, depth + 1)];
        }

        var element = new XElement("fork", new XAttribute("functional-event", parts.Events[fork.Event]));
        var states = new UniqueNames("_");
        foreach (var same in paths.GroupBy(path => path.Turns[depth]))
        {
            var state = new XAttribute("state", states.Take(Identifier(same.Key.Branch.Outcome)));
            element.Add(
                new XElement(
                    "path",
                    state,
                    parts.Collected[fork][same.Key.Index],
                    Continue(parts, [.. same], depth + 1)
                )
            );
        }

        return [element];
    }

    private static XElement?[] Numbers(Fork fork) =>
        [.. ForkShares.AtMeans(fork).Select(share => new XElement("collect-expression", Float(share)))];

    /// <summary>
    /// A branch is taken if its own basic event happens and none before it did, so each event has the
    /// probability given that.
    /// </summary>
    private XElement?[] Formulas(Fork fork)
    {
        double[] shares = ForkShares.AtMeans(fork);
        bool isChain = !fork.HasConditions && fork.Event.Length > 0;
        List<Fault> earlierNotTaken = [];
        var formulas = new XElement?[shares.Length];
        foreach (var (index, branch) in fork.Branches.Index())
        {
            List<Fault> conditions = [.. earlierNotTaken];
            bool needsEvent = isChain ? index < shares.Length - 1 : branch.Chance.Probability is not null;
            if (needsEvent)
            {
                double left = isChain ? shares[index..].Sum() : 1;
                double probability = left > 0 ? Math.Min(shares[index] / left, 1) : 0;

                // Its own name, which no basic event of the user's can have.
                Fault own = Fault.Event($"{fork.Label}: {branch.Outcome}\n{basicEvents.Count}", probability);
                conditions.Add(own);
                earlierNotTaken.AddRange(isChain ? [!own] : []);
            }

            if (branch.Chance.Condition is { } condition)
            {
                conditions.Add(condition);
            }

            formulas[index] =
                conditions.Count == 0 ? null : new("collect-formula", Formula(Fault.And(conditions)));
        }

        return formulas;
    }

    /// <summary>A reference to a fault, which is defined when it is first met.</summary>
    private XElement Reference(Fault fault)
    {
        if (fault.Logic == Logic.BasicEvent)
        {
            return new("basic-event", Name(BasicEvent(fault)));
        }

        return new(gates.GetValueOrDefault(fault) ?? Gate(fault));
    }

    private string BasicEvent(Fault fault)
    {
        double probability = fault.Probability!.AtMeans;
        if (!basicEvents.TryGetValue(fault.Name, out var known))
        {
            string name = fault.Name.Split('\n')[0];
            known = (Take(name), probability);
            basicEvents[fault.Name] = known;
            data.Add(Define("basic-event", known.Name, name, Float(probability)));
        }

        return known.Probability == probability
            ? known.Name
            : throw new InvalidInputException(
                $"The basic event '{fault.Name}' has two probabilities in these trees. "
                    + "Give it one, or save them apart."
            );
    }

    /// <summary>A gate with no causes is a house event.</summary>
    private XElement Gate(Fault fault)
    {
        string ifUnnamed = gates.Count == 0 ? "Top event" : "Gate";
        string name = fault.Name.Length > 0 ? fault.Name : ifUnnamed;
        string identifier = Take(name);
        bool isConstant = fault.Causes.Length == 0;
        gates[fault] = new(isConstant ? "house-event" : "gate", Name(identifier));
        if (isConstant)
        {
            data.Add(
                Define(
                    "house-event",
                    identifier,
                    name,
                    new XElement("constant", new XAttribute("value", fault.Logic == Logic.And))
                )
            );
        }
        else
        {
            faultTree.Add(Define("gate", identifier, name, Formula(fault)));
        }

        return gates[fault];
    }

    /// <summary>
    /// SCRAM wants two different arguments at least, and an at-least gate that is neither an and nor an or.
    /// </summary>
    private XElement Formula(Fault fault)
    {
        HashSet<string> seen = [];
        XElement Argument(Fault cause)
        {
            XElement reference = Reference(cause);
            return seen.Add(reference.Text()) ? reference : Reference(Fault.Or(cause));
        }

        XElement[] causes = [.. fault.Causes.Select(Argument)];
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

    /// <summary>
    /// One tree's identifiers of events and ends by their names, and what each fork's branches collect.
    /// </summary>
    private sealed record TreeParts(
        OrderedDictionary<string, string> Events,
        OrderedDictionary<string, string> Ends,
        Dictionary<Fork, XElement?[]> Collected
    );
}
