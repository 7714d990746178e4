namespace RailRisk;

/// <summary>An FDS input file's devices, placed in the tunnel.</summary>
internal sealed class FdsModel
{
    private readonly FdsGeometry geometry;

    public FdsModel(string path, FdsOptions options)
    {
        Options = options;
        Require.Within(options.Height, 0, 100, "The height at which people breathe", "m");
        Require.Finite(options.Floor ?? 0, "floor");
        Require.Finite(options.Across ?? 0, "place across the tunnel");
        Input = new(path);
        geometry = new(Input);
        Probes = FdsProbe.AllIn(Input);
        Readable = Probes.FindAll(probe => probe.WhyNoReading is null && probe.Flaw is null);
        if (Readable.Count == 0)
        {
            IEnumerable<string> reasons = Probes
                .Take(3)
                .Select(probe =>
                    $" '{Wording.Excerpt(probe.Names[0])}', line {probe.Group.Place.Line}: "
                    + $"{probe.Flaw ?? probe.WhyNoReading}."
                );
            IEnumerable<string> absent = Input.AbsentFiles.Select(file =>
                $" &CATF names '{file}', which is not there."
            );
            throw Input.Place.Error(
                "no &DEVC line measures temperature, a gas, soot, "
                    + $"visibility or radiation.{string.Concat(reasons.Concat(absent))} List the "
                    + "devices yourself."
            );
        }

        Along = options.Axis is { } letter ? AxisNamed(letter) : FindAxis();
    }

    public FdsOptions Options { get; }

    public FdsInput Input { get; }

    public List<FdsProbe> Probes { get; }

    /// <summary>Those that read the air, and have a place.</summary>
    public List<FdsProbe> Readable { get; }

    /// <summary>The axis along the tunnel.</summary>
    public int Along { get; }

    /// <summary>The level axis across it.</summary>
    public int Across => Along == Box.Y ? Box.X : Box.Y;

    /// <summary>
    /// In m above the floor. In a shaft, whose axis is z, every device counts as at head height.
    /// </summary>
    public double HeightOf(Box box) =>
        Along == Box.Z ? Options.Height : box.Centre(Box.Z) - (Options.Floor ?? geometry.FloorUnder(box));

    public bool IsOutside(FdsProbe probe) => probe.Box is { } box && geometry.IsOutside(box);

    private static int AxisNamed(char letter)
    {
        int axis = "xyz".IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal);
        return axis >= 0 ? axis : throw new InvalidInputException($"The axis is '{letter}'. Give x, y or z.");
    }

    /// <summary>Whoever picks a bore has said that they lie side by side.</summary>
    private int FindAxis() =>
        geometry.FindAxis([.. Readable.Select(probe => probe.Box!)], hasBores: Options.Across is not null)
        ?? throw Input.Place.Error(
            "the devices could lie along a tunnel on y, or in bores side by side on x. "
                + "Give the axis along the tunnel, and if there are several bores choose one: "
                + $"{FdsOptions.Mention("fds_axis and fds_across_m", "Axis and Across")}."
        );
}
