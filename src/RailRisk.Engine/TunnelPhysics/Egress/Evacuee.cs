namespace RailRisk;

/// <summary>A point on one person's way out.</summary>
/// <param name="Time">In s from ignition.</param>
/// <param name="Position">In m.</param>
/// <param name="Dose">The FED so far; 0 under the smoke-front criterion.</param>
public readonly record struct PathPoint(double Time, double Position, double Dose);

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
    /// <summary>RSET: when this person is safe, in s from ignition.</summary>
    public double RequiredTime => StartTime + DoorTime + WalkwayTime + RouteTime + QueueTime;
}
