namespace RailRisk;

/// <summary>The sections of the report of an event tree, with its consequences if it has any.</summary>
internal sealed class TreeReport(EventTree tree, Risk? risk, ReportOptions options)
{
    private const int UsualSamples = 4096;
    private const int MostSequences = 200;

    private int Samples => options.Samples ?? UsualSamples;

    private string OwnTitle =>
        risk?.Name is { Length: > 0 } name
            ? name
            : (tree.Source as StudyText)?.Root().Optional("title")?.Text() ?? "";

    private string Title => OwnTitle.Length > 0 ? OwnTitle : tree.Name;

    /// <summary>Null unless there are consequences, and something is uncertain.</summary>
    private SimulationResult? Spread =>
        field ??= tree.IsUncertain ? risk?.ToModel().Simulate(Samples, options.Seed) : null;

    private Warning[] Warnings => [.. tree.FrequencyWarnings(), .. Spread?.CodedWarnings ?? []];

    public Report ToReport() =>
        new(
            Title,
            CommonSections.LanguageOf(options, tree.Source, OwnTitle),
            ("summary", Summary),
            ("contents", CommonSections.Contents),
            ("method", Method),
            ("tree", draft => CommonSections.Tree(draft, tree)),
            ("sequences", Sequences),
            ("warnings", WarningsAndLimits),
            ("inputs", draft => CommonSections.Inputs(draft, tree.Inputs())),
            ("references", draft =>
                CommonSections.References(draft, "Vesely et al. (1981). Fault tree handbook. NUREG-0492.")
            ),
            ("reproduction", new Reproduction(tree.Source, Samples, options.Seed).Write)
        );

    private void Summary(Draft draft)
    {
        string frequency = CommonSections.FrequencyOf(tree);
        draft.Title(Title);
        draft.Heading("Summary");
        draft.Lead(
            risk is null
                ? frequency
                : $"The risk index is {Wording.Rounded(risk.RiskIndex, 3)} deaths a year."
        );
        draft.Items(
            risk is null ? "The study has no consequences, so it gives frequencies and no risk." : frequency,
            risk is null ? "" : "The study names no criterion, so there is no verdict.",
            tree.IsUncertain
                ? "Uncertain inputs stand at their means."
                : "No input is random, so the answer is exact.",
            CommonSections.CountOf(Warnings)
        );
        if (Spread is { } spread)
        {
            draft.Table(spread.ToTable(), "The risk index over the draws");
        }

        if (risk is not null)
        {
            draft.Figure(risk.Chart(), "The F-N curve", height: 80);
        }

        draft.EndSummary();
    }

    private void Method(Draft draft)
    {
        draft.Heading("Method");
        CommonSections.SequenceEquation(draft);
        draft.Text(
            tree.Forks.Any(fork => fork.HasConditions)
                ? "Fault trees are solved exactly, so a cause that two branches share counts once."
                : ""
        );
        if (risk is not null)
        {
            CommonSections.RiskEquations(draft);
        }
    }

    private void Sequences(Draft draft)
    {
        Dictionary<Sequence, double> deaths = risk?.Scenarios.ToDictionary(
            one => one.Sequence!,
            one => one.Deaths.Mean
        ) ?? [];
        double Weight(Sequence sequence) => sequence.Frequency * deaths.GetValueOrDefault(sequence, 1);
        Sequence[] shown =
        [
            .. tree
                .Sequences.OrderByDescending(Weight)
                .Take(MostSequences)
                .OrderBy(sequence => sequence.Number),
        ];
        Table<Sequence> table = Table
            .From(shown)
            .Column("Sequence", sequence => sequence.Name)
            .Column("Events", sequence => sequence.ToString())
            .Column(TreeViews.Frequency, sequence => sequence.Frequency, 3)
            .YearsColumn(TreeViews.ReturnPeriod, sequence => TreeViews.Period(sequence.Frequency));
        table =
            tree.IsUncertain && shown.Length == tree.Sequences.Count
                ? table.Column("5th to 95th percentile (per year)", Range)
                : table;
        draft.Heading("Sequences");
        draft.Text(
            shown.Length == tree.Sequences.Count ? "" : $"The table has the {shown.Length} that weigh most."
        );
        draft.Table(
            risk is null ? table : table.Column("Mean deaths", sequence => deaths[sequence], 3),
            "The sequences and their frequencies"
        );
    }

    private string Range(Sequence sequence)
    {
        Estimate[] ends = new SequenceGroup(tree, "", [sequence])
            .ToModel()
            .Simulate(Samples, options.Seed)
            .Margin.Quantiles(0.05, 0.95);
        return $"{Wording.Rounded(ends[0].Value, 2)} to {Wording.Rounded(ends[1].Value, 2)}";
    }

    private void WarningsAndLimits(Draft draft) =>
        CommonSections.WarningsAndLimits(
            draft,
            Warnings,
            "The probabilities and any deaths are as the study gives them. None is computed from a fire."
        );
}
