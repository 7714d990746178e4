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
    private readonly Manifest manifest;
    private readonly Alighting alighting;
    private readonly double[] waysOut;
    private readonly Footway walkway;

    /// <summary>Route by route.</summary>
    private readonly Passenger[] people;

    // Sorted together: when some of them come to the next bottleneck, and who they are.
    private readonly double[] dueTimes;
    private readonly int[] order;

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
        alighting = new(train, evacuation, exposure, manifest);
        waysOut = tunnel.WaysOut();
        walkway = Footway.Walkway(tunnel, train, evacuation);
        people = new Passenger[train.People];
        dueTimes = new double[train.People];
        order = new int[train.People];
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
    private void HoldUpBesideTrain(Span<Passenger> onRoute, EscapeRoute route, Footway footway)
    {
        if (evacuation.ReducedMobility == 0 || footway.Following == 0)
        {
            return;
        }

        Span<double> turns =
            onRoute.Length <= 1024 ? stackalloc double[onRoute.Length] : new double[onRoute.Length];
        for (int index = 0; index < onRoute.Length; index++)
        {
            turns[index] =
                onRoute[index].Alighted
                + Math.Abs(route.TrainEnd - onRoute[index].Walker.Position) / Hydraulic.Level;
            order[index] = index;
        }

        turns.Sort(order.AsSpan(0, onRoute.Length));
        double slowestAhead = 0;
        foreach (int index in order.AsSpan(0, onRoute.Length))
        {
            double own = dueTimes[index];
            dueTimes[index] = onRoute[index].Follows ? Math.Max(own, Math.BitIncrement(slowestAhead)) : own;
            slowestAhead = onRoute[index].HasReducedMobility ? Math.Max(slowestAhead, own) : slowestAhead;
        }
    }

    /// <summary>The walkway passes only so many a second. Beyond the train, people spread out.</summary>
    [MethodImpl(Lanes.Hot)]
    private void WalkOut(Span<Passenger> onRoute, EscapeRoute route, Footway footway, double offset)
    {
        for (int index = 0; index < onRoute.Length; index++)
        {
            order[index] = index;
        }

        Array.Sort(dueTimes, order, 0, onRoute.Length);
        double distance = Math.Abs(route.Goal - route.TrainEnd);
        double headway = 1 / footway.Flow;
        double cleared = double.NegativeInfinity;
        double slowestAhead = 0;
        for (int rank = 0; rank < onRoute.Length; rank++)
        {
            ref Passenger person = ref onRoute[order[rank]];
            cleared = double.MaxNative(dueTimes[rank], cleared + headway);
            exposure.Move(ref person.Walker, route.TrainEnd, cleared);
            person.ClearedTrain = cleared;

            // Nobody arrives sooner than the stream ahead of them allows; nor, if they follow, than anyone
            // slow in it.
            double leastTime =
                rank == 0 ? 0 : dueTimes[0] + Hydraulic.StreamTime(rank * headway, distance) - cleared;
            leastTime = person.Follows ? Math.Max(leastTime, slowestAhead - cleared) : leastTime;
            slowestAhead = person.HasReducedMobility
                ? Math.Max(slowestAhead, cleared + distance / person.Speed)
                : slowestAhead;

            bool isHeldUp = distance > 0 && leastTime * person.Speed > distance;
            exposure.Walk(ref person.Walker, route.Goal, isHeldUp ? distance / leastTime : person.Speed);
            person.Exit = route.Exit;
            WalkOnIfMissed(ref person, route.Way, offset);
            person.ReachedExit = person.Walker.Time;
        }
    }

    /// <summary>
    /// Someone who misses an exit goes on to the next. They look harder for that one, and find it (assumed).
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    private void WalkOnIfMissed(ref Passenger person, int way, double offset)
    {
        // The sight of a lit sign is 8 over the extinction (Jin), in m.
        const double LitSign = 8;
        const double Plain = 10;
        const double Hidden = 2;
        if (person.Alertness >= evacuation.MissedExit || !HasDoor(person.Exit))
        {
            return;
        }

        double sight = LitSign / exposure.Extinction(person.Walker.Position, person.Walker.Time);
        double hiddenness = Math.Clamp((Plain - sight) / (Plain - Hidden), 0, 1);
        if (person.Alertness < evacuation.MissedExit * hiddenness)
        {
            person.HasMissedExit = true;
            person.Exit += way;
            exposure.Walk(ref person.Walker, waysOut[person.Exit] - offset, person.Speed);
        }
    }

    /// <summary>
    /// An exit's door takes one at a time, in the order of arrival from both sides. Gives when the last is
    /// out, in s.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private double QueueAt(int exit, Span<Passenger> everyone)
    {
        int count = 0;
        for (int index = 0; index < everyone.Length; index++)
        {
            if (everyone[index].Exit == exit)
            {
                dueTimes[count] = everyone[index].ReachedExit;
                order[count++] = index;
            }
        }

        if (!HasDoor(exit))
        {
            return dueTimes.Take(count).Max();
        }

        Array.Sort(dueTimes, order, 0, count);
        double exitFlow = Hydraulic.Capacity(Hydraulic.EffectiveWidth(tunnel.ExitWidth));
        double through = 0;
        for (int rank = 0; rank < count; rank++)
        {
            through = double.MaxNative(dueTimes[rank], through) + 1 / exitFlow;
            exposure.Wait(ref everyone[order[rank]].Walker, until: through);
        }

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
