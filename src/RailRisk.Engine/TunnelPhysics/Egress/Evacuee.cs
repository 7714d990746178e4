namespace RailRisk;

/// <summary>A point on one person's way out.</summary>
/// <param name="Time">In s from the train's stop.</param>
/// <param name="Position">In m.</param>
/// <param name="Dose">The FED so far; 0 under the smoke-front criterion.</param>
public readonly record struct PathPoint(double Time, double Position, double Dose)
{
    internal PathPoint Towards(PathPoint next, double share) =>
        new(
            double.Lerp(Time, next.Time, share),
            double.Lerp(Position, next.Position, share),
            double.Lerp(Dose, next.Dose, share)
        );
}

/// <summary>
/// One person's escape, in the terms of Yoon's equation 6. Times are in s. Someone who dies is followed on,
/// as if they had not.
/// </summary>
/// <param name="Car">From 1 at the front.</param>
/// <param name="StartTime">Detection, alarm and pre-movement.</param>
/// <param name="DoorTime">Waiting for the car's door and steps.</param>
/// <param name="WalkwayTime">Past the other cars, as the walkway fills.</param>
/// <param name="RouteTime">From the train to the exit or portal.</param>
/// <param name="QueueTime">At the exit's door.</param>
/// <param name="AvailableTime">
/// ASET: when the smoke front reaches this person, or else their exit; infinite if not while anyone is there.
/// Null under the dose criterion.
/// </param>
/// <param name="DoseLimit">The FED that stops this person. Null under the smoke-front criterion.</param>
/// <param name="Dies">Whether the criterion counts this person as dead.</param>
/// <param name="Path">Position and dose over time.</param>
public sealed record Evacuee(
    int Car,
    double StartTime,
    double DoorTime,
    double WalkwayTime,
    double RouteTime,
    double QueueTime,
    double? AvailableTime,
    double? DoseLimit,
    bool Dies,
    IReadOnlyList<PathPoint> Path
)
{
    /// <summary>Null in the burning train. In any other, words such as "following Intercity".</summary>
    public string? OtherTrain { get; init; }

    /// <summary>Whether this person is slow, and needs longer at the car's door.</summary>
    public bool HasReducedMobility { get; init; }

    /// <summary>Whether this person walked past an exit in the smoke.</summary>
    public bool HasMissedExit { get; init; }

    /// <summary>RSET: when this person is safe, in s.</summary>
    public double RequiredTime => StartTime + DoorTime + WalkwayTime + RouteTime + QueueTime;

    /// <summary>
    /// The path as far as this person gets. For someone who dies, it ends just where they are overcome.
    /// </summary>
    internal IEnumerable<PathPoint> PathUntilOvercome()
    {
        PathPoint before = Path[0];
        foreach (PathPoint point in Path)
        {
            bool hasDose = point.Dose >= DoseLimit;
            if (Dies && (hasDose || point.Time > AvailableTime))
            {
                double share = hasDose
                    ? (DoseLimit!.Value - before.Dose) / (point.Dose - before.Dose)
                    : (AvailableTime!.Value - before.Time) / (point.Time - before.Time);
                yield return before.Towards(point, double.IsFinite(share) ? share : 1);
                yield break;
            }

            yield return point;
            before = point;
        }
    }

    /// <summary>The same escape, farther up the tunnel by a distance in m.</summary>
    internal Evacuee Moved(double distance) =>
        distance == 0
            ? this
            : this with
            {
                Path = Path.Select(point => point with { Position = point.Position + distance }).Freeze(),
            };
}
