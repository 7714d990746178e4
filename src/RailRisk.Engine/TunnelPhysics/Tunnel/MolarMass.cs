namespace RailRisk;

/// <summary>In g/mol.</summary>
internal static class MolarMass
{
    public const double Air = 28.96;
    public const double CarbonMonoxide = 28.01;
    public const double CarbonDioxide = 44.01;
    public const double HydrogenCyanide = 27.03;
    public const double Oxygen = 32.00;
}
