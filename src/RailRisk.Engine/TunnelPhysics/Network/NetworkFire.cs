namespace RailRisk;

/// <summary>A fire at one place in a network. It is lit at time 0.</summary>
/// <param name="Duct">The name of its duct.</param>
/// <param name="Position">On that duct's axis, in m.</param>
/// <param name="Fire">The heat that it releases while it has air enough.</param>
public sealed record NetworkFire(string Duct, double Position, DesignFire Fire)
{
    /// <summary>What it gives off.</summary>
    public Fuel Fuel { get; init; } = new();

    /// <summary>
    /// Whether it gives less heat when its oxygen runs short. True, as in life; SES leaves it out.
    /// </summary>
    public bool IsLimitedByOxygen { get; init; } = true;
}
