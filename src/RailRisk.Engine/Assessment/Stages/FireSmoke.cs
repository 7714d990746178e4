namespace RailRisk;

/// <summary>
/// The smoke of one fire, on the grid that people walk through. It serves one thread at a time.
/// </summary>
internal abstract class FireSmoke(TunnelFire fire, SmokeGrid grid)
{
    private (object Key, HarmMap Map)? lastHarm;

    public Lock Gate { get; } = new();

    /// <summary>About how much memory it holds.</summary>
    public virtual long Bytes => lastHarm?.Map.Bytes ?? 0;

    protected TunnelFire Fire => fire;

    protected SmokeGrid Grid => grid;

    /// <summary>The last one is kept, since most changes to a study leave it as it is.</summary>
    public HarmMap HarmFor(AssessmentStudy study)
    {
        FatalityCriterion criterion = study.Fatality is DoseCriterion dose
            ? new DoseCriterion { Form = dose.Form }
            : study.Fatality;
        object key = (criterion, study.Evacuation.NeedsSight);
        if (lastHarm is not { } last || !last.Key.Equals(key))
        {
            lastHarm = (key, new(grid, At, fire, criterion, study.Evacuation.NeedsSight));
        }

        return lastHarm.Value.Map;
    }

    /// <summary>About the smoke up to a row of the grid.</summary>
    public abstract IEnumerable<Warning> Warnings(int row);

    /// <summary>As a user sees it, for at least a time in s if it is computed.</summary>
    public abstract SmokeField ToField(double duration);

    protected abstract Conditions At(int row, int cell);
}

internal sealed class ComputedSmoke(SmokeRun run) : FireSmoke(run.Fire, run.Grid)
{
    public override long Bytes => base.Bytes + run.Bytes;

    public override IEnumerable<Warning> Warnings(int row) => run.WarningsUpTo(row);

    public override SmokeField ToField(double duration) =>
        new TunnelSmoke(run, Math.Min(duration, Clock.Longest));

    protected override Conditions At(int row, int cell) => run.At(row, cell);
}

/// <summary>The user's smoke, moved along so that its fire is at the train's.</summary>
internal sealed class OwnSmoke(TunnelFire fire, SmokeGrid grid, SmokeField own) : FireSmoke(fire, grid)
{
    public SmokeField Field => own;

    /// <summary>What to add to a position in the tunnel to get the same place in the field, in m.</summary>
    public double Shift => own.FirePosition - Fire.Position;

    public override IEnumerable<Warning> Warnings(int row) => own.CodedWarnings;

    public override SmokeField ToField(double duration) => own;

    protected override Conditions At(int row, int cell) => own.At(Grid.Centre(cell) + Shift, Grid.Times[row]);
}
