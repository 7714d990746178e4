using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>Shares each face's flow between the layers, and carries both.</summary>
internal sealed class LayerTransport(Gas gas, Boundaries boundaries, Openings openings)
{
    /// <summary>The most of a layer that may leave a cell at once.</summary>
    private const float MostDrained = 0.95f;

    private readonly LayerFlow lower = new(gas, gas.Lower);
    private readonly LayerFlow upper = new(gas, gas.Upper);

    /// <summary>If the air has sped up more than the step allowed for, the step is taken in parts.</summary>
    public void Advance(double step)
    {
        Array.Clear(gas.SwollenFlow.Values);
        float left = (float)step;
        while (true)
        {
            float part = CarryForUpTo(left);
            AddSwollenFlow(weight: part / (float)step);
            left -= part;
            if (!(left > 0))
            {
                return;
            }

            boundaries.FillGhosts();
            openings.Measure();
        }
    }

    /// <summary>Gives the time for which it carried them, in s.</summary>
    private float CarryForUpTo(float duration)
    {
        ShareFlows();
        lower.Measure();
        upper.Measure();
        boundaries.AddDraws(lower, upper);
        float drain = Math.Max(lower.FastestDrain(), upper.FastestDrain());
        float step = drain * duration > MostDrained ? MostDrained / drain / 2 : duration;

        boundaries.Exchange(lower, upper, step);
        lower.Advance(step);
        upper.Advance(step);
        return step;
    }

    [MethodImpl(Lanes.Hot)]
    private void ShareFlows()
    {
        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            Floats area = gas.Faces.Area[face];
            Floats before = openings.UpperShareBefore[face];
            Floats after = openings.UpperShareAfter[face];
            Floats lowerSpeed = gas.Lower.Speed[face];
            Floats upperSpeed = gas.Upper.Speed[face];
            Floats lowerFlow = area * lowerSpeed * (One - IfPositive(lowerSpeed, before, after));
            Floats upperFlow = area * upperSpeed * IfPositive(upperSpeed, before, after);

            // Eddies level the interface.
            Floats spread = area * gas.Faces.Spreading[face] * (before - after);
            lowerFlow -= spread * Abs(lowerSpeed);
            upperFlow += spread * Abs(upperSpeed);

            // The layers come from different cells, so their areas need not add up. Both carry what is left.
            Floats rest = gas.Flow[face] - lowerFlow - upperFlow;
            Floats upperRest = rest * IfPositive(rest, before, after);
            lower.Flow[face] = lowerFlow + (rest - upperRest);
            upper.Flow[face] = upperFlow + upperRest;
        }
    }

    [MethodImpl(Lanes.Hot)]
    private void AddSwollenFlow(float weight)
    {
        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            gas.SwollenFlow[face] += (lower.HeatFlow(face) + upper.HeatFlow(face)) * (gas.Swelling * weight);
        }
    }
}
