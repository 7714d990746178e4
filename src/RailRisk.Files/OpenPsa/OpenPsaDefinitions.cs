using System.Xml.Linq;

namespace RailRisk;

/// <summary>
/// The elements of an Open-PSA model, checked against the part of the format that is supported, and found by
/// name.
/// </summary>
internal sealed class OpenPsaDefinitions
{
    public static readonly string[] Formulas =
    [
        "and",
        "or",
        "not",
        "xor",
        "nand",
        "nor",
        "atleast",
        "gate",
        "basic-event",
        "house-event",
        "event",
        "constant",
    ];
    public static readonly string[] Instructions = ["collect-expression", "collect-formula"];

    private static readonly string[] Functions =
    [
        .. OpenPsaFunctions.ByTag.Keys,
        .. OpenPsaFunctions.Deviates,
    ];
    private static readonly string[] Expressions =
    [
        "float",
        "int",
        "parameter",
        "system-mission-time",
        .. Functions,
    ];
    private static readonly string[] Data = ["define-basic-event", "define-house-event", "define-parameter"];
    private static readonly string[] Branching = [.. Instructions, "fork", "sequence", "branch"];
    private static readonly string[] Notes = ["label", "attributes"];

    /// <summary>What each element may hold. One that is not listed holds nothing.</summary>
    private static readonly Dictionary<string, string[]> Children = new (
        string[] Parents,
        string[] Children
    )[]
    {
        (
            ["opsa-mef"],
            [
                "define-fault-tree",
                "define-event-tree",
                "define-initiating-event",
                "define-CCF-group",
                "model-data",
            ]
        ),
        (["define-initiating-event"], ["basic-event", "gate", .. Expressions]),
        (["define-CCF-group"], ["members", "distribution", "factors", "factor"]),
        (["members"], ["basic-event"]),
        (["factors"], ["factor"]),
        (["histogram"], ["bin", .. Expressions]),
        (
            ["define-fault-tree", "define-component"],
            ["define-gate", "define-component", "define-CCF-group", .. Data]
        ),
        (["model-data"], Data),
        (["define-gate", "collect-formula", "and", "or", "not", "xor", "nand", "nor", "atleast"], Formulas),
        (
            [
                "define-basic-event",
                "define-parameter",
                "collect-expression",
                "distribution",
                "factor",
                "bin",
                .. Functions.Except(["histogram"]),
            ],
            Expressions
        ),
        (["define-house-event"], ["constant"]),
        (
            ["define-event-tree"],
            ["define-functional-event", "define-sequence", "define-branch", "initial-state"]
        ),
        (["define-sequence"], [.. Instructions, "event-tree"]),
        (["define-branch", "initial-state", "path"], Branching),
        (["fork"], ["path"]),
        (["attributes"], ["attribute"]),
    }
        .SelectMany(rule => rule.Parents.Select(parent => KeyValuePair.Create(parent, rule.Children)))
        .ToDictionary();

    private readonly Dictionary<(string Kind, string Name), XElement> byName = [];
    private readonly Dictionary<XElement, string> names = [];

    public OpenPsaDefinitions(string[] paths)
    {
        if (paths.Length == 0)
        {
            throw new InvalidInputException("No file is given. Give at least one.");
        }

        Roots = OpenPsaIncludes.Read(paths);
        foreach (XElement root in Roots)
        {
            if (root.Tag() != "opsa-mef")
            {
                throw root.Error(
                    $"the top element is <{root.Tag()}>, so this is no Open-PSA file. "
                        + "Give one that starts with <opsa-mef>."
                );
            }

            Visit(root, prefix: "", isPrivate: false);
        }
    }

    public XElement[] Roots { get; }

    /// <summary>The children that carry meaning, without labels and attributes.</summary>
    public static XElement[] Content(XElement element) =>
        [.. element.Elements().Where(child => !Notes.Contains(child.Tag()))];

    public static XElement Only(XElement element, string wanted) =>
        Content(element) is [var only]
            ? only
            : throw element.Error(
                $"<{element.Tag()}> {element.Optional("name")} holds "
                    + $"{Wording.Count(Content(element).Length, "element")}. Give it one {wanted}."
            );

