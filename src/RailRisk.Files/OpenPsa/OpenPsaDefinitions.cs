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

    private static readonly string[] Expressions =
    [
        "float",
        "int",
        "parameter",
        "neg",
        "add",
        "sub",
        "mul",
        "div",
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
        (["opsa-mef"], ["define-fault-tree", "define-event-tree", "define-initiating-event", "model-data"]),
        (["define-fault-tree", "define-component"], ["define-gate", "define-component", .. Data]),
        (["model-data"], Data),
        (["define-gate", "collect-formula", "and", "or", "not", "xor", "nand", "nor", "atleast"], Formulas),
        (
            [
                "define-basic-event",
                "define-parameter",
                "collect-expression",
                "neg",
                "add",
                "sub",
                "mul",
                "div",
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
        Roots =
            paths.Length > 0
                ?
                [
                    .. paths
                        .DistinctBy(path => path.Length > 0 ? Path.GetFullPath(path) : path)
                        .Select(XmlFile.Read),
                ]
                : throw new InvalidInputException("No file is given. Give at least one.");
        foreach (XElement root in Roots)
        {
            Visit(
                root.Tag() == "opsa-mef"
                    ? root
                    : throw root.Error(
                        $"the top element is <{root.Tag()}>, so this is no Open-PSA file. "
                            + "Give one that starts with <opsa-mef>."
                    ),
                "",
                isPrivate: false
            );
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
        XElement? found = reference
            .Ancestors()
            .Where(IsContainer)
            .Select(container => byName.GetValueOrDefault((family, $"{PathOf(container)}.{name}")))
            .FirstOrDefault(local => local is not null)
            ?? byName.GetValueOrDefault((family, name));
        return found is null
                ? throw reference.Error(
                    $"the {kind} '{Wording.Excerpt(name)}' is not "
                        + $"defined.{Spelling.Suggest(name, byName.Keys.Where(key => key.Kind == family).Select(key => key.Name).Take(5000))} "
                        + "Define it, or give the file that does as well."
                )
            : kind == "event" || found.Tag() == $"define-{kind}" ? found
            : throw reference.Error(
                $"'{name}' is used as a {kind}, but {found.Place()} has it as <{found.Tag()}>. "
                    + "Make them agree."
            );
    }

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
            isPrivate = element.Optional("role") is { } role
                ? role == "private"
                : isPrivate || tag is "define-functional-event" or "define-branch";
            string name = element.Text();
            string family = FamilyOf(tag["define-".Length..]);
            names[element] = isPrivate ? prefix + name : name;
            foreach (string key in new[] { names[element], prefix + name }.Distinct())
            {
                _ = byName.TryAdd((family, key), element)
                    ? 0
                    : throw element.Error(
                        $"'{key}' is defined twice; the other is at "
                            + $"{byName[(family, key)].Place()}. Keep one."
                    );
            }

            prefix = IsContainer(element) ? $"{prefix}{name}." : prefix;
        }

        string[] allowed = Children.GetValueOrDefault(tag, []);
        foreach (XElement child in element.Elements())
        {
            Visit(
                allowed.Contains(child.Tag())
                || (Notes.Contains(child.Tag()) && (defines || tag == "opsa-mef"))
                    ? child
                    : throw child.Error(
                        $"<{child.Tag()}> is not supported in <{tag}>, "
                            + "and leaving it out could change the result. "
                            + $"{(allowed.Length > 0 ? $"Rewrite it with {Wording.List(allowed, "or")}." : "Remove it.")}"
                    ),
                prefix,
                isPrivate
            );
        }
    }
}
