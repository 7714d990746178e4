namespace RailRisk;

/// <summary>
/// Takes a train's people out, one by one, through Yoon's chain: car door, walkway, the rest of the route,
/// exit door.
/// </summary>
internal sealed class Crowd
{
    private readonly Tunnel tunnel;
    private readonly Train train;
    private readonly Evacuation evacuation;
    private readonly FatalityCriterion criterion;
    private readonly Exposure exposure;
    private readonly Procession procession;
    private readonly Manifest manifest;
    private readonly Alighting alighting;
    private readonly double[] waysOut;
    private readonly Footway walkway;

    /// <summary>Route by route.</summary>
    private readonly Passenger[] people;

    // Sorted together: when some of them come to the next bottleneck, and who they are.
    private readonly double[] dueTimes;
    private readonly int[] order;
    private readonly BucketSort sorter;

    /// <summary>Room for one more number for each of them.</summary>
    private readonly double[] room;

    public Crowd(
        Tunnel tunnel,
        Train train,
        Evacuation evacuation,
        FatalityCriterion criterion,
        Exposure exposure,
        double speedFactor
    )
    {
        this.tunnel = tunnel;
        this.train = train;
        this.evacuation = evacuation;
        this.criterion = criterion;
        this.exposure = exposure;
        manifest = new(train.People, evacuation, criterion, speedFactor);
        procession = new(exposure);
        alighting = new(train, evacuation, exposure, procession, manifest);
        waysOut = tunnel.WaysOut();
        walkway = Footway.Walkway(tunnel, train, evacuation);
        people = new Passenger[train.People];
        dueTimes = new double[train.People];
        order = new int[train.People];
        sorter = new(train.People);
        room = new double[train.People];
    }

    /// <summary>Over all evacuations so far.</summary>
    public Extent Extent { get; private set; } = Extent.Nobody;

    /// <summary>The deaths in each car. Everyone is added to the list, if there is one.</summary>
    public int[] Evacuate(StoppedTrain stopped, Occasion occasion, List<Evacuee>? shown = null)
    {
        manifest.Draw(occasion.Stream);
        bool mayTurn = evacuation.ChoosesExit && stopped.MayTurn;
        StoppedCar[] cars = mayTurn
            ? new ExitChoice(exposure, waysOut).Choose(stopped.Cars, occasion.Offset, occasion.StartTime)
            : [.. stopped.Cars];

        int count = 0;
        foreach (EscapeRoute route in EscapeRoute.For(cars, train.CarLength, waysOut, occasion.Offset))
        {
            double farthest = cars[route.Cars[0]].Position;
            Footway footway = FootwayAt(farthest + occasion.Offset);
            int added = alighting.Alight(
                stopped,
                route,
                footway,
                occasion,
                people.AsSpan(count),
                dueTimes,
                isShown: shown is not null
            );
            Span<Passenger> onRoute = people.AsSpan(count, added);
            HoldUpBesideTrain(onRoute, route, footway);
            ClearTrain(onRoute, route, footway);
            WalkOut(onRoute, route, footway, occasion.Offset);
            Extent = Extent.Including(0, route.Goal).Including(0, farthest);
            count += added;
        }

        Span<Passenger> everyone = people.AsSpan(0, count);
        Dictionary<int, double?> fronts = [];
        foreach (int exit in ExitsTaken(everyone))
        {
            double lastOut = QueueAt(exit, everyone);
            double goal = waysOut[exit] - occasion.Offset;
            Extent = Extent.Including(lastOut, goal);
            fronts[exit] = criterion is FrontCriterion front
                ? exposure.Harm.FrontArrival(front.Method, goal, until: lastOut)
                : null;
        }

        return CountDeaths(everyone, fronts, shown);
    }

