namespace RailRisk;

internal enum Whereabouts
{
    Aboard,
    Walking,
    Overcome,
    Safe,
}

/// <summary>Where one person is at any time.</summary>
internal sealed class Traveller(Evacuee person)
{
    private readonly PathPoint[] path = [.. person.PathUntilOvercome()];

    /// <summary>The positions that this person passes, in m.</summary>
    public IEnumerable<double> Positions => path.Select(point => point.Position);

    /// <summary>When this person is safe or overcome, in s.</summary>
    public double End => person.Dies ? path[^1].Time : person.RequiredTime;

    public Whereabouts At(double time) =>
        time >= End ? (person.Dies ? Whereabouts.Overcome : Whereabouts.Safe)
        : time < person.StartTime + person.DoorTime ? Whereabouts.Aboard
        : Whereabouts.Walking;

    /// <summary>In m, at a time in s.</summary>
    public double Position(double time)
    {
        int next = Array.FindIndex(path, point => point.Time > time);
        if (next <= 0)
        {
            return path[next == 0 ? 0 : ^1].Position;
        }

        PathPoint before = path[next - 1];
        double share = (time - before.Time) / (path[next].Time - before.Time);
        return before.Towards(path[next], share).Position;
    }
}
