namespace RailRisk;

/// <summary>One spacing of exits that was assessed.</summary>
/// <param name="Spacing">The tunnel's length over a whole number, in m.</param>
/// <param name="Assessment">Its assessment.</param>
/// <param name="Rules">The prescriptive rules for which this is the widest spacing allowed; may be empty.</param>
public sealed record ExitTrial(double Spacing, Assessment Assessment, IReadOnlyList<string> Rules);

/// <summary>The widest even spacing of exits that meets a criterion, beside what the prescriptive rules ask.</summary>
public sealed class ExitSearch
{
    private const double ClosestSpacing = 50;

    /// <summary>The TSI's are from its text (Regulation 1303/2014); those of NFPA 130 are as others quote them.</summary>
    private static readonly (string Name, double Spacing)[] Prescribed =
    [
        ("TSI exits, 1000 m", 1000),
        ("NFPA 130 exits, 762 m", 762),
        ("TSI cross-passages, 500 m", 500),
        ("NFPA 130 cross-passages, 244 m", 244),
    ];

    internal ExitSearch(Assessment start, RiskZone zone)
    {
        using var monitor = new WorkMonitor("Searching for the spacing", null, default);
        AssessmentStudy study = start.Study;
        Zone = zone;
        double length = study.Tunnel.Length;
        SortedDictionary<int, Assessment> tried = [];
        bool Meets(int parts)
        {
            monitor.Advance(Math.Min(tried.Count / 10.0, 0.95));
            return (
                    tried[parts] = tried.GetValueOrDefault(parts)
                        ?? start.Reassess(
                            study with
                            {
                                Tunnel = study.Tunnel with { ExitSpacing = length / parts },
                            }
                        )
                )
                    .Verdict
                    .Zone <= zone;
        }

        ILookup<int, string> rules = Prescribed.ToLookup(
            rule => study.Tunnel.Parts(rule.Spacing),
            rule => rule.Name
        );
        int[] passing = [.. rules.Select(rule => rule.Key).Prepend(1).Where(Meets)];
        int most = Math.Max((int)(length / ClosestSpacing), 1);
        int enough =
            passing.Length > 0 ? passing.Min()
            : Meets(most) ? most
            : 0;
        for (int tooFew = tried.Keys.LastOrDefault(parts => parts < enough); enough - tooFew > 1; )
        {
            int middle = (tooFew + enough) / 2;
            (tooFew, enough) = Meets(middle) ? (tooFew, middle) : (middle, enough);
        }

        Spacing = enough > 0 ? length / enough : null;
        Trials = tried
            .Select(trial => new ExitTrial(length / trial.Key, trial.Value, rules[trial.Key].Freeze()))
            .Freeze();
        Warnings = tried
            .Where(trial => enough == 0 || Math.Abs(trial.Key - enough + 0.5) < 1)
            .SelectMany(trial => trial.Value.Warnings)
            .Distinct()
            .Concat(
                enough > 0 && tried.Any(trial => trial.Key > enough && trial.Value.Verdict.Zone > zone)
                    ?
                    [
                        "A closer spacing fails, so the risk does not fall steadily and the answer is not firm. Use more samples.",
                    ]
                    : []
            )
            .Freeze();
    }

    /// <summary>The worst zone that was allowed.</summary>
    public RiskZone Zone { get; }

    /// <summary>In m: the tunnel's length if the portals are enough, and null if exits every 50 m are not.</summary>
    public double? Spacing { get; }

    /// <summary>Every spacing that was assessed, the widest first.</summary>
    public IReadOnlyList<ExitTrial> Trials { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The answer in words.</summary>
    public override string ToString() =>
        (Spacing, Zone == RiskZone.Acceptable ? "makes the risk acceptable" : "meets the criterion") switch
        {
            (null, var aim) => $"No spacing of exits down to {ClosestSpacing} m {aim}.",
            var (spacing, aim) when spacing == Trials[0].Spacing =>
                $"The tunnel needs no further exits: that already {aim}.",
            var (spacing, aim) =>
                $"The widest spacing of exits that {aim} is {Wording.Rounded(spacing.Value, 3)} m.",
        };
}