    public IEnumerable<XElement> All(string tag) => names.Keys.Where(element => element.Tag() == tag);

    /// <summary>A private definition goes by its whole path.</summary>
    public string NameOf(XElement definition) => names[definition];

    /// <summary>
    /// The definition that an element refers to: in its own container if there is one, or else public.
    /// </summary>
    public XElement Find(XElement reference, string kind, string attribute = "name")
    {
        string name = reference.Text(attribute);
        string family = FamilyOf(kind);
        IEnumerable<string> nearestFirst = reference
            .Ancestors()
            .Where(IsContainer)
            .Select(container => $"{PathOf(container)}.{name}")
            .Append(name);
        XElement? found = nearestFirst
            .Select(key => byName.GetValueOrDefault((family, key)))
            .OfType<XElement>()
            .FirstOrDefault();
        if (found is null)
        {
            IEnumerable<string> known = byName
                .Keys.Where(key => key.Kind == family)
                .Select(key => key.Name)
                .Take(5000);
            throw reference.Error(
                $"the {kind} '{Wording.Excerpt(name)}' is not "
                    + $"defined.{Spelling.Suggest(name, known)} Define it, "
                    + "or give the file that does as well."
            );
        }

        if (kind != "event" && KindOf(found) != kind)
        {
            throw reference.Error(
                $"'{name}' is used as a {kind}, but {found.Place()} has it as <{found.Tag()}>. "
                    + "Make them agree."
            );
        }

        return found;
    }

    /// <summary>A member of a common-cause group is defined by its being listed.</summary>
    private static string KindOf(XElement definition) =>
        definition.Tag().Replace("define-", "", StringComparison.Ordinal);

    private static string FamilyOf(string kind) =>
        kind is "gate" or "basic-event" or "house-event" ? "event" : kind;

    private static bool IsContainer(XElement element) =>
        element.Tag() is "define-fault-tree" or "define-component" or "define-event-tree";

    private static string PathOf(XElement container) =>
        string.Join('.', container.AncestorsAndSelf().Where(IsContainer).Reverse().Select(one => one.Text()));

    private void Visit(XElement element, string prefix, bool isPrivate)
    {
        string tag = element.Tag();
        bool defines = tag.StartsWith("define-", StringComparison.Ordinal);
        if (defines)
        {
            // Functional events and branches belong to their own tree.
            bool isPrivateUnlessSaid = isPrivate || tag is "define-functional-event" or "define-branch";
            isPrivate = element.Optional("role") is { } role ? role == "private" : isPrivateUnlessSaid;
            Register(element, prefix, isPrivate);
            prefix = IsContainer(element) ? $"{prefix}{element.Text()}." : prefix;
        }

        if (element.Parent?.Tag() == "members")
        {
            Register(element, prefix, isPrivate);
        }

        string[] allowed = Children.GetValueOrDefault(tag, []);
        bool takesNotes = defines || tag == "opsa-mef";
        foreach (XElement child in element.Elements())
        {
            if (!allowed.Contains(child.Tag()) && !(takesNotes && Notes.Contains(child.Tag())))
            {
                string cure =
                    allowed.Length > 0 ? $"Rewrite it with {Wording.List(allowed, "or")}." : "Remove it.";
                throw child.Error(
                    $"<{child.Tag()}> is not supported in <{tag}>, "
                        + $"and leaving it out could change the result. {cure}"
                );
            }

            Visit(child, prefix, isPrivate);
        }
    }

    /// <summary>
    /// Every definition can be found by its whole path, and a public one by its bare name too.
    /// </summary>
    private void Register(XElement definition, string prefix, bool isPrivate)
    {
        string family = FamilyOf(KindOf(definition));
        string path = prefix + definition.Text();
        names[definition] = isPrivate ? path : definition.Text();
        foreach (string key in new[] { names[definition], path }.Distinct())
        {
            if (!byName.TryAdd((family, key), definition))
            {
                throw definition.Error(
                    $"'{key}' is defined twice; the other is at {byName[(family, key)].Place()}. Keep one."
                );
            }
        }
    }
}
