namespace RailRisk;

/// <summary>
/// The groups of an FDS input file that bear on its devices, with those of the files that it joins by
/// &amp;CATF.
/// </summary>
internal sealed class FdsInput
{
    private const int MostBytes = 50 * InputFile.Megabyte;
    private const int MostFiles = 1000;

    // FDS's own defaults, from its User's Guide.
    public const double UsualAmbient = 20;
    public const double UsualVisibilityFactor = 3;
    public const double UsualVisibilityCap = 30;

    private static readonly HashSet<string> Wanted = CellText.Words(
        "CATF|DEVC|PROP|MISC|REAC|MESH|MULT|OBST"
    );

    private readonly List<Namelist> groups = [];
    private readonly HashSet<string> opened = [];

    public FdsInput(string path)
    {
        Place = new(path);
        Read(path);
        Groups = groups.ToLookup(group => group.Group);
        AmbientTemperature = Setting("TMPA") ?? UsualAmbient;
        VisibilityFactor = Setting("VISIBILITY_FACTOR") ?? UsualVisibilityFactor;
        VisibilityCap = Setting("MAXIMUM_VISIBILITY") ?? UsualVisibilityCap;
    }

    public Place Place { get; }

    public ILookup<string, Namelist> Groups { get; }

    /// <summary>Files named by &amp;CATF that are not there.</summary>
    public List<string> AbsentFiles { get; } = [];

    /// <summary>In °C.</summary>
    public double AmbientTemperature { get; }

    /// <summary>Visibility times extinction.</summary>
    public double VisibilityFactor { get; }

    /// <summary>What FDS writes for clean air, in m.</summary>
    public double VisibilityCap { get; }

    /// <summary>The groups of one kind by their IDs.</summary>
    public ILookup<string?, Namelist> ById(string group) => Groups[group].ToLookup(one => one.Text("ID"));

    /// <summary>FDS 5 keeps the settings of visibility on &amp;REAC.</summary>
    private double? Setting(string key)
    {
        if (
            Groups["REAC"].Concat(Groups["MISC"]).LastOrDefault(group => group.Text(key) is not null)
            is not { } stated
        )
        {
            return null;
        }

        return stated.Number(key)
            ?? throw stated.Place.Error($"{key} is '{Wording.Excerpt(stated.Text(key)!)}'. Give a number.");
    }

    /// <summary>
    /// FDS puts the joined files before the rest of the main one, which sets the order of the columns.
    /// </summary>
    private void Read(string path)
    {
        string text = InputFile.ReadText(path, MostBytes).ReplaceLineEndings("\n");
        opened.Add(Path.GetFullPath(path));
        Namelist[] own = [.. new NamelistReader(text, new(path)).Groups(Wanted)];
        foreach (Namelist join in own.Where(group => group.Group == "CATF"))
        {
            foreach (string name in join.Texts("OTHER_FILES"))
            {
                Join(name, Path.GetDirectoryName(path) ?? "", join.Place);
            }
        }

        groups.AddRange(own);
    }

    private void Join(string name, string folder, Place place)
    {
        string path = Path.Combine(folder, name.Replace('\\', '/'));
        if (!File.Exists(path))
        {
            AbsentFiles.Add(name);
            return;
        }

        if (opened.Count >= MostFiles)
        {
            throw place.Error(
                $"&CATF joins more than the limit of {Wording.Count(MostFiles)} files. "
                    + "Use the one file that FDS made of them, whose name ends in _cat.fds."
            );
        }

        if (!opened.Contains(Path.GetFullPath(path)))
        {
            Read(path);
        }
    }
}
