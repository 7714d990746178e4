namespace RailRisk;

/// <summary>
/// The worst that people can be asked to walk through. The defaults are those usually quoted for NFPA 130,
/// and are not checked against its text.
/// </summary>
public sealed record TenabilityLimits
{
    /// <summary>The least distance at which a wall or an unlit sign can be seen, in m.</summary>
    public double Visibility
    {
        get;
        init => field = Require.NotNegative(value, "The least visibility");
    } = 10;

    /// <summary>In °C.</summary>
    public double Temperature
    {
        get;
        init => field = Require.Positive(value, "The highest temperature");
    } = 60;

    /// <summary>In ppm. The default is the mean allowed over 6 minutes.</summary>
    public double CarbonMonoxide
    {
        get;
        init => field = Require.Positive(value, "The most CO");
    } = 1150;

    /// <summary>From smoke and flames, in kW/m2.</summary>
    public double RadiantFlux
    {
        get;
        init => field = Require.Positive(value, "The greatest flux");
    } = 2.5;

    /// <summary>The limits in words.</summary>
    public override string ToString() =>
        $"a visibility of {Wording.Exact(Visibility)} m, {Wording.Exact(Temperature)} °C, "
        + $"{Wording.Exact(CarbonMonoxide)} ppm of CO or {Wording.Exact(RadiantFlux)} kW/m²";

    /// <summary>Null if none is passed.</summary>
    internal string? PassedBy(Conditions air, double fluxOfFlames)
    {
        (string Name, bool IsPassed)[] limits =
        [
            ("radiation", air.RadiantFlux + fluxOfFlames > RadiantFlux),
            ("temperature", air.Temperature > Temperature),
            ("CO", air.CarbonMonoxide > CarbonMonoxide),
            ("visibility", air.Visibility < Visibility),
        ];
        return Array.Find(limits, limit => limit.IsPassed).Name;
    }
}

/// <summary>One place on a route. Times are in s from the train's stop.</summary>
/// <param name="Position">In m.</param>
/// <param name="RequiredTime">RSET: when the last person has left it, were nobody overcome.</param>
/// <param name="AvailableTime">
/// ASET: when a limit is first passed there; infinite if not while anyone is in the tunnel.
/// </param>
/// <param name="Limit">Which: "visibility", "temperature", "CO" or "radiation"; null if none.</param>
public sealed record TenabilityPoint(
    double Position,
    double RequiredTime,
    double AvailableTime,
    string? Limit
)
{
    /// <summary>Whether everyone has left in time.</summary>
    public bool IsMet => AvailableTime >= RequiredTime;
}

/// <summary>
/// Available against required time along the escape routes of one evacuation, at head height.
/// </summary>
public sealed class Tenability
{
    private const int Places = 121;

    private Tenability(IEnumerable<TenabilityPoint> points, TenabilityLimits limits, double firePosition)
    {
        Points = points.Freeze();
        Limits = limits;
        FirePosition = firePosition;
    }

    /// <summary>Evenly spread over where people go, rising.</summary>
    public IReadOnlyList<TenabilityPoint> Points { get; }

    /// <summary>What was taken as bearable.</summary>
    public TenabilityLimits Limits { get; }

    /// <summary>Whether everyone has left every place in time.</summary>
    public bool IsMet => Points.All(point => point.IsMet);

    /// <summary>In m.</summary>
    internal double FirePosition { get; }

    /// <summary>Whether it is met, and the worst place.</summary>
    public override string ToString()
    {
        if (IsMet)
        {
            return "The routes stay tenable until everyone has passed.";
        }

        TenabilityPoint worst = Points.MaxBy(point => point.RequiredTime - point.AvailableTime)!;
        string share = Wording.Percent((double)Points.Count(point => !point.IsMet) / Points.Count, 2);
        static string Minutes(double seconds) => $"{Wording.Rounded(Math.Round(seconds / 60, 1))} min";
        return $"On {share} of the routes, people are still there when it becomes untenable. "
            + $"The worst is at {Wording.Rounded(Math.Round(worst.Position))} m: "
            + $"the limit of {worst.Limit} is exceeded after {Minutes(worst.AvailableTime)}, "
            + $"and the last person leaves after {Minutes(worst.RequiredTime)}.";
    }

    internal static Tenability Along(IReadOnlyList<Evacuee> people, ShownAir air, TenabilityLimits limits)
    {
        double[] ends =
        [
            .. people.SelectMany(person => (double[])[person.Path[0].Position, person.Path[^1].Position]),
        ];
        double[] positions = ends.Length > 0 ? Steps.Even(ends.Min(), ends.Max(), Places) : [];
        TenabilityPoint? PointAt(double position)
        {
            if (people.Max(person => LastTimeAt(person.Path, position)) is not { } required)
            {
                return null;
            }

            var (available, limit) = FirstPassed(position, air, limits);
            return new(position, required, available, limit);
        }

        return new(positions.Select(PointAt).OfType<TenabilityPoint>(), limits, air.FirePosition);
    }

    /// <summary>Null if the path does not go there. A path leads one way only.</summary>
    private static double? LastTimeAt(IReadOnlyList<PathPoint> path, double position)
    {
        const double Hair = 1e-6;
        int way = path[^1].Position >= path[0].Position ? 1 : -1;
        double Ahead(PathPoint point) => way * (position - point.Position);
        if (Ahead(path[0]) < -Hair || Ahead(path[^1]) > Hair)
        {
            return null;
        }

        int last = path.Count(point => Ahead(point) >= -Hair) - 1;
        return last == path.Count - 1
            ? path[last].Time
            : path[last]
                .Towards(path[last + 1], Ahead(path[last]) / (Ahead(path[last]) - Ahead(path[last + 1])))
                .Time;
    }

    private static (double Time, string? Limit) FirstPassed(
        double position,
        ShownAir air,
        TenabilityLimits limits
    )
    {
        const int Looks = 400;
        string? PassedAt(double time) =>
            limits.PassedBy(air.At(position, time), air.FluxOfFlames(position, time));
        double[] times = Steps.Even(0, air.Smoke.Duration, Looks);
        int first = Array.FindIndex(times, time => PassedAt(time) is not null);
        return first switch
        {
            < 0 => (double.PositiveInfinity, null),
            0 => (0, PassedAt(0)),
            _ => (
                Roots.Boundary(time => PassedAt(time) is null, times[first - 1], times[first], halvings: 12),
                PassedAt(times[first])
            ),
        };
    }
}
