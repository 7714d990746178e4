namespace RailRisk;

/// <summary>A door or a damper across a duct, which is shut until it opens.</summary>
/// <param name="Duct">The name of its duct.</param>
/// <param name="Position">In m.</param>
public sealed record Door(string Duct, double Position) : Equipment(Duct, Position)
{
    /// <summary>In m. Published: 1.4, the least in the TSI.</summary>
    public double Width
    {
        get;
        init => field = Require.Within(value, 0.1, 50, "A door's width", "m");
    } = 1.4;

    /// <summary>In m. Published: 2, the least in the TSI.</summary>
    public double Height
    {
        get;
        init => field = Require.Within(value, 0.5, 50, "A door's height", "m");
    } = 2;

    /// <summary>The gaps that air passes while it is shut, in m2. Assumed: 0.</summary>
    public double LeakageArea
    {
        get;
        init => field = Require.Within(value, 0, 1, "A door's leakage area", "m2");
    }

    /// <summary>When it opens, in s from ignition; never if null.</summary>
    public double? Opens
    {
        get;
        init => field = Clock.Checked(value, "A door's opening");
    }

    /// <summary>When it shuts again, in s from ignition; never if null.</summary>
    public double? Shuts
    {
        get;
        init => field = Clock.Checked(value, "A door's shutting");
    }

    internal override double FirstActs => Opens ?? 0;

    internal override string Noun => "door";

    internal bool IsOpen(double time) => time >= Opens && !(time >= Shuts);

    internal override void RequireSense()
    {
        if (Shuts is not null && !(Shuts > Opens))
        {
            throw new InvalidInputException(
                $"{Description} shuts before it has opened. "
                    + "Give a time at which it opens, and a later one at which it shuts."
            );
        }
    }
}
