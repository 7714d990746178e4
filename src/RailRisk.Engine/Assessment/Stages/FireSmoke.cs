namespace RailRisk;

/// <summary>The smoke of one fire, on the grid that people walk through.</summary>
internal abstract record FireSmoke(FireCase Case, SmokeGrid Grid)
{
    public abstract Conditions At(int row, int cell);

    /// <summary>About as much of it as has been asked for.</summary>
    public abstract IEnumerable<Warning> Warnings();

    /// <summary>As a user sees it, for at least a time in s if it is computed.</summary>
    public abstract SmokeField ToField(double duration);
}

internal sealed record ComputedSmoke(FireCase Case, SmokeRun Run) : FireSmoke(Case, Run.Grid)
{
    public override Conditions At(int row, int cell) => Run.At(row, cell);

    public override IEnumerable<Warning> Warnings() => Run.Warnings();

    public override SmokeField ToField(double duration) =>
        new TunnelSmoke(Run, Math.Min(duration, Clock.Longest));
}

/// <summary>The user's smoke, moved along so that its fire is at the train's.</summary>
internal sealed record OwnSmoke(FireCase Case, SmokeGrid Grid, SmokeField Field) : FireSmoke(Case, Grid)
{
    /// <summary>What to add to a position in the tunnel to get the same place in the field, in m.</summary>
    public double Shift => Field.FirePosition - Case.Fire.Position;

    public override Conditions At(int row, int cell) => Field.At(Grid.Centre(cell) + Shift, Grid.Times[row]);

    public override IEnumerable<Warning> Warnings() => Field.CodedWarnings;

    public override SmokeField ToField(double duration) => Field;
}
