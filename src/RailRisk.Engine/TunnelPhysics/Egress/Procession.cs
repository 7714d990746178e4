using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>
/// Does what <see cref="Exposure"/> does, for sixteen people at a time. Neighbours in a queue meet the same
/// rows, so they go through them in step. Anyone with a trace goes alone.
/// </summary>
internal sealed class Procession(Exposure exposure)
{
    private const int Width = Strip.Width;

    private readonly HarmMap harm = exposure.Harm;

    // By lane: who it is, and then when and where they start.
    private readonly int[] members = new int[Width];
    private readonly float[] times = new float[Width];
    private readonly float[] places = new float[Width];

    /// <summary>The time at which an even move ends, or the free speed of a walk.</summary>
    private readonly float[] terms = new float[Width];

    /// <summary>The dose that is still needed to stop each; afterwards, the dose that was taken.</summary>
    private readonly float[] doses = new float[Width];

    private int count;
    private double earliest;

    /// <summary>
    /// Moves some people at an even pace each, to be at a position in m at their times in s.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Move(
        Span<Passenger> people,
        ReadOnlySpan<int> order,
        double position,
        ReadOnlySpan<double> arrivals
    )
    {
        for (int rank = 0; rank < order.Length; rank++)
        {
            ref Passenger person = ref people[order[rank]];
            ref Walker walker = ref person.Walker;
            double arrival = arrivals[rank];
            if (walker.Trace is not null)
            {
                exposure.Move(ref walker, position, arrival);
                continue;
            }

            // Once someone is overcome, more of a dose changes nothing.
            walker.Dose += exposure.DoseOfFlames(walker, position, arrival);
            if (harm.HasDose && walker.Dose < person.DoseLimit && arrival > walker.Time)
            {
                doses[count] = (float)(1.0001 * (person.DoseLimit - walker.Dose));
                Join(order[rank], walker, arrival);
            }

            walker.Position = position;
            walker.Time = arrival;
            if (count == Width)
            {
                MoveMembers(people, position);
            }
        }

        MoveMembers(people, position);
    }

    /// <summary>
    /// Walks some people to a position in m, as fast as the smoke and their own speeds in m/s let them.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Walk(Span<Passenger> people, ReadOnlySpan<int> order, double position, Span<double> speeds)
    {
        if (!exposure.Slows)
        {
            Span<double> arrivals = speeds;
            for (int rank = 0; rank < order.Length; rank++)
            {
                ref Walker walker = ref people[order[rank]].Walker;
                arrivals[rank] = walker.Time + Math.Abs(position - walker.Position) / speeds[rank];
            }

            Move(people, order, position, arrivals);
            return;
        }

        for (int rank = 0; rank < order.Length; rank++)
        {
            ref Walker walker = ref people[order[rank]].Walker;
            if (walker.Trace is not null || exposure.MeetsFlames(walker.Position, position))
            {
                exposure.Walk(ref walker, position, speeds[rank]);
            }
            else if (walker.Position != position)
            {
                Join(order[rank], walker, speeds[rank]);
            }

            if (count == Width || rank == order.Length - 1)
            {
                for (int lane = TakeWalks(position, harm.HasDose) - 1; lane >= 0; lane--)
                {
                    ref Walker member = ref people[members[lane]].Walker;
                    member.Dose += doses[lane];
                    member.Time = Math.Max(member.Time, times[lane]);
                    member.Position = position;
                }
            }
        }
    }

    /// <summary>
    /// Turns people's speeds in m/s into the times in s at which they would get to a position in m through
    /// the smoke. Nobody moves.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Foresee(ReadOnlySpan<Passenger> people, double position, Span<double> speedsThenTimes)
    {
        for (int index = 0; index < people.Length; index++)
        {
            Join(index, people[index].Walker, speedsThenTimes[index]);
            if (count == Width || index == people.Length - 1)
            {
                for (int lane = TakeWalks(position, countsDose: false) - 1; lane >= 0; lane--)
                {
                    speedsThenTimes[members[lane]] = Math.Max(people[members[lane]].Walker.Time, times[lane]);
                }
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    private void Join(int person, in Walker walker, double term)
    {
        earliest = count == 0 ? walker.Time : double.MinNative(earliest, walker.Time);
        members[count] = person;
        times[count] = (float)walker.Time;
        places[count] = (float)harm.InCells(walker.Position);
        terms[count++] = (float)term;
    }

    /// <summary>A lane that is not in use repeats the first.</summary>
    [MethodImpl(Lanes.Inline)]
    private Floats Load(float[] values) =>
        IfPositive(All(count) - Floats.Indices, Vector512.Create(values), All(values[0]));

    [MethodImpl(Lanes.Hot)]
    private void MoveMembers(Span<Passenger> people, double position)
    {
        const float Instant = 1e-6f;
        if (count == 0)
        {
            return;
        }

        Floats start = Load(times);
        var strides = new EvenStrides
        {
            Start = start,
            Now = start,
            Arrival = Load(terms),
            From = Load(places),
            Pace =
                (All((float)harm.InCells(position)) - Load(places)) / Max(Load(terms) - start, All(Instant)),
            StoppingDose = Load(doses),
            Row = Sorted.CountUpTo(harm.RowEnds, earliest),
        };
        strides.Finish(harm);
        strides.Dose.CopyTo(doses);
        for (int lane = 0; lane < count; lane++)
        {
            people[members[lane]].Walker.Dose += doses[lane];
        }

        count = 0;
    }

    /// <summary>
    /// Leaves each lane's arrival in the times and its dose in the doses, and gives how many lanes there
    /// were.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private int TakeWalks(double position, bool countsDose)
    {
        int walkers = count;
        if (walkers == 0)
        {
            return 0;
        }

        Floats goal = All((float)harm.InCells(position));
        Floats ahead = goal - Load(places);
        var strides = new SlowedStrides
        {
            Law = exposure.Slowing,
            CountsDose = countsDose,
            Goal = goal,
            Way = IfPositive(ahead, One, -One),
            FreeSpeed = Load(terms),
            ToGo = Abs(ahead),
            Now = Load(times),
            Row = Sorted.CountUpTo(harm.RowEnds, earliest),
        };
        strides.Finish(harm);
        strides.Now.CopyTo(times);
        (countsDose ? strides.Dose : Zero).CopyTo(doses);
        count = 0;
        return walkers;
    }
}
