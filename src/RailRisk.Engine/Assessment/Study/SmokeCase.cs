namespace RailRisk;

/// <summary>
/// Your own smoke for some of a study's incidents. Of the cases that fit an incident, the one with the
/// nearest fire is used, moved along to the train.
/// </summary>
/// <param name="Smoke">The smoke, on the tunnel's own axis.</param>
/// <param name="Fans">Which way the fans blew in it; null if they did not run.</param>
/// <param name="Train">The type of train that it is for; all if null.</param>
/// <param name="Direction">The direction of travel that it is for; both if null.</param>
public sealed record SmokeCase(
    SmokeField Smoke,
    Direction? Fans = null,
    string? Train = null,
    Direction? Direction = null
)
{
    internal bool Fits(Incident incident)
    {
        bool isForTrain = Train is null || Train == incident.Train;
        bool isForDirection = Direction is null || Direction == incident.Direction;
        return Fans == incident.Fans && isForTrain && isForDirection;
    }
}
