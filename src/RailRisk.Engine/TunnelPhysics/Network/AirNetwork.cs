namespace RailRisk;

/// <summary>
/// Ducts that meet at named nodes, with all that moves their air, and perhaps a fire. A <c>TunnelFire</c>
/// builds one from a tunnel. It may have 2,000 ducts, 200,000 stretches and 100,000 cells.
/// </summary>
public sealed record AirNetwork
{
    /// <summary>The bores, shafts and passages.</summary>
    public required IReadOnlyList<Duct> Ducts
    {
        get;
        init => field = value.Freeze();
    }

    /// <summary>The nodes that are open to the outside. Every other node joins two or more ducts.</summary>
    public required IReadOnlyList<Portal> Portals
    {
        get;
        init => field = value.Freeze();
    }

    /// <summary>The fans, doors and known flows.</summary>
    public IReadOnlyList<Equipment> Equipment
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<Equipment>.Empty;

    /// <summary>The trains, moving or standing.</summary>
    public IReadOnlyList<TrainRun> Trains
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<TrainRun>.Empty;

    /// <summary>The fire; null for cold air alone.</summary>
    public NetworkFire? Fire { get; init; }

    /// <summary>What the walls are made of.</summary>
    public WallMaterial Wall { get; init; } = new();

    /// <summary>Of the outside air, and of the air and the walls at the start, in °C. Assumed: 20.</summary>
    public double AmbientTemperature
    {
        get;
        init => field = Require.Within(value, -40, 50, "The ambient temperature", "°C");
    } = Air.UsualCelsius;

    /// <summary>
    /// False for two layers. True for SES's model: one temperature a section, and air that moves as a rigid
    /// column, with no smoke against it.
    /// </summary>
    public bool IsFullyMixed { get; init; }

    /// <summary>
    /// Of the hot gas as it radiates to the walls. Fitted to tunnel fires if not set; SES takes 0.2.
    /// </summary>
    public double SmokeEmissivity
    {
        get;
        init => field = Require.Within(value, 0, 1, "The smoke's emissivity");
    } = LayerConstants.Emissivity;

    /// <summary>
    /// Whether air loses pressure where it enters or leaves by a side duct, as at a right-angled tee.
    /// </summary>
    public bool HasTeeLosses { get; init; } = true;

    /// <summary>The cells and the time step.</summary>
    public Resolution Resolution { get; init; } = new();

    /// <summary>
    /// When the first train or piece of equipment acts, in s; 0 if none does before ignition.
    /// </summary>
    internal double StartTime =>
        Equipment.Select(one => one.FirstActs).Concat(Trains.Select(train => train.Times[0])).Append(0).Min();

    /// <summary>Its size in words.</summary>
    public override string ToString() =>
        $"Network of {Wording.Count(Ducts.Count, "duct")}, "
        + $"{Wording.Rounded(Ducts.Sum(duct => duct.Length) / 1000)} km in all";
}
