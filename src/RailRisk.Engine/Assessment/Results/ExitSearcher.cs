namespace RailRisk;

/// <summary>Finds the fewest equal parts into which exits must cut a tunnel, by halving.</summary>
internal sealed class ExitSearcher(Assessment start, RiskZone zone, WorkMonitor monitor)
{
    /// <summary>The spacings that are always tried, under the names that the results give them.</summary>
    private static readonly (string Name, double Spacing)[] NamedSpacings =
    [
        ($"TSI exits, {Prescribed.TsiExits} m", Prescribed.TsiExits),
        ($"NFPA 130 exits, {Prescribed.NfpaExits} m", Prescribed.NfpaExits),
        ($"TSI cross-passages, {Prescribed.TsiCrossPassages} m", Prescribed.TsiCrossPassages),
        ($"NFPA 130 cross-passages, {Prescribed.NfpaCrossPassages} m", Prescribed.NfpaCrossPassages),
    ];

    private readonly Tunnel tunnel = start.Study.Tunnel;
    private readonly SortedDictionary<int, Assessment> triedByParts = [];

    public static ExitSearch Search(Assessment start, RiskZone zone)
    {
        using var monitor = new WorkMonitor("Searching for the spacing", null, default);
        return new ExitSearcher(start, zone, monitor).Run();
    }

    private ExitSearch Run()
    {
        ILookup<int, string> rules = NamedSpacings.ToLookup(
            rule => tunnel.Parts(rule.Spacing),
            rule => rule.Name
        );
        int? fewest = FewestParts(prescribed: rules.Select(rule => rule.Key));
        IEnumerable<ExitTrial> trials = triedByParts.Select(trial => new ExitTrial(
            tunnel.Length / trial.Key,
            trial.Value,
            rules[trial.Key].Freeze()
        ));
        return new(zone, tunnel.Length / fewest, trials, Warnings(fewest));
    }

    /// <summary>
    /// Null if even the closest spacing fails. The portals alone and the prescribed spacings are always
    /// tried.
    /// </summary>
    private int? FewestParts(IEnumerable<int> prescribed)
    {
        int[] passing = [.. prescribed.Prepend(1).Where(Meets)];
        int mostParts = Math.Max((int)(tunnel.Length / ExitSearch.ClosestSpacing), 1);
        if (passing.Length == 0 && !Meets(mostParts))
        {
            return null;
        }

        int enough = passing.DefaultIfEmpty(mostParts).Min();
        int tooFew = triedByParts.Keys.LastOrDefault(parts => parts < enough);
        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            if (Meets(middle))
            {
                enough = middle;
            }
            else
            {
                tooFew = middle;
            }
        }

        return enough;
    }

    private bool Meets(int parts)
    {
        const double UsualTrials = 10;
        monitor.Advance(Math.Min(triedByParts.Count / UsualTrials, 0.95));
        if (!triedByParts.TryGetValue(parts, out Assessment? assessment))
        {
            Tunnel withExits = tunnel with { ExitSpacing = tunnel.Length / parts };
            assessment = start.Reassess(start.Study with { Tunnel = withExits });
            triedByParts[parts] = assessment;
        }

        return assessment.Verdict.Zone <= zone;
    }

    /// <summary>
    /// The answer rests on the trials on each side of it; or, if there is none, on them all.
    /// </summary>
    private List<Warning> Warnings(int? fewest)
    {
        bool Decides(int parts) => fewest is null || parts == fewest || parts == fewest - 1;
        List<Warning> warnings =
        [
            .. triedByParts
                .Where(trial => Decides(trial.Key))
                .SelectMany(trial => trial.Value.CodedWarnings)
                .Distinct(),
        ];
        if (triedByParts.Any(trial => trial.Key > fewest && trial.Value.Verdict.Zone > zone))
        {
            warnings.Add(
                new(
                    WarningCode.SpacingNotFirm,
                    "A closer spacing fails, so the risk does not fall steadily and the answer is "
                        + "not firm. Use more samples."
                )
            );
        }

        return warnings;
    }
}
