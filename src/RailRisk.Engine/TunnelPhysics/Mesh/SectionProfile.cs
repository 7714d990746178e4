using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>
/// The shape of a section, by the share s of its area that lies above a level. That level is at the depth H
/// (s + c (√s - s)) below the crown, with c = 0 for a box. For an arch c = 0.3, which gives the depths in the
/// Memorial and CSTB tunnels to 2 % of their height.
/// </summary>
internal static class SectionProfile
{
    private const float ArchRoundness = 0.3f;

    /// <summary>The depth below the crown, over the height.</summary>
    /// <param name="share">Of the area.</param>
    /// <param name="arch">1 for an arch, and 0 for a box.</param>
    [MethodImpl(Lanes.Inline)]
    public static Floats Depth(Floats share, Floats arch) =>
        share + arch * ArchRoundness * (Sqrt(share) - share);

    /// <inheritdoc cref="Depth(Floats, Floats)"/>
    public static double Depth(double share, double arch) =>
        share + arch * ArchRoundness * (Math.Sqrt(share) - share);

    /// <summary>The width at that level, over the mean width A / H.</summary>
    [MethodImpl(Lanes.Inline)]
    public static Floats Width(Floats share, Floats arch)
    {
        Floats roundness = arch * ArchRoundness;
        Floats root = Sqrt(share);
        return root / ((One - roundness) * root + roundness * 0.5f);
    }

    /// <summary>The share of the perimeter that lies above that level.</summary>
    /// <param name="share">Of the area.</param>
    /// <param name="arch">1 for an arch, and 0 for a box.</param>
    /// <param name="floor">The floor's share of the perimeter.</param>
    [MethodImpl(Lanes.Inline)]
    public static Floats WallShare(Floats share, Floats arch, Floats floor)
    {
        Floats flatCeiling = (One - arch) * floor;
        Floats downTheSides = share + arch * (Sqrt(share) - share);
        return flatCeiling + (One - floor - flatCeiling) * downTheSides;
    }

    /// <summary>The share of the area above a depth, which is given over the height.</summary>
    public static double ShareAbove(double depth, double arch)
    {
        if (depth <= 0)
        {
            return 0;
        }

        double roundness = arch * ArchRoundness;
        double root =
            2 * depth / (roundness + Math.Sqrt(roundness * roundness + 4 * (1 - roundness) * depth));
        return Math.Min(root * root, 1);
    }

    /// <summary>The floor's share of the perimeter.</summary>
    public static double FloorShare(CrossSection section)
    {
        double roundness = section.Shape == SectionShape.Arched ? ArchRoundness : 0;
        double floor = section.Area / section.Height / (1 - roundness / 2);
        return Math.Min(floor / section.Perimeter, 0.45);
    }
}
