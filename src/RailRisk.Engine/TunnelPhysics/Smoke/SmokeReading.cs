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
)
{
    /// <summary>
    /// Refuses times that do not rise, and values that no fire gives, which usually mean a wrong unit.
    /// </summary>
    internal void RequirePlausible()
    {
        string name =
            $"The {Wording.Words(Quantity)} at {Wording.Exact(Require.Finite(Position, "position"))} m";
        bool hasPairs = Times.Count >= 2 && Times.Count == Values.Count;
        if (!hasPairs || !Sorted.Rises(Times) || Times[^1] <= 0 || !double.IsFinite(Times[^1] - Times[0]))
        {
            throw new InvalidInputException(
                $"{name} has {Wording.Count(Times.Count, "time")} and "
                    + $"{Wording.Count(Values.Count, "value")}. "
                    + "Give two or more times, rising past 0 and each only once, with a value for each."
            );
        }

        // A solver's rounding can leave a concentration just below 0.
        (double least, double most, string unit) = Quantity switch
        {
            SmokeQuantity.Temperature => (-60, 2500, "°C"),
            SmokeQuantity.Oxygen => (-0.01, 25, "%"),
            SmokeQuantity.CarbonDioxide => (-0.01, 100, "%"),
            SmokeQuantity.Soot => (-1, 1e6, "mg/m3"),
            SmokeQuantity.RadiantFlux => (-1, 1e6, "kW/m2"),
            _ => (-1.0, 1e6, "ppm"),
        };
        Require.Within(Values.Min(), least, most, name, unit);

        // Oxygen that never reaches 1 % was given as a fraction.
        Require.Within(Values.Max(), Quantity == SmokeQuantity.Oxygen ? 1 : least, most, name, unit);
    }
}
