using System.Text;

namespace RailRisk;

/// <summary>
/// The text of a study. That of an assessment can be read again with other settings, here or on another
/// machine.
/// </summary>
/// <param name="text">TOML.</param>
/// <param name="name">Where it is from, for messages.</param>
/// <param name="folder">Where its paths start.</param>
/// <param name="settings">Changes that have been made to it, such as "tunnel.length_m=6000".</param>
internal sealed class StudyText(string text, string name, string folder, string[] settings) : StudySource
{
    private static readonly string[] WholeKeys =
    [
        "cars",
        "people",
        "doors_per_car",
        "bores",
        "tracks",
        "count",
        "stop_zones",
        "pressure_levels",
    ];

    public string Text => text;

    public string Name => name;

    public string Folder => folder;

    public string[] Settings => settings;

    /// <summary>Of the file's bytes; null for text that was in no file.</summary>
    public string? Hash { get; init; }

    /// <summary>A notebook may change its folder later, so a path is kept in full.</summary>
    public string FullFolder { get; private init; } = Path.GetFullPath(folder.Length > 0 ? folder : ".");

    /// <summary>The source of a study that another process can read just as it is.</summary>
    public static StudyText Of(AssessmentStudy study) =>
        study.Source is StudyText source
        && (study with { Title = "" }).Equals(source.Read([]) with { Title = "", Smoke = study.Smoke })
            ? source
            : throw new InvalidInputException(
                "A batch reads the study from its file, and this one was made or changed in C#. "
                    + "Put the changes in the file, or give them as settings to StudyFile.Assessment."
            );

    public override AssessmentStudy Read(IEnumerable<string> more)
    {
        var source = new StudyText(text, name, folder, [.. settings, .. more])
        {
            FullFolder = FullFolder,
            Hash = Hash,
        };
        bool isWhereItWas = Path.GetFullPath(folder.Length > 0 ? folder : ".") == FullFolder;
        return new AssessmentReader(source.Root(), isWhereItWas ? folder : FullFolder).Read() with
        {
            Source = source,
        };
    }

    /// <summary>
    /// The study with more settings, and a hash of all that it was read from: its text, the settings, and any
    /// other files.
    /// </summary>
    public (AssessmentStudy Study, string Hash) ReadWithHash(string[] more)
    {
        var (study, files) = ReadWithFiles(more);
        string[] parts =
        [
            text.ReplaceLineEndings("\n"),
            .. settings,
            .. more,
            .. files.Select(file => file.Hash),
        ];
        return (study, OutputFile.Hash(Encoding.UTF8.GetBytes(string.Join('\0', parts))));
    }

    /// <summary>The study with more settings, and each other file that it was read from.</summary>
    public (AssessmentStudy Study, List<(string Path, string Hash)> Files) ReadWithFiles(string[] more)
    {
        List<(string Path, string Hash)> files = [];
        int thread = Environment.CurrentManagedThreadId;
        void Note(string path, byte[] bytes)
        {
            if (Environment.CurrentManagedThreadId == thread)
            {
                files.Add((path, OutputFile.Hash(bytes)));
            }
        }

        InputFile.Opened += Note;
        try
        {
            return (Read(more), files);
        }
        finally
        {
            InputFile.Opened -= Note;
        }
    }

    public override double? Stated(string key) => TomlReader.Find(Root(), key)?.Value as double?;

    public override bool IsWhole(string key) => WholeKeys.Contains(key.Split('.')[^1]);

    public TomlNode Root()
    {
        TomlNode root = TomlReader.Parse(text, name);
        Array.ForEach(settings, setting => TomlReader.Override(root, setting));
        return root;
    }
}
