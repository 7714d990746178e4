using static RailRisk.FloatLanes;
using static RailRisk.LayerConstants;

namespace RailRisk;

/// <summary>
/// What the layers of a cell exchange. Each draws a little of the other across the interface. And the upper
/// one falls into the lower where the air is too fast for it, where it has cooled, or where something stirs
/// it.
/// </summary>
internal sealed class LayerMixing(Gas gas)
{
    [MethodImpl(Lanes.Hot)]
    public void Advance(double duration)
    {
        float step = (float)duration;
        Layer lower = gas.Lower;
        Layer upper = gas.Upper;
        CellShapes cells = gas.Cells;
        Floats cooledContrast = All(CooledRise / (float)gas.AmbientKelvin);
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            Floats lowerShare = lower.Share[cell];
            Floats upperShare = upper.Share[cell];
            Floats perUpperShare = One / upperShare;
            Floats perHeight = One / cells.Height[cell];
            Floats lowerSpeed = (lower.Speed[cell - 1] + lower.Speed[cell]) * 0.5f;
            Floats upperSpeed = (upper.Speed[cell - 1] + upper.Speed[cell]) * 0.5f;
            Floats slip = upperSpeed - lowerSpeed;
            Floats speedSquared = lowerShare * lowerSpeed * lowerSpeed + upperShare * upperSpeed * upperSpeed;

            // How much lighter the upper layer is, as a share of the ambient density.
            Floats contrast = Max(
                upper.Heat[cell] * perUpperShare - lower.Heat[cell] / lowerShare,
                All(1e-7f)
            );
            Floats coolness = Fade(contrast, cooledContrast);

            // Across the interface, in shares of the cell per s.
            Floats eddySpeed = Sqrt(slip * slip + speedSquared * Turbulence);
            Floats swept =
                eddySpeed * SectionProfile.Width(Min(upperShare, One), cells.Arch[cell]) * perHeight;
            Floats rising = swept * UpwardEntrainment * (One - coolness);
            Floats sinking = swept * DownwardEntrainment;

            // Mixing out, in shares of the upper layer per s. The Richardson number is stability / speed².
            Floats stability = contrast * upperShare * lowerShare * cells.Height[cell] * (float)Air.Gravity;
            Floats fastness = Fade(stability, speedSquared * MixingRichardson);
            Floats bySpeed = Sqrt(speedSquared) * perHeight * MixingPerHeight * fastness;
            Floats byCooling = coolness * (1 / SettlingTime);
            Floats falling = sinking * perUpperShare + bySpeed + byCooling + gas.Stirring[cell];

            lower.Intake[cell] = Drop(cell, falling * step, perUpperShare) * upperShare * (1 / step);
            upper.Intake[cell] = Raise(cell, rising * step) * (1 / step);
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static void Move(Layer from, Layer to, int cell, Floats part)
    {
        Move(from.Share, to.Share, cell, part);
        Move(from.Heat, to.Heat, cell, part);
        Move(from.Burnt, to.Burnt, cell, part);
        Move(from.Fumes, to.Fumes, cell, part);
    }

    [MethodImpl(Lanes.Inline)]
    private static void Move(Strip from, Strip to, int cell, Floats part)
    {
        Floats moved = from[cell] * part;
        from[cell] -= moved;
        to[cell] += moved;
    }

    /// <summary>
    /// Moves a part of the upper layer down, and gives that part. It is all in a mixed cell, and always
    /// enough for the lower layer's film.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    private Floats Drop(int cell, Floats wanted, Floats perUpperShare)
    {
        Floats forFilm = (All(Gas.Film) - gas.Lower.Share[cell]) * perUpperShare;
        Floats ifMixed = One - gas.Cells.IsLayered[cell];
        Floats part = Min(Max(wanted / (One + wanted), Max(forFilm, ifMixed)), One);
        Move(gas.Upper, gas.Lower, cell, part);
        return part;
    }

    /// <summary>
    /// Moves a share of the cell up, and gives that share. It is always enough for the upper layer's film.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    private Floats Raise(int cell, Floats wanted)
    {
        Floats lowerShare = gas.Lower.Share[cell];
        Floats spare = (lowerShare - All(Gas.Film)) * 0.5f;
        Floats forFilm = Max(All(Gas.Film) - gas.Upper.Share[cell], Zero);
        Floats share = Max(Min(wanted, spare) * gas.Cells.IsLayered[cell], forFilm);
        Move(gas.Lower, gas.Upper, cell, share / lowerShare);
        return share;
    }
}
