namespace RailRisk;

/// <summary>
/// The widest spacings that the prescriptive rules allow, in m. The TSI is Regulation 1303/2014. The figures
/// of NFPA 130 are as the Fire Protection Research Foundation quoted them in 2024.
/// </summary>
internal static class Prescribed
{
    public const int TsiExits = 1000;
    public const int TsiCrossPassages = 500;
    public const int NfpaExits = 762;
    public const int NfpaCrossPassages = 244;
}
