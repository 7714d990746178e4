namespace RailRisk;

/// <summary>Tables and charts of one fire: its air, its smoke and its evacuation.</summary>
public static class SmokeViews
{
    private const string Minutes = SmokeMap.Minutes;

    /// <summary>A map of one quantity, by position and time.</summary>
    public static Figure Chart(
        this SmokeField smoke,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    ) => SmokeMap.Of(smoke, quantity, smoke.From, smoke.To, smoke.Duration, shift: 0);

    /// <summary>One quantity along the tunnel at a time in s.</summary>
    public static Figure Profile(this SmokeField smoke, SmokeQuantity quantity, double time)
    {
        double[] positions = Steps.Even(smoke.From, smoke.To, 301);
        Curve profile = Curve.Of($"{Wording.Rounded(time / 60)} min", positions, position =>
            SmokeMap.Value(smoke.At(position, time), quantity)
        );
        return new Figure(SmokeMap.Position, SmokeMap.Label(quantity))
            .Add(profile)
            .MarkX(smoke.FirePosition, "fire");
    }

    /// <summary>The air's speed over time.</summary>
    public static Figure AirSpeedChart(this TunnelSmoke smoke) =>
        new Figure(Minutes, "Air speed, positive up the tunnel (m/s)")
            .Add(
                Curve.Of("Air", Steps.Even(0, smoke.Duration / 60, 241), minutes =>
                    smoke.AirSpeed(60 * minutes)
                )
            )
            .MarkY(0);

    /// <summary>
    /// The smoke as a map, with the paths of some people over it. A cross marks where one of them is
    /// overcome.
    /// </summary>
    public static Figure Chart(
        this IncidentResult result,
        SmokeQuantity quantity = SmokeQuantity.CarbonMonoxide
    )
    {
        Evacuee[] shown = Shown(result);
        double fire = result.FirePosition;
        double[] reached = [fire, .. shown.SelectMany(person => person.Path).Select(point => point.Position)];
        double room = 50 + 0.1 * (reached.Max() - reached.Min());
        double from = Math.Max(reached.Min() - room, 0);
        double to = Math.Min(reached.Max() + room, result.Study.Tunnel.Length);
        double until = 1.05 * shown.Select(person => person.Path[^1].Time).Append(300).Max();
        Figure map = SmokeMap
            .Of(result.Smoke, quantity, from, to, until, shift: result.Air.Shift)
            .WithYAxis(TimeTitle(result)) with
        {
            Height = 500,
        };

        // An exit close to the fire goes unlabelled, or the two labels would overlap.
        IEnumerable<double> exits = result
            .Study.Tunnel.WaysOut()[1..^1]
            .Where(exit => exit >= from && exit <= to);
        Rule RuleAt(double exit) =>
            new(IsVertical: true, exit, Math.Abs(exit - fire) > 0.08 * (to - from) ? "exit" : "");
        return map.Add(Paths(shown)).Add(exits.Select(RuleAt));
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
        Figure figure = new Figure(TimeTitle(result), "Fractional effective dose")
            .WithYAxis(min: 0)
            .Add(Doses("Gets out", false), Doses("Is overcome", true));
        return result.Study.Fatality is DoseCriterion { Limit: Fixed limit }
            ? figure.MarkY(limit.Value, "limit")
            : figure;
    }

    /// <summary>The expected deaths in each car.</summary>
    public static Figure CarChart(this IncidentResult result)
    {
        double[] cars = [.. result.DeathsPerCar.Select((_, car) => car + 1.0)];
        var axis = new ChartAxis("Car, from the front")
        {
            Ticks = [.. cars.Select(car => (car, Wording.Exact(car)))],
        };
        var bars = new Bars("Deaths", cars, [.. result.DeathsPerCar.Select(deaths => deaths.Value)])
        {
            Errors = Band.Of(result.DeathsPerCar),
        };
        return new Figure(axis.Title, "Expected deaths") { X = axis }
            .WithYAxis(min: 0)
            .Add(bars);
    }

