namespace RailRisk;

/// <summary>A pressure lost at one place, in velocity heads of the stretch that it belongs to.</summary>
/// <param name="Forward">For air that moves towards greater positions.</param>
/// <param name="Backward">For air that moves the other way.</param>
public readonly record struct LocalLoss(double Forward, double Backward)
{
    internal LocalLoss Reversed => new(Backward, Forward);

    internal LocalLoss Plus(double heads) => new(Forward + heads, Backward + heads);

    internal LocalLoss Checked() => new(CheckedHeads(Forward), CheckedHeads(Backward));

    internal static double CheckedHeads(double heads) =>
        Require.Within(heads, 0, 10_000, "A local loss", "velocity heads");
}

/// <summary>A part of a duct with one section and one slope.</summary>
/// <param name="Length">Along its axis, in m.</param>
/// <param name="Section">Its section.</param>
public sealed record Stretch(double Length, CrossSection Section)
{
    /// <summary>In per mille. Above this slope smoke is taken as mixed over the section (assumed).</summary>
    internal const double SteepestLayered = 100;

    /// <summary>Along its axis, in m.</summary>
    public double Length
    {
        get;
        init => field = CheckedLength(value);
    } = CheckedLength(Length);

    /// <summary>
    /// The rise towards greater positions, in m per km of its length; 1000 for an upright shaft.
    /// </summary>
    public double Slope
    {
        get;
        init => field = Require.Within(value, -1000, 1000, "A stretch's slope", "per mille");
    }

    /// <summary>Darcy's friction factor of the walls. Assumed: 0.02.</summary>
    public double FrictionFactor
    {
        get;
        init => field = Require.Within(value, 0, 1, "A stretch's friction factor");
    } = 0.02;

    /// <summary>
    /// The drag of clutter under the crown on the smoke layer alone, in velocity heads of cold air for each
    /// height of length, times the layers' difference in density over that of cold air. It belongs to one
    /// tunnel, so it is 0 if not set.
    /// </summary>
    public double CrownDrag
    {
        get;
        init => field = Require.Within(value, 0, 20, "The crown's drag");
    }

    /// <summary>The loss at its start, beside that of any portal, tee or door there.</summary>
    public LocalLoss StartLoss
    {
        get;
        init => field = value.Checked();
    }

    /// <summary>
    /// The loss at its end. A change of section loses nothing unless this or the next stretch says so.
    /// </summary>
    public LocalLoss EndLoss
    {
        get;
        init => field = value.Checked();
    }

    internal bool IsSteep => Math.Abs(Slope) > SteepestLayered;

    /// <summary>In m.</summary>
    internal double Rise => Length * Slope / 1000;

    /// <summary>The same stretch, entered from its end.</summary>
    internal Stretch Reversed =>
        this with
        {
            Slope = -Slope,
            StartLoss = EndLoss.Reversed,
            EndLoss = StartLoss.Reversed,
        };

    private static double CheckedLength(double length) =>
        Require.Within(length, 1e-6, 200_000, "A stretch's length", "m");
}
