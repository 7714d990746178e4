namespace RailRisk;

/// <summary>Tables and charts of one fire: its air, its smoke and its evacuation.</summary>
public static class SmokeViews
{
    private const string Minutes = "Time from ignition (min)";
    private const string Position = "Position (m)";

    /// <summary>A map of one quantity, by position and time.</summary>
    public static Figure Chart(
        this SmokeField smoke,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    ) => MapOf(smoke, quantity, smoke.From, smoke.To, smoke.Duration, shift: 0);

    /// <summary>One quantity along the tunnel at a time in s.</summary>
    public static Figure Profile(this SmokeField smoke, SmokeQuantity quantity, double time) =>
        new Figure(Position, Label(quantity))
            .Add(
                Curve.Of(
                    $"{Wording.Rounded(time / 60)} min",
                    Steps.Even(smoke.From, smoke.To, 301),
                    position => Value(smoke.At(position, time), quantity)
                )
            )
            .MarkX(smoke.FirePosition, "fire");

    /// <summary>The air's speed over time.</summary>
    public static Figure AirSpeedChart(this TunnelSmoke smoke) =>
        new Figure(Minutes, "Air speed, positive up the tunnel (m/s)")
            .Add(
                Curve.Of("Air", Steps.Even(0, smoke.Duration / 60, 241), minutes =>
                    smoke.AirSpeed(60 * minutes)
                )
            )
            .MarkY(0);

    /// <summary>The smoke as a map, with the paths of some people over it. A cross marks where one of them is overcome.</summary>
    public static Figure Chart(
        this IncidentResult result,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    )
    {
        Evacuee[] shown = Shown(result);
        double[] reached =
        [
            .. shown
                .SelectMany(person => person.Path)
                .Select(point => point.Position)
                .Append(result.Incident.Position),
        ];
        double room = 50 + 0.1 * (reached.Max() - reached.Min());
        double from = Math.Max(reached.Min() - room, 0);
        double to = Math.Min(reached.Max() + room, result.Study.Tunnel.Length);
        Curve Paths(string name, bool dies, int pen) =>
            Joined(
                name,
                shown.Where(person => person.Dies == dies),
                point => point.Position,
                point => point.Time / 60
            ) with
            {
                Pen = pen,
            };
        PathPoint[] falls = [.. shown.Where(person => person.Dies).Select(person => person.Path[^1])];
        double until = 1.05 * shown.Select(person => person.Path[^1].Time).Append(300).Max();
        return (
            MapOf(
                result.Smoke,
                quantity,
                from,
                to,
                until,
                result.Smoke.FirePosition - result.Incident.Position
            ) with
            {
                Height = 500,
            }
        )
            .Add(
                new[] { Paths("Gets out", false, 0), Paths("Is overcome", true, 1) }.Where(curve =>
                    curve.X.Length > 0
                )
            )
            .Add(
                Curve.Of(
                    "",
                    falls.Select(point => point.Position),
                    falls.Select(point => point.Time / 60)
                ) with
                {
                    Style = CurveStyle.Points,
                    Pen = 4,
                }
            )
            .Add(
                result
                    .Study.Tunnel.WaysOut()[1..^1]
                    .Where(exit => exit >= from && exit <= to)
                    .Select(exit => new Rule(
                        true,
                        exit,
                        Math.Abs(exit - result.Incident.Position) > 0.08 * (to - from) ? "exit" : ""
                    ))
            );
    }

    /// <summary>The dose of some people as they go.</summary>
    public static Figure DoseChart(this IncidentResult result)
    {
        Evacuee[] shown =
            result.Study.Fatality is DoseCriterion
                ? Shown(result)
                : throw new InvalidInputException(
                    "This study judges by the smoke front, so it has no doses. Give it a DoseCriterion."
                );
        Curve Doses(string name, bool dies) =>
            Joined(
                name,
                shown.Where(person => person.Dies == dies),
                point => point.Time / 60,
                point => point.Dose
            );
        Figure figure = new Figure(Minutes, "Fractional effective dose")
            .WithYAxis(min: 0)
            .Add(Doses("Gets out", false), Doses("Is overcome", true));
        return result.Study.Fatality is DoseCriterion { Limit: Fixed limit }
            ? figure.MarkY(limit.Value, "limit")
            : figure;
    }

