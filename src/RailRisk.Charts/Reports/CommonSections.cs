namespace RailRisk;

/// <summary>What the reports of all kinds of study have alike.</summary>
internal static class CommonSections
{
    public const string NotCertified = "RailRisk is not certified. Check what you rely on.";

    public const string Kwak =
        "Kwak, Wang and Hong. Probabilistic risk assessment for railway safety management.";
    public const string Choi =
        "Choi, Lee and Kim (2023). "
        + "A case study of safety evaluation using probabilistic analysis techniques.";
    public const string Yoon = "Yoon et al. Development of railway tunnel fire risk assessment program.";
    public const string Yoo =
        "Yoo, Kim, Rie and Shin (2015). "
        + "The effect of a risk factor on quantitative risk assessment in railway tunnel.";
    public const string Tsi =
        "Regulation (EU) 1303/2014. "
        + "Technical specification for interoperability (TSI): safety in railway tunnels.";

    /// <summary>The options' language, which leaves the user's own names and sources alone.</summary>
    public static Language LanguageOf(
        ReportOptions options,
        SourceFile source,
        params IEnumerable<string> names
    )
    {
        IEnumerable<string> sources = source is StudyText text ? UserSources.Of(text.Root()).Texts : [];
        return (options.Language ?? Language.Current).Keeping([.. names, .. sources]);
    }

    public static void EndSummary(this Draft draft)
    {
        bool isTranslated = Language.Current.Code != Language.English.Code;
        draft.Note(
            NotCertified,
            isTranslated ? "This report is model-translated, and no native speaker has checked it." : ""
        );
        draft.Blocks.Add(new PageBreakBlock());
    }

    public static void Contents(Draft draft) => draft.Blocks.Add(new ContentsBlock());

    public static string CountOf(IEnumerable<Warning> warnings) =>
        warnings.Distinct().Count() is > 0 and var count
            ? $"Warnings from the computation: {count}. They stand under Warnings and limits."
            : "The computation gave no warning.";

    /// <summary>
    /// The gravest of those about the result itself, in a sentence each; and the count of all.
    /// </summary>
    public static string InBrief(IEnumerable<Warning> all, IEnumerable<Warning> ofResult)
    {
        static string? Flag(Warning warning) =>
            warning.Code switch
            {
                WarningCode.EffectsLeftOut =>
                    "The papers' assumptions leave out known effects, and the risk may be many times higher.",
                WarningCode.VerdictTooClose => "The verdict is too close to call.",
                WarningCode.NoDeathsSampled =>
                    "Nobody died in the samples, which does not show that the risk is 0.",
                WarningCode.SmokeOutsideMeasuredRange or WarningCode.CeilingJetOutOfRange =>
                    "The smoke model is used outside its measured range.",
                _ => null,
            };
        return string.Join(' ', ofResult.Select(Flag).OfType<string>().Distinct().Append(CountOf(all)));
    }

    public static void Inputs(Draft draft, IReadOnlyList<StudyInput> inputs)
    {
        int From(InputOrigin origin) => inputs.Count(input => input.Origin == origin);
        draft.Heading("Inputs");
        draft.Text(
            $"Of {inputs.Count} inputs, {From(InputOrigin.User)} are the user's.",
            From(InputOrigin.User) == inputs.Count
                ? ""
                : $"The rest are defaults: {From(InputOrigin.Published)} published, "
                    + $"{From(InputOrigin.Fitted)} fitted and {From(InputOrigin.Assumed)} assumed."
        );
        draft.Table(InputViews.Of(inputs, withKeys: false), "Every input, with its origin");
    }

    public static void WarningsAndLimits(
        Draft draft,
        IEnumerable<Warning> warnings,
        params IEnumerable<string> limits
    )
    {
        string[] texts = [.. warnings.Select(warning => warning.Text)];
        draft.Heading("Warnings and limits");
        draft.Text(texts.Length == 0 ? "The computation gave no warning." : "");
        draft.Warnings(texts);
        draft.Text("The method has these limits.");
        draft.Items([.. limits, NotCertified]);
    }

    /// <summary>They stay in their own language.</summary>
    public static void References(Draft draft, params string[] works)
    {
        draft.Heading("References");
        draft.Blocks.AddRange(
            works.Select(
                (work, index) =>
                    new TextBlock(ParagraphKind.Numbered, new TextSpan(work)) { Number = index + 1 }
            )
        );
    }

    public static string FrequencyOf(EventTree tree) =>
        $"The initiating event happens {Wording.Rounded(tree.Frequency, 3)} times a year, "
        + $"and the tree has {Wording.Count(tree.Sequences.Count, "sequence")}.";

    /// <summary>A drawing that fits a page, and the frequency of each outcome, folded or not.</summary>
    public static void Tree(Draft draft, EventTree tree)
    {
        var outcomes = tree.Events.SelectMany(name =>
            tree.Sequences.Where(sequence => sequence.Find(name) is not null)
                .GroupBy(sequence => sequence.Find(name)!, sequence => sequence.Frequency)
                .Select(same => (Event: name, Outcome: same.Key, Frequency: same.Sum()))
        );
        draft.Heading("The event tree");
        draft.Text(
            FrequencyOf(tree),
            "Each branch shows its probability. "
                + "Where the tree is too large for the page, its later events are folded."
        );
        draft.Figure(TreeDrawing.OnPage(tree), "The event tree");
        draft.Table(
            Table
                .From(outcomes)
                .Column("Event", row => row.Event)
                .Column("Outcome", row => row.Outcome)
                .Column(TreeViews.Frequency, row => row.Frequency, 3),
            "How often each outcome happens"
        );
    }

    public static void RiskEquations(Draft draft)
    {
        draft.Text(
            "The risk index R is the expected number of deaths a year. "
                + "The F-N curve F(n) gives how often n or more die in one accident.",
            "Both are sums over the sequences, each with its frequency f and its random number of deaths N."
        );
        draft.Equation(@"R = \sum_i f_i E\left(N_i\right)");
        draft.Equation(@"F\left(n\right) = \sum_i f_i P\left(N_i \ge n\right)");
    }

    public static void SequenceEquation(Draft draft)
    {
        draft.Text(
            "A sequence's frequency is that of the initiating event, "
                + "times the probability of each branch on its path, given those before it."
        );
        draft.Equation(@"f_i = f_0 \prod_j p_{ij}");
    }
}
