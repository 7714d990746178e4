using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>
/// Sixteen people who move at an even pace each. The dose is the sum of duration x rate over the rows of the
/// smoke, with the rate half way along each step. Places are in cells, and times in s.
/// </summary>
internal struct EvenStrides
{
    public Floats Start;
    public Floats Arrival;
    public Floats From;
    public Floats Pace;

    /// <summary>Once all have taken this much, the rest does not matter.</summary>
    public Floats StoppingDose;

    public Floats Now;
    public Floats Dose;
    public int Row;

    // What the smoke has been asked for and does not know yet.
    private Floats unknownPlaces;
    private Floats needed;

    public void Finish(HarmMap harm)
    {
        while (!GoOn(harm))
        {
            harm.WorkOut(Row, unknownPlaces, needed);
        }

        harm.LatestRow = Math.Max(harm.LatestRow, Row - 1);
    }

    /// <summary>False if it stops at a cell that is not yet known.</summary>
    [MethodImpl(Lanes.Hot | MethodImplOptions.NoInlining)]
    private bool GoOn(HarmMap harm)
    {
        float[] rowEnds = harm.ShortRowEnds;
        Floats now = Now;
        Floats dose = Dose;
        int row = Row;
        bool isFinished = true;
        for (; Vector512.GreaterThanAny(Min(Arrival - now, StoppingDose - dose), Zero); row++)
        {
            Floats end = Max(Min(All(rowEnds[row]), Arrival), now);
            Floats duration = end - now;
            Floats middle = From + Pace * ((now + end) * 0.5f - Start);
            Floats rate = harm.KnownRatesAt(row, middle);
            if (Vector512.EqualsAny(IfPositive(duration, rate, One), Zero))
            {
                unknownPlaces = middle;
                needed = duration;
                isFinished = false;
                break;
            }

            dose += duration * rate;
            now = end;
        }

        Now = now;
        Dose = dose;
        Row = row;
        return isFinished;
    }
}

/// <summary>
/// The same for people whom smoke slows. In each row they keep the speed that they have at its start.
/// </summary>
internal struct SlowedStrides
{
    public SmokeSlowing Law;
    public bool CountsDose;
    public Floats Goal;

    /// <summary>1 or -1.</summary>
    public Floats Way;

    /// <summary>In m/s.</summary>
    public Floats FreeSpeed;

    public Floats ToGo;
    public Floats Now;
    public Floats Dose;
    public int Row;

    private Floats unknownPlaces;
    private Floats needed;

    public void Finish(HarmMap harm)
    {
        while (!GoOn(harm))
        {
            harm.WorkOut(Row, unknownPlaces, needed);
        }

        harm.LatestRow = Math.Max(harm.LatestRow, Row - 1);
    }

    [MethodImpl(Lanes.Hot | MethodImplOptions.NoInlining)]
    private bool GoOn(HarmMap harm)
    {
        float[] rowEnds = harm.ShortRowEnds;
        float cellsPerMetre = (float)harm.CellsPerMetre;
        Floats now = Now;
        Floats toGo = ToGo;
        Floats dose = Dose;
        int row = Row;
        bool isFinished = true;
        for (; Vector512.GreaterThanAny(toGo, Zero); row++)
        {
            Floats timeLeft = Max(All(rowEnds[row]) - now, Zero);
            Floats isWalking = Min(timeLeft, toGo);
            Floats place = Goal - Way * toGo;
            Floats extinction = harm.KnownExtinctionsAt(row, place);
            Floats pace = SpeedInSmoke.Of(Law, FreeSpeed, extinction) * cellsPerMetre;
            Floats covered = Min(pace * timeLeft, toGo);
            Floats middle = place + Way * covered * 0.5f;
            Floats rate = CountsDose ? harm.KnownRatesAt(row, middle) : One;
            if (Vector512.EqualsAny(IfPositive(isWalking, Min(extinction, rate), One), Zero))
            {
                unknownPlaces = IfPositive(extinction, middle, place);
                needed = isWalking;
                isFinished = false;
                break;
            }

            Floats duration = covered / pace;
            dose += duration * rate;
            now += duration;
            toGo -= covered;
        }

        Now = now;
        ToGo = toGo;
        Dose = dose;
        Row = row;
        return isFinished;
    }
}
