namespace RailRisk;

/// <summary>Reads study files, which are TOML with the unit in each key.</summary>
public static class StudyFile
{
    /// <summary>The newest file format that this version reads.</summary>
    internal const int Format = 1;

    private static readonly Dictionary<string, Func<TomlNode, object>> Readers = new()
    {
        ["survival"] = SurvivalReader.Study,
        ["event-tree"] = RiskOrTree,
        ["assessment"] = root => new AssessmentReader(root, "").Read(),
    };

    /// <summary>Reads a study of kind "survival".</summary>
    /// <param name="path">The file, at most 2 MB.</param>
    /// <param name="overrides">Changes to the file's values, such as "inputs.escape_distance_m=2000".</param>
    public static SurvivalStudy Survival(string path, params string[] overrides) =>
        SurvivalReader.Study(Open(path, "survival", overrides));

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
        EventTreeReader.Read(Open(path, "event-tree", overrides)).Tree;

    /// <summary>Reads a study of kind "event-tree" together with its [[consequences]].</summary>
    /// <param name="path">The file, at most 2 MB.</param>
    /// <param name="overrides">
    /// Changes to the file's values, such as "events.Detected.probability=0.9".
    /// </param>
    public static Risk Risk(string path, params string[] overrides) =>
        EventTreeReader.Read(Open(path, "event-tree", overrides)).Risk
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

    /// <summary>Of a file whose format and kind are those of an assessment.</summary>
    internal static StudyText TextOf(string path, string[] overrides)
    {
        var source = new StudyText(
            InputFile.ReadText(path, TomlReader.MostBytes),
            path,
            Path.GetDirectoryName(path) ?? "",
            overrides
        );
        RequireKind(source.Root(), "assessment");
        return source;
    }

    /// <summary>Reads TOML text as a study of whichever kind it states. The format may be left out.</summary>
    internal static object Parse(string text, string source)
    {
        TomlNode root = TomlReader.Parse(text, source);
        object study = Readers[KindOf(root, [.. Readers.Keys])](root);
        return study is AssessmentStudy assessment
            ? assessment with
            {
                Source = new StudyText(text, source, "", []),
            }
            : study;
    }

    internal static TomlNode Open(string path, string kind, IEnumerable<string> overrides)
    {
        TomlNode root = TomlReader.Read(path);
        foreach (string setting in overrides)
        {
            TomlReader.Override(root, setting);
        }

        return RequireKind(root, kind);
    }

    private static TomlNode RequireKind(TomlNode root, string kind)
    {
        // A saved file must say its format, or a later release could not tell how to read it.
        Header(root, "format", $"format = {Format}");
        string stated = KindOf(root, [.. Readers.Keys.Union([kind])]);
        return stated == kind
            ? root
            : throw root.Required("kind")
                .Error($"this file is of kind \"{stated}\", and a file of kind \"{kind}\" is needed here.");
    }

    private static object RiskOrTree(TomlNode root)
    {
        var (tree, risk, _) = EventTreeReader.Read(root);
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
