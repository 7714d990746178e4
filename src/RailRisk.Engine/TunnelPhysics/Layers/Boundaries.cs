namespace RailRisk;

/// <summary>
/// Fills each ghost cell with what lies beyond its tube's end, and passes on what flows into it.
/// </summary>
internal sealed class Boundaries(Gas gas, Ledger ledger)
{
    private readonly TubeEnd[] portals = [.. gas.Mesh.Ends.Where(end => end.Portal is not null)];
    private readonly SideOpening[] sides =
    [
        .. gas.Mesh.Ends.Where(end => end.Portal is null).Select(end => new SideOpening(gas, end)),
    ];

    public void FillGhosts()
    {
        foreach (TubeEnd portal in portals)
        {
            FillWithAir(portal);
        }

        foreach (SideOpening side in sides)
        {
            side.FillGhost();
        }
    }

    /// <summary>Adds what side ducts draw to the outflow of their hosts.</summary>
    public void AddDraws(LayerFlow lower, LayerFlow upper)
    {
        foreach (SideOpening side in sides)
        {
            side.AddDraws(lower, upper);
        }
    }

    /// <summary>Gives the hosts and the ledger what passes the tubes' ends in a step in s.</summary>
    public void Exchange(LayerFlow lower, LayerFlow upper, float step)
    {
        foreach (TubeEnd portal in portals)
        {
            Vent(portal, lower, step);
            Vent(portal, upper, step);
        }

        foreach (SideOpening side in sides)
        {
            side.Exchange(lower, upper, step);
        }
    }

    /// <summary>Smoke that leaves keeps its depth; outside there is none to come in.</summary>
    private void FillWithAir(TubeEnd portal)
    {
        bool smokeLeaves = portal.Inward * gas.Upper.Speed.Values[portal.Face] < 0;
        float upperShare = smokeLeaves ? gas.UpperShare(portal.Inner) : Gas.Film;
        gas.Upper.Share.Values[portal.Ghost] = upperShare;
        gas.Lower.Share.Values[portal.Ghost] = 1 - upperShare;
    }

    private void Vent(TubeEnd portal, LayerFlow flow, float step)
    {
        float leaving = -portal.Inward * flow.Flow.Values[portal.Face] * step;
        ledger.Vented[0] += leaving;
        for (int load = 0; leaving > 0 && load < flow.Concentrations.Length; load++)
        {
            ledger.Vented[load + 1] += leaving * flow.Concentrations[load].Values[portal.Inner];
        }
    }
}
