namespace RailRisk;

/// <summary>The rule that decides whether a passenger dies.</summary>
public enum SurvivalCriterion
{
    /// <summary>
    /// The rule that reproduces the papers: the passenger must be out, or met by the rescuers,
    /// before smoke reaches the portal. It is optimistic, because smoke may pass them on the way.
    /// </summary>
    Published,

    /// <summary>
    /// The smoke front leaves the fire at flashover, and the passenger dies if it is ever level with them
    /// before the portal.
    /// </summary>
    SmokeOvertakes,
}
