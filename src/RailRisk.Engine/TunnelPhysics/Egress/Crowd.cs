namespace RailRisk;

/// <summary>One car as it stands.</summary>
/// <param name="Position">Its middle, in m.</param>
/// <param name="Way">Which way its people walk: 1 or -1.</param>
internal readonly record struct StoppedCar(double Position, int Way);

/// <summary>What differs from one fire to the next in the same scenario.</summary>
/// <param name="Offset">How much farther up the tunnel the train stands than the smoke was computed for, in m.</param>
/// <param name="StartTime">When people begin to move, in s.</param>
/// <param name="People">How many are on board.</param>
/// <param name="Stream">Draws each person's speed and tolerance.</param>
internal readonly record struct Occasion(double Offset, double StartTime, int People, RandomStream Stream);

/// <summary>Takes a train's people out, one by one, through Yoon's chain: car door, walkway, the rest of the route, exit door.</summary>
internal sealed class Crowd(
    Tunnel tunnel,
    Train train,
    StoppedCar[] cars,
    Evacuation evacuation,
    FatalityCriterion criterion,
    Exposure exposure,
    double speedFactor
)
{
    /// <summary>In s behind the smoke front.</summary>
    private const double AnyTime = 1e-9;

    private readonly double[] waysOut = tunnel.WaysOut();
    private readonly double[] speeds = new double[Lanes.RoundUp(train.People)];
    private readonly double[] limits = new double[Lanes.RoundUp(train.People)];
    private readonly double[] times = new double[train.People];
    private readonly int[] order = new int[train.People];
    private readonly Person[] people = new Person[train.People];
    private readonly double carFlow = train.CarFlow;
    private readonly double walkwayFlow = Hydraulic.Capacity(
        Hydraulic.EffectiveWidth(tunnel.WalkwayWidth, tunnel.Handrail)
    );
    private readonly double exitFlow = Hydraulic.Capacity(Hydraulic.EffectiveWidth(tunnel.ExitWidth));

    /// <summary>The latest time, and the lowest and highest position, at which anyone was in the tunnel.</summary>
    public (double Time, double From, double To) Extent { get; private set; } =
        (0, double.PositiveInfinity, double.NegativeInfinity);

    /// <summary>The deaths in each car. Everyone is added to the list, if there is one.</summary>
    public int[] Evacuate(Occasion occasion, List<Evacuee>? shown = null)
    {
        Draw(speeds, evacuation.WalkingSpeed, occasion.Stream.Branch(0));
        Draw(limits, (criterion as DoseCriterion)?.Limit ?? AnyTime, occasion.Stream.Branch(1));

        // Whoever stands outside a portal is safe. The rest share the first way out that lies ahead of them.
        int[] deaths = new int[cars.Length];
        foreach (
            var stream in Enumerable
                .Range(0, cars.Length)
                .Where(car => cars[car].Position + occasion.Offset is var at && at > 0 && at < tunnel.Length)
                .GroupBy(car =>
                    (
                        cars[car].Way,
                        Exit: cars[car].Way > 0
                            ? Sorted.CountBelow(waysOut, cars[car].Position + occasion.Offset)
                            : Sorted.CountUpTo(waysOut, cars[car].Position + occasion.Offset) - 1
                    )
                )
        )
        {
            var (way, exit) = stream.Key;
            int[] inLine = [.. stream.OrderBy(car => way * cars[car].Position)];
            double goal = waysOut[exit] - occasion.Offset;
            double trainEnd =
                way * Math.Min(way * cars[inLine[^1]].Position + train.CarLength / 2, way * goal);
            int count = Alight(inLine, trainEnd, occasion, shown is not null);
            Leave(count, trainEnd, goal);
            if (exit > 0 && exit < waysOut.Length - 1)
            {
                Queue(count);
            }

            Judge(count, goal, occasion.StartTime, deaths, shown);
            Extent = (
                Extent.Time,
                Math.Min(Extent.From, Math.Min(goal, cars[inLine[0]].Position)),
                Math.Max(Extent.To, Math.Max(goal, cars[inLine[0]].Position))
            );
        }

        return deaths;
    }

    private static void Draw(double[] values, Distribution distribution, RandomStream stream)
    {
        if (distribution.IsRandom)
        {
            stream.Fill(values, 0);
            distribution.AllQuantiles(values);
        }
        else
        {
            Array.Fill(values, distribution.Minimum);
        }
    }

    /// <summary>Gets everyone off, and finds when each would clear the train if the walkway had room.</summary>
    [MethodImpl(Lanes.Hot)]
    private int Alight(int[] inLine, double trainEnd, Occasion occasion, bool isShown)
    {
        // Each car adds its people to the stream, which grows denser and slower.
        Span<double> lengths = stackalloc double[inLine.Length];
        Span<double> paces = stackalloc double[inLine.Length];
        for (int place = 0; place < inLine.Length; place++)
        {
            lengths[place] = Math.Abs(
                (place + 1 < inLine.Length ? cars[inLine[place + 1]].Position : trainEnd)
                    - cars[inLine[place]].Position
            );
            paces[place] = 1 / Hydraulic.SpeedAtLoad((place + 1) * carFlow / walkwayFlow);
        }

        int count = 0;
        for (int place = 0; place < inLine.Length; place++)
        {
            int car = inLine[place];
            var waiting = new Walker
            {
                Position = cars[car].Position,
                Trace = isShown ? [new(0, cars[car].Position, 0)] : null,
            };

            // People are dealt to the cars in turn, so a fuller train keeps the same people and adds more.
            for (int person = car, turn = 1; person < occasion.People; person += cars.Length, turn++)
            {
                exposure.Move(ref waiting, waiting.Position, occasion.StartTime + turn / carFlow);
                double speed = speedFactor * speeds[person];
                double ownPace = 1 / speed;
                double walk = 0;
                for (int passed = place; passed < inLine.Length; passed++)
                {
                    walk += lengths[passed] * double.MaxNative(paces[passed], ownPace);
                }

                if (exposure.Slows && walk > 0)
                {
                    Walker trial = waiting with { Trace = null };
                    exposure.Walk(ref trial, trainEnd, Math.Abs(trainEnd - waiting.Position) / walk);
                    walk = trial.Time - waiting.Time;
                }

                people[count] = new()
                {
                    Walker = waiting with { Trace = isShown ? [.. waiting.Trace!] : null },
                    Car = car,
                    Speed = speed,
                    Limit = limits[person],
                    Alighted = waiting.Time,
                };
                times[count] = waiting.Time + walk;
                order[count] = count;
                count++;
            }
        }

        return count;
    }

    /// <summary>The walkway passes only so many a second. Beyond the train, people spread out.</summary>
    [MethodImpl(Lanes.Hot)]
    private void Leave(int count, double trainEnd, double goal)
    {
        Array.Sort(times, order, 0, count);
        double cleared = double.NegativeInfinity;
        double distance = Math.Abs(goal - trainEnd);
        double headway = 1 / walkwayFlow;
        for (int rank = 0; rank < count; rank++)
        {
            ref Person person = ref people[order[rank]];
            person.Cleared = cleared = double.MaxNative(times[rank], cleared + headway);
            exposure.Move(ref person.Walker, trainEnd, cleared);
            double least =
                rank == 0 ? 0 : times[0] + Hydraulic.StreamTime(rank * headway, distance) - cleared;
            exposure.Walk(
                ref person.Walker,
                goal,
                distance > 0 && least * person.Speed > distance ? distance / least : person.Speed
            );
            person.Arrived = person.Walker.Time;
        }
    }

    [MethodImpl(Lanes.Hot)]
    private void Queue(int count)
    {
        for (int rank = 0; rank < count; rank++)
        {
            times[rank] = people[order[rank]].Arrived;
        }

        Array.Sort(times, order, 0, count);
        double through = 0;
        for (int rank = 0; rank < count; rank++)
        {
            ref Walker walker = ref people[order[rank]].Walker;
            exposure.Move(
                ref walker,
                walker.Position,
                through = double.MaxNative(times[rank], through) + 1 / exitFlow
            );
        }
    }

    [MethodImpl(Lanes.Hot)]
    private void Judge(int count, double goal, double start, int[] deaths, List<Evacuee>? shown)
    {
        double last = 0;
        foreach (ref Person person in people.AsSpan(0, count))
        {
            last = double.MaxNative(last, person.Walker.Time);
        }

        Extent = Extent with { Time = Math.Max(Extent.Time, last) };
        double? available = criterion is FrontCriterion front
            ? exposure.FrontArrival(front.Method, goal, last)
            : null;
        foreach (ref Person person in people.AsSpan(0, count))
        {
            bool dies = criterion is FrontCriterion { AtExitOnly: true }
                ? available < person.Walker.Time
                : person.Walker.Dose >= person.Limit;
            deaths[person.Car] += dies ? 1 : 0;
            shown?.Add(Describe(person, start, available, dies));
        }
    }

    private Evacuee Describe(Person person, double start, double? atExit, bool dies)
    {
        List<PathPoint> path = person.Walker.Trace!;
        double? available =
            criterion is not FrontCriterion { AtExitOnly: false } ? atExit
            : dies
                ? path.Where(point => point.Dose >= AnyTime).Select(point => point.Time - point.Dose).First()
            : atExit > person.Walker.Time ? atExit
            : double.PositiveInfinity;
        return new(
            person.Car + 1,
            start,
            person.Alighted - start,
            person.Cleared - person.Alighted,
            person.Arrived - person.Cleared,
            person.Walker.Time - person.Arrived,
            available,
            atExit is null ? person.Limit : null,
            dies,
            path.Select(point => atExit is null ? point : point with { Dose = 0 }).Distinct().Freeze()
        );
    }

    private struct Person
    {
        public Walker Walker;
        public int Car;
        public double Speed;
        public double Limit;
        public double Alighted;
        public double Cleared;
        public double Arrived;
    }
}
