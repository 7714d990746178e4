namespace RailRisk;

/// <summary>Something measured or computed in the air, with the unit that RailRisk holds it in.</summary>
public enum SmokeQuantity
{
    /// <summary>In °C.</summary>
    Temperature,

    /// <summary>In ppm.</summary>
    CarbonMonoxide,

    /// <summary>In %.</summary>
    CarbonDioxide,

    /// <summary>In %.</summary>
    Oxygen,

    /// <summary>In ppm.</summary>
    HydrogenCyanide,

    /// <summary>In mg/m3.</summary>
    Soot,

    /// <summary>In kW/m2.</summary>
    RadiantFlux,
}

/// <summary>One quantity over time at one position.</summary>
/// <param name="Quantity">What it is, which fixes the unit.</param>
/// <param name="Position">In m.</param>
/// <param name="Times">Rising, in s from ignition.</param>
/// <param name="Values">At each time.</param>
public sealed record SmokeReading(
    SmokeQuantity Quantity,
    double Position,
    IReadOnlyList<double> Times,
    IReadOnlyList<double> Values
);

/// <summary>Your own results for one fire, from CFD or a test. Readings are joined by straight lines, and those at one position are averaged.</summary>
public sealed class ImportedSmoke : SmokeField
{
    private readonly Dictionary<
        SmokeQuantity,
        (double[] Positions, (double[] Times, double[] Values)[][] Series)
    > byQuantity = [];

    /// <summary>Smoke from readings, with the fire at a position in m. A quantity with no reading stays as in clean air.</summary>
    public ImportedSmoke(IReadOnlyList<SmokeReading> readings, double firePosition)
        : base(
            Require.Finite(firePosition),
            Checked(readings).Min(one => one.Position),
            readings.Max(one => one.Position),
            readings.Max(one => one.Times[^1])
        )
    {
        foreach (var same in readings.GroupBy(one => one.Quantity))
        {
            IGrouping<double, SmokeReading>[] places =
            [
                .. same.GroupBy(one => one.Position).OrderBy(place => place.Key),
            ];
            byQuantity[same.Key] = (
                [.. places.Select(place => place.Key)],
                [
                    .. places.Select(place =>
                        place.Select(one => (one.Times.ToArray(), one.Values.ToArray())).ToArray()
                    ),
                ]
            );
        }

        Times = readings.MaxBy(one => one.Times.Count)!.Times.Append(Duration).Freeze();
        Warnings = Enum.GetValues<SmokeQuantity>()
            .Except([.. byQuantity.Keys, SmokeQuantity.HydrogenCyanide, SmokeQuantity.RadiantFlux])
            .Select(Wording.Keyword)
            .ToArray()
            is { Length: > 0 } absent
            ?
            [
                $"The imported smoke has no {Wording.List(absent, "or").Replace('-', ' ')}, so clean air stands in for that.",
            ]
            : [];
    }

    /// <summary>The quantities that were read.</summary>
    public IReadOnlyCollection<SmokeQuantity> Quantities => byQuantity.Keys;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings { get; }

    private protected override IEnumerable<double> Times { get; }

    private protected override Conditions Inside(double position, double time)
    {
        double Value(SmokeQuantity quantity, double clean)
        {
            if (!byQuantity.TryGetValue(quantity, out var known))
            {
                return clean;
            }

            double Mean(int place) =>
                known.Series[place].Average(series => Sorted.Interpolate(series.Times, series.Values, time));
            int next = Math.Min(Sorted.CountBelow(known.Positions, position), known.Positions.Length - 1);
            int before = Math.Max(next - 1, 0);
            double value = Sorted.Interpolate(
                [known.Positions[before], known.Positions[next]],
                [Mean(before), Mean(next)],
                position
            );

            // A solver's rounding can leave a concentration just below 0.
            return quantity == SmokeQuantity.Temperature ? value : Math.Max(value, 0);
        }

        return new()
        {
            Temperature = Value(SmokeQuantity.Temperature, Air.UsualCelsius),
            CarbonMonoxide = Value(SmokeQuantity.CarbonMonoxide, 0),
            CarbonDioxide = Value(SmokeQuantity.CarbonDioxide, 0),
            Oxygen = Value(SmokeQuantity.Oxygen, Air.OxygenPercent),
            HydrogenCyanide = Value(SmokeQuantity.HydrogenCyanide, 0),
            Soot = Value(SmokeQuantity.Soot, 0),
            RadiantFlux = Value(SmokeQuantity.RadiantFlux, 0),
        };
    }

    private static IReadOnlyList<SmokeReading> Checked(IReadOnlyList<SmokeReading> readings)
    {
        foreach (var (quantity, position, times, values) in readings)
        {
            string name =
                $"The {Wording.Keyword(quantity).Replace('-', ' ')} at {Wording.Exact(Require.Finite(position))} m";
            (double least, double most, string unit) = quantity switch
            {
                SmokeQuantity.Temperature => (-60.0, 2500.0, "°C"),
                SmokeQuantity.Oxygen => (-0.01, 25, "%"),
                SmokeQuantity.CarbonDioxide => (-0.01, 100, "%"),
                _ => (
                    -1,
                    1e6,
                    quantity == SmokeQuantity.Soot ? "mg/m3"
                    : quantity == SmokeQuantity.RadiantFlux ? "kW/m2"
                    : "ppm"
                ),
            };
            if (
                times.Count < 2
                || times.Count != values.Count
                || times.Zip(times.Skip(1)).Any(pair => !(pair.First < pair.Second))
                || !(times[^1] > 0 && double.IsFinite(times[^1] - times[0]))
            )
            {
                throw new InvalidInputException(
                    $"{name} has {Wording.Count(times.Count, "time")} and {Wording.Count(values.Count, "value")}. Give two or more times, rising past 0 and each only once, with a value for each."
                );
            }

            Require.Within(values.Min(), least, most, name, unit);
            Require.Within(values.Max(), quantity == SmokeQuantity.Oxygen ? 1 : least, most, name, unit);
        }

        return readings.Count > 0
            ? readings
            : throw new InvalidInputException("There are no readings of smoke. Give at least one.");
    }
}
