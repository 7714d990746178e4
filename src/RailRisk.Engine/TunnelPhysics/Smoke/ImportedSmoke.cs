namespace RailRisk;

/// <summary>
/// Your own results for one fire, from CFD or a test. Readings are joined by straight lines, and those at one
/// position are averaged.
/// </summary>
public sealed class ImportedSmoke : SmokeField
{
    /// <summary>Those that every fire has. HCN and radiation are often not computed.</summary>
    private static readonly SmokeQuantity[] Expected =
    [
        SmokeQuantity.Temperature,
        SmokeQuantity.CarbonMonoxide,
        SmokeQuantity.CarbonDioxide,
        SmokeQuantity.Oxygen,
        SmokeQuantity.Soot,
    ];

    private readonly Dictionary<SmokeQuantity, Profile> profiles;

    /// <summary>
    /// Smoke from readings, with the fire at a position in m. A quantity with no reading stays as in clean
    /// air.
    /// </summary>
    public ImportedSmoke(IReadOnlyList<SmokeReading> readings, double firePosition)
        : this(readings, firePosition, DataOrigin.None, devices: [], warnings: []) { }

    internal ImportedSmoke(
        IReadOnlyList<SmokeReading> readings,
        double firePosition,
        DataOrigin origin,
        IEnumerable<DeviceUse> devices,
        IEnumerable<Warning> warnings
    )
        : base(
            Require.Finite(firePosition),
            from: Checked(readings).Min(reading => reading.Position),
            to: readings.Max(reading => reading.Position),
            duration: readings.Max(reading => reading.Times[^1])
        )
    {
        profiles = readings
            .GroupBy(reading => reading.Quantity)
            .ToDictionary(same => same.Key, same => new Profile(same));
        Times = readings.MaxBy(reading => reading.Times.Count)!.Times.Append(Duration).Freeze();
        Origin = origin;
        Devices = devices.Freeze();
        CodedWarnings = warnings.Concat(MissingQuantities()).Freeze();
    }

    /// <summary>The columns and rows of the file that it was read from.</summary>
    public DataOrigin Origin { get; }

    /// <summary>
    /// Every device of the FDS run that it was read from, used or not; empty for other smoke.
    /// </summary>
    public IReadOnlyList<DeviceUse> Devices { get; }

    /// <summary>The quantities that were read.</summary>
    public IReadOnlyCollection<SmokeQuantity> Quantities => profiles.Keys;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <inheritdoc/>
    public override IReadOnlyList<Warning> CodedWarnings { get; }

    private protected override IEnumerable<double> Times { get; }

    private protected override Conditions Inside(double position, double time)
    {
        double Value(SmokeQuantity quantity, double clean) =>
            profiles.TryGetValue(quantity, out Profile? profile) ? profile.At(position, time) : clean;

        // A solver's rounding can leave a concentration just below 0.
        double Amount(SmokeQuantity quantity, double clean = 0) => Math.Max(Value(quantity, clean), 0);
        return new()
        {
            Temperature = Value(SmokeQuantity.Temperature, Air.UsualCelsius),
            CarbonMonoxide = Amount(SmokeQuantity.CarbonMonoxide),
            CarbonDioxide = Amount(SmokeQuantity.CarbonDioxide),
            Oxygen = Amount(SmokeQuantity.Oxygen, Air.OxygenPercent),
            HydrogenCyanide = Amount(SmokeQuantity.HydrogenCyanide),
            Soot = Amount(SmokeQuantity.Soot),
            RadiantFlux = Amount(SmokeQuantity.RadiantFlux),
        };
    }

    private static IReadOnlyList<SmokeReading> Checked(IReadOnlyList<SmokeReading> readings)
    {
        foreach (SmokeReading reading in readings)
        {
            reading.RequirePlausible();
        }

        return readings.Count > 0
            ? readings
            : throw new InvalidInputException("There are no readings of smoke. Give at least one.");
    }

    private IEnumerable<Warning> MissingQuantities()
    {
        string[] absent = [.. Expected.Except(Quantities).Select(quantity => Wording.Words(quantity))];
        if (absent.Length > 0)
        {
            yield return new(
                WarningCode.ImportedQuantityMissing,
                $"The imported smoke has no {Wording.List(absent, "or")}, so clean air stands in for that."
            );
        }
    }

    /// <summary>One quantity over position and time.</summary>
    private sealed class Profile
    {
        private readonly double[] positions;
        private readonly History[][] historiesByPosition;

        public Profile(IEnumerable<SmokeReading> readings)
        {
            IGrouping<double, SmokeReading>[] places =
            [
                .. readings.GroupBy(reading => reading.Position).OrderBy(place => place.Key),
            ];
            positions = [.. places.Select(place => place.Key)];
            historiesByPosition = [.. places.Select(place => place.Select(History.Of).ToArray())];
        }

        public double At(double position, double time)
        {
            double MeanAt(int place) => historiesByPosition[place].Average(history => history.At(time));
            int next = Math.Min(Sorted.CountBelow(positions, position), positions.Length - 1);
            int before = Math.Max(next - 1, 0);
            return Sorted.Interpolate(
                [positions[before], positions[next]],
                [MeanAt(before), MeanAt(next)],
                position
            );
        }
    }

    private sealed record History(double[] Times, double[] Values)
    {
        public static History Of(SmokeReading reading) => new([.. reading.Times], [.. reading.Values]);

        public double At(double time) => Sorted.Interpolate(Times, Values, time);
    }
}