    [MethodImpl(Lanes.Hot)]
    private static List<int> ExitsTaken(ReadOnlySpan<Passenger> everyone)
    {
        List<int> exits = [];
        int last = -1;
        foreach (ref readonly Passenger person in everyone)
        {
            if (person.Exit != last && !exits.Contains(person.Exit))
            {
                exits.Add(person.Exit);
            }

            last = person.Exit;
        }

        return exits;
    }

    private Footway FootwayAt(double position) =>
        tunnel.RescuePointAt(position) is { } point ? Footway.Platform(point, tunnel, train) : walkway;

    private bool HasDoor(int exit) => exit > 0 && exit < waysOut.Length - 1;

    /// <summary>
    /// Someone who follows does not clear the train before anyone slow who is ahead, in the order that all
    /// would have at one speed.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void HoldUpBesideTrain(Span<Passenger> onRoute, EscapeRoute route, Footway footway)
    {
        if (evacuation.ReducedMobility == 0 || footway.Following == 0)
        {
            return;
        }

        Span<double> turns = room.AsSpan(0, onRoute.Length);
        for (int index = 0; index < onRoute.Length; index++)
        {
            turns[index] =
                onRoute[index].Alighted
                + Math.Abs(route.TrainEnd - onRoute[index].Walker.Position) / Hydraulic.Level;
            order[index] = index;
        }

        sorter.Sort(turns, order.AsSpan(0, onRoute.Length));
        double slowestAhead = 0;
        foreach (int index in order.AsSpan(0, onRoute.Length))
        {
            double own = dueTimes[index];
            dueTimes[index] = onRoute[index].Follows ? Math.Max(own, Math.BitIncrement(slowestAhead)) : own;
            slowestAhead = onRoute[index].HasReducedMobility ? Math.Max(slowestAhead, own) : slowestAhead;
        }
    }

    /// <summary>The walkway passes only so many a second.</summary>
    [MethodImpl(Lanes.Hot)]
    private void ClearTrain(Span<Passenger> onRoute, EscapeRoute route, Footway footway)
    {
        Span<int> inLine = order.AsSpan(0, onRoute.Length);
        for (int index = 0; index < inLine.Length; index++)
        {
            inLine[index] = index;
        }

        sorter.Sort(dueTimes.AsSpan(0, inLine.Length), inLine);
        double headway = 1 / footway.Flow;
        double cleared = double.NegativeInfinity;
        for (int rank = 0; rank < inLine.Length; rank++)
        {
            cleared = double.MaxNative(dueTimes[rank], cleared + headway);
            dueTimes[rank] = cleared;
            onRoute[inLine[rank]].ClearedTrain = cleared;
        }

        procession.Move(onRoute, inLine, route.TrainEnd, dueTimes);
    }

    /// <summary>Beyond the train people spread out, in the order in which they cleared it.</summary>
    [MethodImpl(Lanes.Hot)]
    private void WalkOut(Span<Passenger> onRoute, EscapeRoute route, Footway footway, double offset)
    {
        Span<int> inLine = order.AsSpan(0, onRoute.Length);
        Span<double> speeds = room;
        double distance = Math.Abs(route.Goal - route.TrainEnd);
        double headway = 1 / footway.Flow;
        double slowestAhead = 0;
        for (int rank = 0; rank < inLine.Length; rank++)
        {
            ref Passenger person = ref onRoute[inLine[rank]];
            double cleared = person.ClearedTrain;

            // Nobody arrives sooner than the stream ahead of them allows; nor, if they follow, than anyone
            // slow in it.
            double leastTime =
                rank == 0 ? 0 : dueTimes[0] + Hydraulic.StreamTime(rank * headway, distance) - cleared;
            leastTime = person.Follows ? Math.Max(leastTime, slowestAhead - cleared) : leastTime;
            slowestAhead = person.HasReducedMobility
                ? Math.Max(slowestAhead, cleared + distance / person.Speed)
                : slowestAhead;

            bool isHeldUp = distance > 0 && leastTime * person.Speed > distance;
            speeds[rank] = isHeldUp ? distance / leastTime : person.Speed;
        }

        procession.Walk(onRoute, inLine, route.Goal, speeds);
        WalkOnIfMissed(onRoute, route, offset);
    }

