namespace RailRisk;

/// <summary>
/// The computed airflow and smoke of one fire. Where no height is named, layered smoke is given at head
/// height.
/// </summary>
public sealed class TunnelSmoke : SmokeField
{
    private readonly SmokeRun run;
    private readonly double[] times;

    internal TunnelSmoke(SmokeRun run, double duration)
        : base(run.Fire.Position, 0, run.Fire.Tunnel.Length, duration)
    {
        this.run = run;
        times = run.FollowTo(duration);
        CodedWarnings = run.Warnings().Freeze();
    }

    /// <summary>The fire that was simulated.</summary>
    public TunnelFire Fire => run.Fire;

    /// <summary>The model that computed it.</summary>
    public SmokeModel Model => Fire.ChosenModel();

    /// <summary>The air of every bore, shaft and cross-passage; null for parcels.</summary>
    public NetworkSmoke? Network =>
        field ??= run is NetworkRun network ? new(network.History, Duration) : null;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <inheritdoc/>
    public override IReadOnlyList<Warning> CodedWarnings { get; }

    private protected override IEnumerable<double> Times => times;

    /// <summary>
    /// The speed of the cold air at the fire at a time in s, in m/s, positive towards greater positions.
    /// </summary>
    public double AirSpeed(double time) => run.AirSpeed(Covered(time));

    /// <summary>The conditions at a position in m, a time in s, and a height above the track in m.</summary>
    public Conditions At(double position, double time, double height) =>
        run.At(Within(position), Covered(time), Require.NotNegative(height));

    /// <summary>The conditions at a position in m and a time in s, as the mean over the section.</summary>
    public Conditions MeanAt(double position, double time) =>
        run.At(Within(position), Covered(time), height: null);

    /// <summary>
    /// The conditions at head height in the bore without the fire, at a position in m and a time in s.
    /// </summary>
    public Conditions InSafeBore(double position, double time) =>
        Fire.Tunnel.Bores > 1
            ? Network!.At(
                NetworkBuilder.BoreName(Fire.Tunnel, Fire.Bore.Opposite()),
                Within(position),
                time,
                Fire.HeadHeight
            )
            : throw new InvalidInputException(
                "The tunnel has one bore, and so no safe one. Give it Bores = 2."
            );

    private protected override Conditions Inside(double position, double time) =>
        run.At(position, time, Fire.HeadHeight);
}
