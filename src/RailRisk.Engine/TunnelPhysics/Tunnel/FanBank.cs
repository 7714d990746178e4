namespace RailRisk;

/// <summary>Jet fans at one place in a tunnel. They run when its fans do, and can blow either way.</summary>
/// <param name="Position">In m.</param>
/// <param name="Fans">Their number and size.</param>
public sealed record FanBank(double Position, JetFans Fans)
{
    /// <summary>How much later than the other fans they start, in s.</summary>
    public double Delay
    {
        get;
        init => field = Require.Within(value, 0, 36_000, "A fan's delay", "s");
    }

    /// <summary>Of two bores, that in which trains go this way. If null, each bore has such fans.</summary>
    public Direction? Bore { get; init; }
}
