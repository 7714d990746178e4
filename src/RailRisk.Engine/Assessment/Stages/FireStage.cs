namespace RailRisk;

/// <summary>One fire, and the incidents that have its smoke.</summary>
/// <param name="Fire">The fire, with all that moves its air.</param>
/// <param name="Incidents">They differ only in which car burns, and in when and where people go.</param>
/// <param name="Stretch">
/// The length around the fire's position in which the train stops anywhere, in m.
/// </param>
internal sealed record FireCase(TunnelFire Fire, Incident[] Incidents, double Stretch)
{
    /// <summary>
    /// Whether the train's middle stands at the fire's position, and the smoke moves along with its burning
    /// car.
    /// </summary>
    public bool CentresTrain { get; init; }
}

/// <summary>
/// Stage 2: finds the distinct fires among incidents, so that each one's smoke is computed once.
/// </summary>
internal static class FireStage
{
    public static FireCase[] Group(AssessmentStudy study, IEnumerable<Incident> incidents)
    {
        double zoneLength = study.Tunnel.Length / study.StopZones;
        return
        [
            .. incidents
                .GroupBy(incident => WhatShapesTheSmoke(incident, study.Tunnel))
                .Select(same => new FireCase(
                    study.FireOf(same.First()),
                    [.. same],
                    same.Key.IsAtRescuePoint ? 0 : zoneLength
                )
                {
                    CentresTrain = same.Key.IsAtRescuePoint,
                }),
        ];
    }

    /// <summary>One incident, with the train just where it says.</summary>
    public static FireCase Alone(AssessmentStudy study, Incident incident) =>
        new(study.FireOf(incident), [incident], Stretch: 0);

    /// <summary>Detection changes the smoke only by starting the fans and opening cross-passages.</summary>
    private static Incident WhatShapesTheSmoke(Incident incident, Tunnel tunnel) =>
        new(incident.Train, incident.Position)
        {
            Direction = incident.Direction,
            Fans = incident.Fans,
            PortalPressure = incident.PortalPressure,
            Size = incident.Size,
            Lead = incident.Lead,
            IsAtRescuePoint = incident.IsAtRescuePoint,
            IsDetected = incident.IsDetected || (incident.Fans is null && tunnel.Bores == 1),
        };
}
