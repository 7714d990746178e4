namespace RailRisk;

/// <summary>What differs from one fire to the next in the same scenario.</summary>
/// <param name="Offset">
/// How much farther up the tunnel the train stands than the smoke was computed for, in m.
/// </param>
/// <param name="StartTime">When people begin to move, in s.</param>
/// <param name="People">How many are on board.</param>
/// <param name="Stream">Draws each person's speed and tolerance.</param>
internal readonly record struct Occasion(double Offset, double StartTime, int People, RandomStream Stream);

/// <summary>
/// The latest time, in s, and the lowest and highest position, in m, at which anyone was in the tunnel.
/// </summary>
internal readonly record struct Extent(double Time, double From, double To)
{
    public static readonly Extent Nobody = new(0, double.PositiveInfinity, double.NegativeInfinity);

    public Extent Including(double time, double position) =>
        new(Math.Max(Time, time), Math.Min(From, position), Math.Max(To, position));
}

/// <summary>
/// Takes a train's people out, one by one, through Yoon's chain: car door, walkway, the rest of the route,
/// exit door.
/// </summary>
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
    private readonly double[] waysOut = tunnel.WaysOut();

    // In people a second.
    private readonly double carFlow = train.CarFlow;
    private readonly double walkwayFlow = Hydraulic.Capacity(
        Hydraulic.EffectiveWidth(tunnel.WalkwayWidth, tunnel.Handrail)
    );
    private readonly double exitFlow = Hydraulic.Capacity(Hydraulic.EffectiveWidth(tunnel.ExitWidth));

    // Drawn for everyone on board.
    private readonly double[] speeds = new double[Lanes.RoundUp(train.People)];
    private readonly double[] doseLimits = new double[Lanes.RoundUp(train.People)];

    // Those on the present route; and, sorted together, when each comes to the next bottleneck and who that
    // is.
    private readonly Passenger[] people = new Passenger[train.People];
    private readonly double[] dueTimes = new double[train.People];
    private readonly int[] order = new int[train.People];
    private int count;

    /// <summary>Over all evacuations so far.</summary>
    public Extent Extent { get; private set; } = Extent.Nobody;

    /// <summary>The deaths in each car. Everyone is added to the list, if there is one.</summary>
    public int[] Evacuate(Occasion occasion, List<Evacuee>? shown = null)
    {
        Distribution doseLimit = (criterion as DoseCriterion)?.Limit ?? Passenger.AnyTimeBehindFront;
        Draw(speeds, evacuation.WalkingSpeed, occasion.Stream.Branch(0));
        Draw(doseLimits, doseLimit, occasion.Stream.Branch(1));

        int[] deaths = new int[cars.Length];
        foreach (EscapeRoute route in EscapeRoute.For(cars, train.CarLength, waysOut, occasion.Offset))
        {
            Alight(route, occasion, isShown: shown is not null);
            WalkOut(route);
            if (route.HasDoor)
            {
                QueueAtExit();
            }

            double lastOut = LastOut();
            CountDeaths(route, occasion, lastOut, deaths, shown);
            Extent = Extent.Including(lastOut, route.Goal).Including(lastOut, cars[route.Cars[0]].Position);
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

    /// <summary>
    /// Gets everyone off, and finds when each would clear the train if the walkway had room.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void Alight(EscapeRoute route, Occasion occasion, bool isShown)
    {
        Span<double> lengths = stackalloc double[route.Cars.Length];
        Span<double> paces = stackalloc double[route.Cars.Length];
        MeasureWalkway(route, lengths, paces);
        count = 0;
        for (int place = 0; place < route.Cars.Length; place++)
        {
            int car = route.Cars[place];
            double door = cars[car].Position;
            var waiting = new Walker { Position = door, Trace = isShown ? [new(0, door, 0)] : null };

            // People are dealt to the cars in turn, so a fuller train keeps the same people and adds more.
            for (int person = car, turn = 1; person < occasion.People; person += cars.Length, turn++)
            {
                exposure.Wait(ref waiting, until: occasion.StartTime + turn / carFlow);
                double speed = speedFactor * speeds[person];
                double walkingTime = TimePastCars(lengths[place..], paces[place..], ownPace: 1 / speed);
                if (exposure.Slows && walkingTime > 0)
                {
                    walkingTime = TimeInSmoke(waiting, route.TrainEnd, walkingTime);
                }

                people[count] = new()
                {
                    Walker = waiting with { Trace = isShown ? [.. waiting.Trace!] : null },
                    Car = car,
                    Speed = speed,
                    DoseLimit = doseLimits[person],
                    Alighted = waiting.Time,
                };
                dueTimes[count] = waiting.Time + walkingTime;
                order[count] = count;
                count++;
            }
        }
    }

    /// <summary>
    /// The stretch of walkway after each car, in m, and the crowd's pace on it, in s/m. Each car adds its
    /// people to the stream, which grows denser and slower.
    /// </summary>
    private void MeasureWalkway(EscapeRoute route, Span<double> lengths, Span<double> paces)
    {
        for (int place = 0; place < route.Cars.Length; place++)
        {
            bool isLast = place + 1 == route.Cars.Length;
            double end = isLast ? route.TrainEnd : cars[route.Cars[place + 1]].Position;
            double load = (place + 1) * carFlow / walkwayFlow;
            lengths[place] = Math.Abs(end - cars[route.Cars[place]].Position);
            paces[place] = 1 / Hydraulic.SpeedAtLoad(load);
        }
    }

    /// <summary>On each stretch, the slower of the crowd and the person sets the pace.</summary>
    [MethodImpl(Lanes.Inline)]
    private static double TimePastCars(
        ReadOnlySpan<double> lengths,
        ReadOnlySpan<double> paces,
        double ownPace
    )
    {
        double time = 0;
        for (int stretch = 0; stretch < lengths.Length; stretch++)
        {
            time += lengths[stretch] * double.MaxNative(paces[stretch], ownPace);
        }

        return time;
    }

    /// <summary>
    /// How long a walk takes in the smoke, from a trial that leaves the walker as they were.
    /// </summary>
    private double TimeInSmoke(Walker walker, double position, double timeInCleanAir)
    {
        Walker trial = walker with { Trace = null };
        exposure.Walk(ref trial, position, Math.Abs(position - walker.Position) / timeInCleanAir);
        return trial.Time - walker.Time;
    }

    /// <summary>The walkway passes only so many a second. Beyond the train, people spread out.</summary>
    [MethodImpl(Lanes.Hot)]
    private void WalkOut(EscapeRoute route)
    {
        Array.Sort(dueTimes, order, 0, count);
        double distance = Math.Abs(route.Goal - route.TrainEnd);
        double headway = 1 / walkwayFlow;
        double cleared = double.NegativeInfinity;
        for (int rank = 0; rank < count; rank++)
        {
            ref Passenger person = ref people[order[rank]];
            cleared = double.MaxNative(dueTimes[rank], cleared + headway);
            exposure.Move(ref person.Walker, route.TrainEnd, cleared);
            person.ClearedTrain = cleared;

            // Nobody arrives sooner than the stream ahead of them allows.
            double leastTime =
                rank == 0 ? 0 : dueTimes[0] + Hydraulic.StreamTime(rank * headway, distance) - cleared;
            bool isHeldUp = distance > 0 && leastTime * person.Speed > distance;
            exposure.Walk(ref person.Walker, route.Goal, isHeldUp ? distance / leastTime : person.Speed);
            person.ReachedExit = person.Walker.Time;
        }
    }

    /// <summary>The exit's door takes one at a time, in the order of arrival.</summary>
    [MethodImpl(Lanes.Hot)]
    private void QueueAtExit()
    {
        for (int rank = 0; rank < count; rank++)
        {
            dueTimes[rank] = people[order[rank]].ReachedExit;
        }

        Array.Sort(dueTimes, order, 0, count);
        double through = 0;
        for (int rank = 0; rank < count; rank++)
        {
            through = double.MaxNative(dueTimes[rank], through) + 1 / exitFlow;
            exposure.Wait(ref people[order[rank]].Walker, until: through);
        }
    }

    [MethodImpl(Lanes.Hot)]
    private double LastOut()
    {
        double last = 0;
        foreach (ref Passenger person in people.AsSpan(0, count))
        {
            last = double.MaxNative(last, person.Walker.Time);
        }

        return last;
    }

    [MethodImpl(Lanes.Hot)]
    private void CountDeaths(
        EscapeRoute route,
        Occasion occasion,
        double lastOut,
        int[] deaths,
        List<Evacuee>? shown
    )
    {
        double? frontAtExit = criterion is FrontCriterion front
            ? exposure.Harm.FrontArrival(front.Method, route.Goal, until: lastOut)
            : null;
        foreach (ref Passenger person in people.AsSpan(0, count))
        {
            deaths[person.Car] += person.Dies(criterion, frontAtExit) ? 1 : 0;
            shown?.Add(person.Describe(criterion, occasion.StartTime, frontAtExit));
        }
    }
}
