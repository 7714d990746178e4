namespace RailRisk;

// What a tunnel may have beyond one plain tube. TunnelCheck refuses parts that do not fit together.
public sealed partial record Tunnel
{
    private readonly int? tracks;

    /// <summary>
    /// Its slopes, from position 0 on; at most 50,000. If it has none, <see cref="Slope"/> holds throughout.
    /// </summary>
    public IReadOnlyList<Gradient> Profile
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<Gradient>.Empty;

    /// <summary>Its parts with another section; at most 1,000.</summary>
    public IReadOnlyList<SectionChange> Sections
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<SectionChange>.Empty;

    /// <summary>Its local losses; at most 1,000.</summary>
    public IReadOnlyList<Obstacle> Obstacles
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<Obstacle>.Empty;

    /// <summary>At most 200.</summary>
    public IReadOnlyList<Shaft> Shafts
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<Shaft>.Empty;

    /// <summary>
    /// At most 1,000 banks. In a fire they blow only if it has <see cref="Fans"/>, which say when and which
    /// way.
    /// </summary>
    public IReadOnlyList<FanBank> JetFans
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<FanBank>.Empty;

    /// <summary>
    /// 1, or 2 equal ones with one for each direction. The exits of two bores are cross-passages, at most
    /// 1,000.
    /// </summary>
    public int Bores
    {
        get;
        init => field = (int)Require.Between(value, 1, 2, "The number of bores");
    } = 1;

    /// <summary>At most 20.</summary>
    public IReadOnlyList<RescuePoint> RescuePoints
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<RescuePoint>.Empty;

    /// <summary>
    /// In each bore, 1 or 2. With 2, trains come the other way. If not set, 2 for a single bore of 70 m2 or
    /// more (assumed).
    /// </summary>
    public int Tracks
    {
        get => tracks ?? (Bores == 1 && Area >= 70 ? 2 : 1);
        init => tracks = (int)Require.Between(value, 1, 2, "The number of tracks");
    }

    /// <summary>What the passages between two bores are like.</summary>
    public CrossPassage CrossPassages { get; init; } = new();

    /// <summary>Of its section; arched if not set.</summary>
    public SectionShape Shape { get; init; }

    /// <summary>What its walls are made of.</summary>
    public WallMaterial Wall { get; init; } = WallMaterial.Concrete;

    /// <summary>
    /// The drag of clutter under the crown on a layer of smoke. 0 for a bare tunnel; about 0.6 fits the beams
    /// and cabinets of the Memorial Tunnel.
    /// </summary>
    public double CrownDrag
    {
        get;
        init => field = Require.Within(value, 0, 20, "The crown's drag");
    }

    /// <summary>The greatest distance from a portal or a rescue point to the next, in m.</summary>
    internal double LongestRun =>
        LongestGap([0, .. RescuePoints.Select(point => point.Position).Order(), Length]);

    /// <summary>The greatest distance from a way out to the next, in m.</summary>
    internal double LongestWalk => LongestGap(WaysOut());

    private static double LongestGap(double[] places) =>
        places.Zip(places.Skip(1), (from, to) => to - from).Max();

    /// <summary>Where no <see cref="SectionChange"/> holds.</summary>
    internal CrossSection Section => new(Area, Height) { Perimeter = Perimeter, Shape = Shape };

    /// <summary>The profile, or else the one slope.</summary>
    internal IReadOnlyList<Gradient> Gradients => Profile.Count > 0 ? Profile : [new(0, Slope)];

    internal bool HasOwnFans =>
        JetFans.Count > 0
        || Shafts.Any(shaft => shaft.Fan is not null)
        || RescuePoints.Any(point => point.Extraction > 0);

    internal RescuePoint? RescuePointAt(double position) =>
        RescuePoints.Count == 0 ? null : RescuePoints.FirstOrDefault(point => point.Holds(position));

    /// <summary>
    /// The first thing that makes it more than a plain tube, in words; null if there is none.
    /// </summary>
    internal string? BeyondPlainTube() =>
        this switch
        {
            { Profile.Count: > 0 } => "a profile",
            { Sections.Count: > 0 } => "changes of section",
            { Obstacles.Count: > 0 } => "local losses",
            { Shafts.Count: > 0 } => "shafts",
            { JetFans.Count: > 0 } => "jet fans",
            { RescuePoints.Count: > 0 } => "rescue points",
            { Slope: > 100 or < -100 } => "a slope of over 100 per mille",
            { Bores: > 1 } => "two bores",
            { Shape: not SectionShape.Arched } => "a box section",
            { CrownDrag: > 0 } => "drag under the crown",
            _ when Wall != WallMaterial.Concrete => "a material for its walls",
            _ => null,
        };

    /// <summary>In per mille. Just where it changes, the mean of both sides.</summary>
    internal double SlopeAt(double position)
    {
        const double Near = 1e-6;
        double SlopeBefore(double place) =>
            Gradients.LastOrDefault(gradient => gradient.From <= place, Gradients[0]).Slope;
        return (SlopeBefore(position - Near) + SlopeBefore(position + Near)) / 2;
    }
}
