namespace RailRisk;

/// <summary>What people meet in one sample, by the tunnel's own positions.</summary>
/// <param name="Smoke">It is moved along so that its fire is at the train's.</param>
/// <param name="Fire">The fire, where its smoke was computed.</param>
/// <param name="Criterion">What counts as harm.</param>
/// <param name="FirePosition">In this sample, in m.</param>
internal sealed record ShownAir(
    SmokeField Smoke,
    TunnelFire Fire,
    FatalityCriterion Criterion,
    double FirePosition
)
{
    private readonly Flames flames = new(Fire, Criterion);

    /// <summary>What to add to a position to get the smoke's own, in m.</summary>
    public double Shift => Smoke.FirePosition - FirePosition;

    /// <summary>At a position in m and a time in s.</summary>
    public Conditions At(double position, double time) => Smoke.At(position + Shift, time);

    /// <summary>In kW/m2, at a position in m and a time in s.</summary>
    public double FluxOfFlames(double position, double time) =>
        flames.Flux(position - FirePosition + Fire.Position, time);
}
