namespace RailRisk;

/// <summary>Reads study files, which are TOML with the unit in each key.</summary>
public static class StudyFile
{
    /// <summary>The newest file format that this version reads.</summary>
    internal const int Format = 1;

    private static readonly Dictionary<string, Func<StudyText, object>> Readers = new()
    {
        ["survival"] = SurvivalOf,
        ["event-tree"] = RiskOrTree,
        ["assessment"] = source => source.Read([]),
    };

    /// <summary>Reads a study of kind "survival".</summary>
    /// <param name="path">The file, at most 2 MB.</param>
    /// <param name="overrides">Changes to the file's values, such as "inputs.escape_distance_m=2000".</param>
    public static SurvivalStudy Survival(string path, params string[] overrides) =>
        SurvivalOf(TextOf(path, overrides, "survival"));

    /// <summary>
    /// Reads a survival study together with the figures that its paper prints, from its [published] table.
    /// </summary>
    /// <param name="path">The file, at most 2 MB.</param>
    public static PublishedSurvival PublishedSurvival(string path) =>
        SurvivalReader.Published(Open(path, "survival", []));

    /// <summary>Reads a study of kind "event-tree".</summary>
    /// <param name="path">The file, at most 2 MB.</param>
    /// <param name="overrides">
    /// Changes to the file's values, such as "events.Detected.probability=0.9".
    /// </param>
    public static EventTree EventTree(string path, params string[] overrides) =>
        TreeOf(TextOf(path, overrides, "event-tree")).Tree;

    /// <summary>Reads a study of kind "event-tree" together with its [[consequences]].</summary>
    /// <param name="path">The file, at most 2 MB.</param>
    /// <param name="overrides">
    /// Changes to the file's values, such as "events.Detected.probability=0.9".
    /// </param>
    public static Risk Risk(string path, params string[] overrides) =>
        TreeOf(TextOf(path, overrides, "event-tree")).Risk
        ?? throw new Place(path).Error(
            "there are no [[consequences]]. Add them, or read the tree alone with StudyFile.EventTree."
        );

    /// <summary>Reads a study of kind "assessment".</summary>
    /// <param name="path">The file, at most 2 MB.</param>
    /// <param name="overrides">Changes to the file's values, such as "tunnel.length_m=6000".</param>
    public static AssessmentStudy Assessment(string path, params string[] overrides) =>
        TextOf(path, overrides).Read([]);

    /// <summary>
    /// Reads a line of tunnels: a study for what they share, and a table with a row for each.
    /// </summary>
    /// <param name="path">A study of kind "assessment".</param>
    /// <param name="tunnels">
    /// A CSV file or a workbook. Its headings are name, start_m, and dotted keys such as tunnel.length_m.
    /// </param>
    /// <param name="overrides">Changes to the study's values.</param>
    public static RailwayLine Line(string path, string tunnels, params string[] overrides) =>
        LineReader.Read(TextOf(path, overrides), tunnels);

    /// <summary>
    /// Of a file whose format is known, and which is of this kind; or of any, if that is null.
    /// </summary>
    internal static StudyText TextOf(string path, string[] overrides, string? kind = "assessment")
    {
        byte[] bytes = InputFile.ReadBytes(path, TomlReader.MostBytes);
        var source = new StudyText(
            TextDecoder.Decode(bytes, new(path)),
            path,
            Path.GetDirectoryName(path) ?? "",
            overrides
        )
        {
            Hash = OutputFile.Hash(bytes),
        };
        RequireKind(source.Root(), kind);
        return source;
    }

    /// <summary>Reads TOML text as a study of whichever kind it states. The format may be left out.</summary>
    internal static object Parse(string text, string source) => Read(new StudyText(text, source, "", []));

    internal static object Read(StudyText source) =>
        Readers[KindOf(source.Root(), [.. Readers.Keys])](source);

    internal static TomlNode Open(string path, string kind, IEnumerable<string> overrides) =>
        TextOf(path, [.. overrides], kind).Root();

    private static SurvivalStudy SurvivalOf(StudyText source) =>
        SurvivalReader.Study(source.Root()) with
        {
            Source = source,
        };

    private static (EventTree Tree, Risk? Risk) TreeOf(StudyText source)
    {
        var (tree, risk, _) = EventTreeReader.Read(source.Root());
        tree.Source = source;
        return (tree, risk);
    }

    private static void RequireKind(TomlNode root, string? kind)
    {
        // A saved file must say its format, or a later release could not tell how to read it.
        Header(root, "format", $"format = {Format}");
        string stated = KindOf(root, [.. Readers.Keys]);
        if (kind is not null && stated != kind)
        {
            throw root.Required("kind")
                .Error($"this file is of kind \"{stated}\", and a file of kind \"{kind}\" is needed here.");
        }
    }

    private static object RiskOrTree(StudyText source)
    {
        var (tree, risk) = TreeOf(source);
        return (object?)risk ?? tree;
    }

    private static string KindOf(TomlNode root, string[] kinds)
    {
        if (root.Optional("format") is { } format)
        {
            RequireKnown(format);
        }

        return Header(root, "kind", $"kind = {Wording.List(kinds.Select(TomlText.Quote), "or")}")
            .OneOf(kinds);
    }

    private static void RequireKnown(TomlNode format)
    {
        int stated = format.WholeNumber();
        if (stated > Format)
        {
            throw format.Error(
                $"format {stated} is newer than this RailRisk, which reads format {Format}. Update RailRisk."
            );
        }

        if (stated < Format)
        {
            throw format.Error($"there is no format {stated}. Write format = {Format}.");
        }
    }

    private static TomlNode Header(TomlNode root, string key, string line) =>
        root.Optional(key)
        ?? throw root.Error(
            Spelling.Nearest(key, root.Entries().Keys) is { } near
                ? $"the key {near} is not known. Did you mean '{key}'?"
                : $"{key} is missing. Write {line} at the top, above any [table]."
        );
}
