namespace RailRisk;

/// <summary>Draws one quantity of a fire's smoke as shades, by position and time.</summary>
internal static class SmokeMap
{
    public const string Minutes = "Time from ignition (min)";
    public const string MinutesFromStop = "Time from the stop (min)";
    public const string Position = "Position (m)";

    /// <param name="smoke">The smoke.</param>
    /// <param name="quantity">What to draw.</param>
    /// <param name="from">The left edge, in m.</param>
    /// <param name="to">The right edge, in m.</param>
    /// <param name="until">The top, in s.</param>
    /// <param name="shift">What to add to a position on the map to get the smoke's own, in m.</param>
    public static Figure Of(
        SmokeField smoke,
        SmokeQuantity quantity,
        double from,
        double to,
        double until,
        double shift
    )
    {
        double[] positions = Steps.Even(from, Math.Max(to, from + 1), 161);
        double[] times = Steps.Even(0, until, 101);
        double[] RowAt(double time) =>
            Array.ConvertAll(positions, position => Value(smoke.At(position + shift, time), quantity));
        var map = new Map(
            Label(quantity),
            positions,
            Vectors.Times(times, 1.0 / 60),
            [.. times.Select(RowAt)]
        )
        {
            Pen = Look.Neutral,
            InLegend = false,
        };
        return new Figure(Position, Minutes)
            .WithXAxis(min: from, max: positions[^1])
            .WithYAxis(min: 0, max: until / 60)
            .MarkX(smoke.FirePosition - shift, "fire")
            .Add(map);
    }

    public static string Label(SmokeQuantity quantity) => Wording.WithUnit(Name(quantity), Unit(quantity));

    public static string Name(SmokeQuantity quantity) =>
        quantity switch
        {
            SmokeQuantity.Temperature => "Temperature",
            SmokeQuantity.CarbonMonoxide => "CO",
            SmokeQuantity.CarbonDioxide => "CO₂",
            SmokeQuantity.Oxygen => "O₂",
            SmokeQuantity.HydrogenCyanide => "HCN",
            SmokeQuantity.Soot => "Soot",
            _ => "Radiant flux",
        };

    public static string Unit(SmokeQuantity quantity) =>
        quantity switch
        {
            SmokeQuantity.Temperature => "°C",
            SmokeQuantity.CarbonMonoxide or SmokeQuantity.HydrogenCyanide => "ppm",
            SmokeQuantity.CarbonDioxide or SmokeQuantity.Oxygen => "%",
            SmokeQuantity.Soot => "mg/m³",
            _ => "kW/m²",
        };

    public static double Value(Conditions air, SmokeQuantity quantity) =>
        quantity switch
        {
            SmokeQuantity.Temperature => air.Temperature,
            SmokeQuantity.CarbonMonoxide => air.CarbonMonoxide,
            SmokeQuantity.CarbonDioxide => air.CarbonDioxide,
            SmokeQuantity.Oxygen => air.Oxygen,
            SmokeQuantity.HydrogenCyanide => air.HydrogenCyanide,
            SmokeQuantity.Soot => air.Soot,
            _ => air.RadiantFlux,
        };
}