    /// <summary>Yoon's equation 6 for the last one out of each car, and the car's expected deaths.</summary>
    public static Table ToTable(this IncidentResult result)
    {
        IEnumerable<Evacuee> lastOfEachCar = result
            .Evacuees.GroupBy(person => person.Car)
            .Select(car => car.MaxBy(person => person.RequiredTime)!);
        Table<Evacuee> table = Table
            .From(lastOfEachCar, result.ToString())
            .Column("Car", last => last.Car)
            .Column("Start (s)", last => Math.Round(last.StartTime))
            .Column("Door (s)", last => Math.Round(last.DoorTime))
            .Column("Walkway (s)", last => Math.Round(last.WalkwayTime))
            .Column("Route (s)", last => Math.Round(last.RouteTime))
            .Column("Queue (s)", last => Math.Round(last.QueueTime))
            .Column("RSET (s)", last => Math.Round(last.RequiredTime));
        table =
            result.Study.Fatality is DoseCriterion
                ? table.Column("FED", last => last.Path[^1].Dose, 2)
                : table.Column("ASET (s)", last => Math.Round(last.AvailableTime!.Value));
        return table
            .Column("Deaths", last => result.DeathsPerCar[last.Car - 1])
            .Note(
                $"Times are for the last one out in {(result.IsReplay ? "a typical" : "the first")} sample; "
                    + $"deaths are over {result.Samples} samples, seed {result.Seed}. "
                    + $"A death: {result.Study.Fatality}."
            )
            .Note(
                result.Study.Traffic.IsCounted ? $"In other trains: {result.DeathsInOtherTrains} deaths." : ""
            )
            .Warn(result.CodedWarnings);
    }

    private static string TimeTitle(IncidentResult result) =>
        result.Incident.Lead > 0 ? SmokeMap.MinutesFromStop : Minutes;

    /// <summary>
    /// From each car of up to ten, and from each other train in which someone dies, a quick, a middling and a
    /// slow person. If none of them dies and another does, that one is shown too.
    /// </summary>
    private static Evacuee[] Shown(IncidentResult result)
    {
        int carStride = (result.DeathsPerCar.Count + 9) / 10;
        IEnumerable<IEnumerable<Evacuee>> cars = result
            .Evacuees.GroupBy(person => person.Car)
            .Where((_, index) => (index + 1) % carStride == 0 || result.Evacuees.Count < 10);
        IEnumerable<IEnumerable<Evacuee>> otherTrains = result
            .EvacueesOfOtherTrains.GroupBy(person => person.OtherTrain)
            .Where(train => train.Any(person => person.Dies));
        List<Evacuee> shown = [];
        foreach (IEnumerable<Evacuee> group in cars.Concat(otherTrains))
        {
            Evacuee[] byTime = [.. group.OrderBy(person => person.RequiredTime)];
            Evacuee[] three =
            [
                byTime[byTime.Length / 20],
                byTime[byTime.Length / 2],
                byTime[byTime.Length * 19 / 20],
            ];
            shown.AddRange(three);
            shown.AddRange(
                three.Any(person => person.Dies) ? [] : byTime.Where(person => person.Dies).Take(1)
            );
        }

        return [.. shown.Select(person => person with { Path = [.. person.PathUntilOvercome()] })];
    }

    /// <summary>
    /// Position against time in minutes, and a cross at the end of each path that is cut short.
    /// </summary>
    private static IEnumerable<Curve> Paths(Evacuee[] people)
    {
        const int Blue = 0;
        const int Red = 1;
        const int Cross = 4;
        Curve PathsOf(string name, bool dies, int pen) =>
            Joined(
                name,
                people.Where(person => person.Dies == dies),
                point => point.Position,
                point => point.Time / 60
            ) with
            {
                Pen = pen,
            };
        Curve[] paths = [PathsOf("Gets out", dies: false, Blue), PathsOf("Is overcome", dies: true, Red)];

        PathPoint[] falls = [.. people.Where(person => person.Dies).Select(person => person.Path[^1])];
        Curve crosses = Curve.Of(
            "",
            falls.Select(point => point.Position),
            falls.Select(point => point.Time / 60)
        );
        return paths
            .Where(curve => curve.X.Length > 0)
            .Append(crosses with { Style = CurveStyle.Points, Pen = Cross });
    }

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
}
