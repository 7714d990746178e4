namespace RailRisk;

/// <summary>How the air and the smoke of a tunnel are computed.</summary>
public enum SmokeModel
{
    /// <summary>A network with two layers in each cell. People breathe what is at head height.</summary>
    Layered,

    /// <summary>
    /// The same network with one value a section, as in SES. No smoke moves against the air.
    /// </summary>
    Mixed,

    /// <summary>
    /// One value a section, carried as parcels with the air and under the crown. It takes only a plain tube.
    /// </summary>
    Parcels,
}

internal static class SmokeModels
{
    /// <summary>
    /// The model that is given; or else parcels if they can take the tunnel, and layers if not.
    /// </summary>
    public static SmokeModel Choose(SmokeModel? given, Tunnel tunnel, Fans? fans, bool hasOtherTrains)
    {
        string? obstacle = tunnel.BeyondPlainTube()
            ?? BeyondHeldSpeed(fans)
            ?? (hasOtherTrains ? "other trains" : null);
        if (given == SmokeModel.Parcels && obstacle is not null)
        {
            throw new InvalidInputException(
                $"Parcels of smoke take only a plain tube, and this tunnel has {obstacle}. "
                    + "Choose the layered or the mixed model."
            );
        }

        return given ?? (obstacle is null ? SmokeModel.Parcels : SmokeModel.Layered);
    }

    private static string? BeyondHeldSpeed(Fans? fans) =>
        fans switch
        {
            { Reversal: not null } => "fans that reverse",
            { HoldsSpeed: false } => "fans that hold no speed",
            { SafeBorePressure: not null } => "a pressure for a safe bore",
            _ => null,
        };
}
