namespace RailRisk;

/// <summary>
/// Gets the people of one train out of their cars, and finds when each would clear the train if the walkway
/// had room.
/// </summary>
internal sealed class Alighting(
    Train train,
    Evacuation evacuation,
    Exposure exposure,
    Procession procession,
    Manifest manifest
)
{
    /// <summary>Someone with reduced mobility takes this many turns at a car's door (assumed).</summary>
    private const double SlowTurns = 3;

    /// <summary>
    /// Adds everyone on a route to a list, each with the time at which they are due at the train's end.
    /// </summary>
    /// <returns>How many there are.</returns>
    [MethodImpl(Lanes.Hot)]
    public int Alight(
        StoppedTrain stopped,
        EscapeRoute route,
        Footway footway,
        Occasion occasion,
        Span<Passenger> people,
        Span<double> dueTimes,
        bool isShown
    )
    {
        Span<double> lengths = stackalloc double[route.Cars.Length];
        Span<double> paces = stackalloc double[route.Cars.Length];
        MeasureWalkway(stopped.Cars, route, footway, lengths, paces);
        int count = 0;
        for (int place = 0; place < route.Cars.Length; place++)
        {
            int car = route.Cars[place];
            double door = stopped.Cars[car].Position;
            bool shelters = evacuation.CarLeakTime > 0 && car != stopped.BurningCar;
            double start = car == stopped.BurningCar ? occasion.StartAtFire : occasion.StartTime;
            var waiting = new Walker { Position = door, Trace = isShown ? [new(0, door, 0)] : null };
            var (first, stride) = SeatsOf(car, stopped);
            double turns = 0;
            for (int seat = first; seat < occasion.People; seat += stride)
            {
                ref Passenger person = ref people[count];
                person = manifest.Person(seat, footway);
                turns += person.HasReducedMobility ? SlowTurns : 1;
                Wait(ref waiting, until: start + turns / footway.CarFlow, start, shelters);

                person.Walker = waiting with { Trace = isShown ? [.. waiting.Trace!] : null };
                person.Car = car;
                person.Started = start;
                person.Alighted = waiting.Time;
                double inCleanAir = TimeToTrainEnd(person, lengths[place..], paces[place..]);
                dueTimes[count++] = exposure.Slows
                    ? MeanSpeed(route.TrainEnd - door, inCleanAir)
                    : waiting.Time + inCleanAir;
            }
        }

        // Smoke slows that pace by what a trial walk shows.
        if (exposure.Slows)
        {
            procession.Foresee(people[..count], route.TrainEnd, dueTimes);
        }

        return count;
    }

    /// <summary>
    /// The stretch of walkway after each car, in m, and the crowd's pace on it, in s/m. Each car adds its
    /// people to the stream, which grows denser and slower.
    /// </summary>
    private static void MeasureWalkway(
        FrozenList<StoppedCar> cars,
        EscapeRoute route,
        Footway footway,
        Span<double> lengths,
        Span<double> paces
    )
    {
        for (int place = 0; place < route.Cars.Length; place++)
        {
            bool isLast = place + 1 == route.Cars.Length;
            double end = isLast ? route.TrainEnd : cars[route.Cars[place + 1]].Position;
            double load = (place + 1) * footway.CarFlow / footway.Flow;
            lengths[place] = Math.Abs(end - cars[route.Cars[place]].Position);
            paces[place] = 1 / Hydraulic.SpeedAtLoad(load);
        }
    }

    /// <summary>
    /// People are dealt to the cars in turn, so a fuller train keeps the same people and adds more. In
    /// category B they have left the burning car for the others.
    /// </summary>
    private (int First, int Stride) SeatsOf(int car, StoppedTrain stopped)
    {
        if (stopped.BurningCar is not { } burning || train.Category != TrainCategory.B || train.Cars == 1)
        {
            return (car, train.Cars);
        }

        int first = car < burning ? car : car - 1;
        return (car == burning ? int.MaxValue : first, train.Cars - 1);
    }

    [MethodImpl(Lanes.Inline)]
    private void Wait(ref Walker waiting, double until, double doorsOpen, bool shelters)
    {
        if (shelters)
        {
            exposure.WaitInCar(ref waiting, until, doorsOpen, evacuation.CarLeakTime);
        }
        else
        {
            exposure.Wait(ref waiting, until);
        }
    }

    /// <summary>
    /// On each stretch, the slower of the crowd and the person sets the pace.</summary>
    [MethodImpl(Lanes.Inline)]
    private static double TimeToTrainEnd(
        in Passenger person,
        ReadOnlySpan<double> lengths,
        ReadOnlySpan<double> paces
    )
    {
        double ownPace = 1 / person.Speed;
        double time = 0;
        for (int stretch = 0; stretch < lengths.Length; stretch++)
        {
            time += lengths[stretch] * double.MaxNative(paces[stretch], ownPace);
        }

        return time;
    }

    /// <summary>Any speed will do for someone who is there already.</summary>
    [MethodImpl(Lanes.Inline)]
    private static double MeanSpeed(double distance, double time) => time > 0 ? Math.Abs(distance) / time : 1;
}
