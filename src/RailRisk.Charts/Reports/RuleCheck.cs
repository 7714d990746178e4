namespace RailRisk;

/// <summary>One of a tunnel's spacings or widths, beside what the prescriptive rules ask. All in m.</summary>
/// <param name="Item">What is measured.</param>
/// <param name="Value">The tunnel's.</param>
/// <param name="IsMost">Whether a rule gives the most that it may be, and not the least.</param>
/// <param name="Tsi">Null if the TSI asks nothing of this tunnel.</param>
/// <param name="Nfpa">Null if NFPA 130's figure is not known.</param>
internal sealed record RuleCheck(string Item, double Value, bool IsMost, double? Tsi, double? Nfpa)
{
    // From the same texts as the spacings in Prescribed.
    private const double TsiExitsFrom = 1000;
    private const double TsiWalkwaysFrom = 500;

    public static RuleCheck[] Of(AssessmentStudy study)
    {
        Tunnel tunnel = study.Tunnel;
        double? IfLong(double limit) => tunnel.Length > TsiExitsFrom ? limit : null;
        double longestWalk = tunnel.LongestWalk;
        List<RuleCheck> checks =
        [
            tunnel.Bores > 1
                ? new(
                    "Greatest spacing of cross-passages",
                    longestWalk,
                    IsMost: true,
                    IfLong(Prescribed.TsiCrossPassages),
                    Prescribed.NfpaCrossPassages
                )
                : new(
                    "Greatest spacing of exits",
                    longestWalk,
                    IsMost: true,
                    IfLong(Prescribed.TsiExits),
                    Prescribed.NfpaExits
                ),
            new(
                "Walkway width",
                tunnel.WalkwayWidth,
                IsMost: false,
                tunnel.Length > TsiWalkwaysFrom ? 0.8 : null,
                0.61
            ),
        ];
        if (tunnel.ExitCount > 0)
        {
            checks.Add(new("Exit width", tunnel.ExitWidth, IsMost: false, IfLong(1.4), null));
        }

        if (tunnel is { ExitCount: > 0, Bores: > 1 })
        {
            checks.Add(new("Door height", tunnel.CrossPassages.DoorHeight, IsMost: false, IfLong(2), null));
        }

        double allowedRun = study.Trains.Min(RunningTrain.MostBetweenHavens);
        return
        [
            .. checks,
            new(
                "Greatest spacing of portals and rescue points",
                tunnel.LongestRun,
                IsMost: true,
                IfLong(allowedRun),
                null
            ),
        ];
    }

    public static void Write(Draft draft, AssessmentStudy study)
    {
        RuleCheck[] checks = Of(study);
        Table table = Table
            .From(checks)
            .Column("Item", check => check.Item)
            .Column("This tunnel (m)", check => check.Value)
            .Column("TSI", check => check.Asked(check.Tsi, "not asked"))
            .Column("Meets the TSI", check => check.Answer(check.Tsi))
            .Column("NFPA 130", check => check.Asked(check.Nfpa, "not compared"))
            .Column("Meets NFPA 130", check => check.Answer(check.Nfpa))
            .Note("The spacing of rescue points is for the lowest category among the trains.")
            .Note(
                "The figures of NFPA 130 are from a secondary source. "
                    + "Both rules ask much more than these few lengths."
            );
        draft.Heading("Beside the rules");
        draft.Text(
            "The TSI is Europe's technical specification for safety in railway tunnels, "
                + "and NFPA 130 is the American standard.",
            "Where a rule applies, it binds whatever an assessment says.",
            OnTsi(checks)
        );
        draft.Table(table, "Spacings and widths beside the rules");
    }

    public static string OnTsi(RuleCheck[] checks) =>
        checks
            .Where(check => !check.Meets(check.Tsi))
            .Select(check => Phrasebook.Uncapitalised(check.Item))
            .ToArray()
            is [_, ..] missed
            ? $"The tunnel misses the TSI's figure for: {Wording.List(missed)}."
            : "The tunnel misses none of the TSI's spacings and widths that were compared.";

    public bool Meets(double? limit) =>
        limit is not { } asked || (IsMost ? Value <= asked + 1e-6 : Value >= asked - 1e-6);

    private string Asked(double? limit, string otherwise) =>
        limit is { } asked ? $"{(IsMost ? "≤" : "≥")}\u00A0{Wording.Rounded(asked)} m" : otherwise;

    private string Answer(double? limit) =>
        limit is null ? ""
        : Meets(limit) ? Fork.Yes
        : Fork.No;
}