    /// <summary>The expected deaths in each car.</summary>
    public static Figure CarChart(this IncidentResult result) =>
        new Figure("Car, from the front", "Expected deaths")
        {
            X = new("Car, from the front")
            {
                Ticks = [.. result.DeathsPerCar.Select((_, car) => (car + 1.0, $"{car + 1}"))],
            },
        }
            .WithYAxis(min: 0)
            .Add(
                new Bars(
                    "Deaths",
                    [.. result.DeathsPerCar.Select((_, car) => car + 1.0)],
                    [.. result.DeathsPerCar.Select(deaths => deaths.Value)]
                )
                {
                    Errors = (
                        [.. result.DeathsPerCar.Select(deaths => deaths.Lower)],
                        [.. result.DeathsPerCar.Select(deaths => deaths.Upper)]
                    ),
                }
            );

    /// <summary>Yoon's equation 6 for the last one out of each car, and the car's expected deaths.</summary>
    public static Table ToTable(this IncidentResult result)
    {
        var table = Table
            .From(
                result
                    .Evacuees.GroupBy(person => person.Car)
                    .Select(car => car.MaxBy(person => person.RequiredTime)!),
                result.ToString()
            )
            .Column("Car", last => last.Car)
            .Column("Start (s)", last => Math.Round(last.StartTime))
            .Column("Door (s)", last => Math.Round(last.DoorTime))
            .Column("Walkway (s)", last => Math.Round(last.WalkwayTime))
            .Column("Route (s)", last => Math.Round(last.RouteTime))
            .Column("Queue (s)", last => Math.Round(last.QueueTime))
            .Column("RSET (s)", last => Math.Round(last.RequiredTime));
        return (
            result.Study.Fatality is DoseCriterion
                ? table.Column("FED", last => last.Path[^1].Dose, 2)
                : table.Column("ASET (s)", last => Math.Round(last.AvailableTime!.Value))
        )
            .Column("Deaths", last => result.DeathsPerCar[last.Car - 1])
            .Note(
                $"Times are for the last one out in the first sample; deaths are over {result.Samples} samples, seed {result.Seed}. A death: {result.Study.Fatality}."
            )
            .Warn(result.Warnings);
    }

    /// <summary>From each car of up to ten, a quick, a middling and a slow person. A path ends where they are overcome.</summary>
    private static Evacuee[] Shown(IncidentResult result) =>
        [
            .. result
                .Evacuees.GroupBy(person => person.Car)
                .Where(car => car.Key % ((result.DeathsPerCar.Count + 9) / 10) == 0)
                .Select(car => car.OrderBy(person => person.RequiredTime).ToArray())
                .SelectMany(car =>
                    new[] { car[car.Length / 20], car[car.Length / 2], car[car.Length * 19 / 20] }
                )
                .Select(person =>
                    person with
                    {
                        Path =
                        [
                            .. person.Path.Take(
                                person
                                    .Path.TakeWhile(point =>
                                        !(
                                            point.Dose >= person.DoseLimit
                                            || point.Time >= person.AvailableTime
                                        )
                                    )
                                    .Count() + 1
                            ),
                        ],
                    }
                ),
        ];

    private static Curve Joined(
        string name,
        IEnumerable<Evacuee> people,
        Func<PathPoint, double> x,
        Func<PathPoint, double> y
    ) =>
        Curve.Of(
            name,
            people.SelectMany(person => person.Path.Select(x).Append(double.NaN)),
            people.SelectMany(person => person.Path.Select(y).Append(double.NaN))
        ) with
        {
            Width = 1.1,
        };

    private static Figure MapOf(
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
        return new Figure(Position, Minutes)
            .WithXAxis(min: from, max: positions[^1])
            .WithYAxis(min: 0, max: until / 60)
            .MarkX(smoke.FirePosition - shift, "fire")
            .Add(
                new Map(
                    Label(quantity),
                    positions,
                    Vectors.Times(times, 1.0 / 60),
                    [
                        .. times.Select(time =>
                            Array.ConvertAll(positions, position =>
                                Value(smoke.At(position + shift, time), quantity)
                            )
                        ),
                    ]
                )
                {
                    Pen = Look.Neutral,
                    InLegend = false,
                }
            );
    }

    private static string Label(SmokeQuantity quantity) =>
        quantity switch
        {
            SmokeQuantity.Temperature => "Temperature (°C)",
            SmokeQuantity.CarbonMonoxide => "CO (ppm)",
            SmokeQuantity.CarbonDioxide => "CO₂ (%)",
            SmokeQuantity.Oxygen => "O₂ (%)",
            SmokeQuantity.HydrogenCyanide => "HCN (ppm)",
            SmokeQuantity.Soot => "Soot (mg/m³)",
            _ => "Radiant flux (kW/m²)",
        };

    private static double Value(Conditions air, SmokeQuantity quantity) =>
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