    /// <summary>
    /// Someone who misses an exit goes on to the next. They look harder for that one, and find it (assumed).
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void WalkOnIfMissed(Span<Passenger> onRoute, EscapeRoute route, double offset)
    {
        // Nobody who heeds the flames walks on into them.
        double next = HasDoor(route.Exit) ? waysOut[route.Exit + route.Way] - offset : route.Goal;
        bool canBeMissed =
            HasDoor(route.Exit) && !(evacuation.ChoosesExit && exposure.MeetsFlames(route.Goal, next));
        int missed = 0;
        foreach (int index in order.AsSpan(0, onRoute.Length))
        {
            ref Passenger person = ref onRoute[index];
            person.HasMissedExit =
                canBeMissed && person.Alertness < evacuation.MissedExit && CannotSeeExit(person);
            person.Exit = route.Exit + (person.HasMissedExit ? route.Way : 0);
            if (person.HasMissedExit)
            {
                room[missed] = person.Speed;
                order[missed++] = index;
            }
        }

        procession.Walk(onRoute, order.AsSpan(0, missed), next, room);

        foreach (ref Passenger person in onRoute)
        {
            person.ReachedExit = person.Walker.Time;
        }
    }

    private bool CannotSeeExit(in Passenger person)
    {
        // The sight of a lit sign is 8 over the extinction (Jin), in m.
        const double LitSign = 8;
        const double Plain = 10;
        const double Hidden = 2;
        double sight = LitSign / exposure.Extinction(person.Walker.Position, person.Walker.Time);
        double hiddenness = Math.Clamp((Plain - sight) / (Plain - Hidden), 0, 1);
        return person.Alertness < evacuation.MissedExit * hiddenness;
    }

    /// <summary>
    /// An exit's door takes one at a time, in the order of arrival from both sides. Gives when the last is
    /// out, in s.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private double QueueAt(int exit, Span<Passenger> everyone)
    {
        int count = 0;
        double lastToCome = 0;
        for (int index = 0; index < everyone.Length; index++)
        {
            if (everyone[index].Exit == exit)
            {
                lastToCome = double.MaxNative(lastToCome, everyone[index].ReachedExit);
                dueTimes[count] = everyone[index].ReachedExit;
                order[count++] = index;
            }
        }

        if (!HasDoor(exit))
        {
            return lastToCome;
        }

        Span<int> inLine = order.AsSpan(0, count);
        sorter.Sort(dueTimes.AsSpan(0, count), inLine);
        double headway = 1 / Hydraulic.Capacity(Hydraulic.EffectiveWidth(tunnel.ExitWidth));
        double through = 0;
        for (int rank = 0; rank < count; rank++)
        {
            through = double.MaxNative(dueTimes[rank], through) + headway;
            dueTimes[rank] = through;
        }

        procession.Move(everyone, inLine, everyone[inLine[0]].Walker.Position, dueTimes);
        return through;
    }

    /// <param name="everyone">Those who were in the tunnel.</param>
    /// <param name="fronts">When the smoke front reaches each exit; null under the dose criterion.</param>
    /// <param name="shown">Gets them all, if it is given.</param>
    [MethodImpl(Lanes.Hot)]
    private int[] CountDeaths(
        ReadOnlySpan<Passenger> everyone,
        Dictionary<int, double?> fronts,
        List<Evacuee>? shown
    )
    {
        int[] deaths = new int[train.Cars];
        bool hasFront = criterion is FrontCriterion;
        foreach (ref readonly Passenger person in everyone)
        {
            double? frontAtExit = hasFront ? fronts[person.Exit] : null;
            deaths[person.Car] += person.Dies(criterion, frontAtExit) ? 1 : 0;
            shown?.Add(person.Describe(criterion, frontAtExit));
        }

        return deaths;
    }
}
