namespace RailRisk;

/// <summary>A device of an FDS run.</summary>
/// <param name="Name">Its ID, which heads its column.</param>
/// <param name="Quantity">What it measures. A visibility or an extinction counts as soot.</param>
/// <param name="Position">Along the tunnel, in m.</param>
public sealed record FdsDevice(string Name, SmokeQuantity Quantity, double Position)
{
    /// <summary>The input file that it was read from; null if it was listed by hand.</summary>
    internal FdsModel? Model { get; init; }

    internal FdsProbe? Probe { get; init; }

    /// <summary>Whether the name, the quantity and the position are the same.</summary>
    public bool Equals(FdsDevice? other) =>
        other is not null && (Name, Quantity, Position).Equals((other.Name, other.Quantity, other.Position));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Quantity, Position);
}

/// <summary>
/// Reads the output of the Fire Dynamics Simulator, versions 5 and 6. The units are taken from its first row.
/// </summary>
public static class FdsFile
{
    /// <summary>The fire in an _hrr.csv file. After its last time, its last value holds.</summary>
    public static DesignFire HeatRelease(string path)
    {
        const string Name = "HRR";
        var output = new FdsOutput(path, Name);
        Sheet sheet = output.Sheet;
        if (output.CutRows is [var cut, ..])
        {
            throw sheet
                .PlaceOf(cut)
                .Error(
                    "this row is half written, as when a run is stopped or still going. "
                        + "Remove it, or wait for the run to end."
                );
        }

        int column = sheet.Column(Name);
        if (sheet.Units[column].Length == 0 && sheet.Names[column].Length == Name.Length)
        {
            throw sheet.Place.Error(
                "HRR has no unit. Keep the row of units that FDS writes, or head the column 'HRR (kW)'."
            );
        }

        double toMegawatts = SmokeUnits.Factor(
            sheet,
            column,
            SmokeUnits.Heading(sheet, column).Unit,
            ("kW", 1e-3),
            ("MW", 1)
        );
        double[] power = output.Values(column);
        if (Array.FindIndex(power, double.IsNaN) is >= 0 and var gap)
        {
            throw sheet.Place.Error(
                $"HRR has no number at {Wording.Rounded(output.Times[gap])} s. Give one, or remove the row."
            );
        }

        // A run may start before ignition, and its rounding may dip below 0.
        int[] rows = [.. Enumerable.Range(0, power.Length).Where(row => output.Times[row] >= 0)];
        return sheet.Place.Blame(() =>
            DesignFire.Tabulated(
                rows.Select(row => output.Times[row]),
                rows.Select(row => Math.Max(power[row] * toMegawatts, 0))
            )
        );
    }

    /// <summary>
    /// The smoke in a _devc.csv file. Of devices from an input file, those at head height in one bore are
    /// used, and <see cref="ImportedSmoke.Devices"/> tells what became of each. Devices that are left at one
    /// position are averaged.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="devices">
    /// The devices to use: your own list, or that from <see cref="Devices(string)"/>.
    /// </param>
    /// <param name="firePosition">Where the fire is on the devices' axis, in m.</param>
    public static ImportedSmoke Smoke(string path, IEnumerable<FdsDevice> devices, double firePosition) =>
        new FdsImport(new(path)).Smoke([.. devices], firePosition);

    /// <summary>
    /// The devices in an FDS input file that measure smoke at a point, or as a mean over a box. The tunnel's
    /// axis is found from the meshes or the devices.
    /// </summary>
    /// <param name="path">The .fds file, at most 50 MB.</param>
    public static IReadOnlyList<FdsDevice> Devices(string path) => DevicesFor(path, new());

    /// <summary>The devices in an FDS input file that measure smoke, along a given axis.</summary>
    /// <param name="path">The .fds file, at most 50 MB.</param>
    /// <param name="axis">The one along the tunnel: 'x', 'y' or 'z'.</param>
    public static IReadOnlyList<FdsDevice> Devices(string path, char axis = 'x') =>
        DevicesFor(path, new() { Axis = axis });

    /// <summary>
    /// The devices in an FDS input file that measure smoke, for people at a given height and side.
    /// </summary>
    /// <param name="path">The .fds file, at most 50 MB.</param>
    /// <param name="options">Where people are.</param>
    public static IReadOnlyList<FdsDevice> DevicesFor(string path, FdsOptions options)
    {
        var model = new FdsModel(path, options);
        return model
            .Readable.Select(probe => new FdsDevice(
                probe.Names[0],
                probe.Measure!.Quantity,
                probe.Box!.Centre(model.Along)
            )
            {
                Model = model,
                Probe = probe,
            })
            .Freeze();
    }
}
