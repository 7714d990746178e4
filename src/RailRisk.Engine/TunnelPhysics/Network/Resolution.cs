namespace RailRisk;

/// <summary>How finely smoke is followed. Halve both to check a result.</summary>
public sealed record Resolution
{
    /// <summary>In m.</summary>
    public double CellLength
    {
        get;
        init => field = Require.Within(value, 1, 200, "The cell length", "m");
    } = 20;

    /// <summary>
    /// Between the first records of the smoke, in s; later ones are farther apart. A network's own steps are
    /// at most a third of it.
    /// </summary>
    public double TimeStep
    {
        get;
        init => field = Require.Within(value, 0.5, 60, "The time step", "s");
    } = 5;
}
