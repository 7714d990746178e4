namespace RailRisk;

/// <summary>
/// How the face of a thick wall warms: by the integral of q(t') / (e √(π (t - t'))), with e its effusivity.
/// That kernel is a sum of decaying exponentials, to about 2 % from a minute to a day. So a wall keeps five
/// numbers and no history, and gives heat back when the gas cools.
/// </summary>
internal sealed class WallResponse(WallMaterial material)
{
    public const int Modes = 5;

    /// <summary>The life of the quickest mode, in s.</summary>
    private const double Quickest = 40;

    /// <summary>Each mode lives this many times as long as the one before.</summary>
    private const double Ratio = 8;

    private readonly double effusivity = material.Effusivity;

    /// <summary>What is quicker than every mode acts at once, as a resistance in m2 K/W.</summary>
    public double Resistance => 2 / Math.PI * Math.Sqrt(Quickest / Math.Sqrt(Ratio)) / effusivity;

    /// <summary>The share of each mode that outlasts a step.</summary>
    public float[] Kept { get; } = new float[Modes];

    /// <summary>What a step adds to each mode, in K per W/m2.</summary>
    public float[] Gain { get; } = new float[Modes];

    public void SetStep(double step)
    {
        double life = Quickest;
        for (int mode = 0; mode < Modes; mode++, life *= Ratio)
        {
            // The last mode also stands for all that are slower.
            bool isLast = mode == Modes - 1;
            double band = isLast ? 2 * Math.Pow(Ratio, 0.25) : Math.Log(Ratio);
            double decay = step / life;
            double weight = band / (Math.PI * Math.Sqrt(life) * effusivity);
            Kept[mode] = (float)((1 - decay / 2) / (1 + decay / 2));
            Gain[mode] = (float)(weight * step / (1 + decay / 2));
        }
    }
}
