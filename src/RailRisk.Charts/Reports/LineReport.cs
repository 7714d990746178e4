namespace RailRisk;

/// <summary>The sections of the report of a line of tunnels.</summary>
internal sealed class LineReport(RailwayLine line, ReportOptions options)
{
    private readonly TunnelMethod method = new([.. line.Joined.Select(tunnel => tunnel.Study)]);

    private int Samples => options.Samples ?? AssessmentStudy.UsualSamples;

    private SourceFile Source => line.Source?.Study ?? SourceFile.Unknown;

    private LineAssessment Assessed => field ??= line.Assess(Samples, options.Seed);

    private IEnumerable<string> Names =>
        line
            .Tunnels.Concat(line.Joined)
            .SelectMany(tunnel => tunnel.Study.Trains.Select(train => train.Name).Append(tunnel.Name))
            .Distinct();

    public Report ToReport() =>
        new(
            line.ToString(),
            CommonSections.LanguageOf(options, Source, [line.Title, .. Names]),
            ("summary", Summary),
            ("contents", CommonSections.Contents),
            ("tunnels", Tunnels),
            ("method", method.Write),
            ("risk", Risk),
            ("rules", Rules),
            ("warnings", WarningsAndLimits),
            ("inputs", draft => CommonSections.Inputs(draft, line.Inputs())),
            ("references", draft =>
                CommonSections.References(draft, CommonSections.Yoo, CommonSections.Yoon, CommonSections.Tsi)
            ),
            ("reproduction", Reproduction)
        );

    private void Summary(Draft draft)
    {
        TunnelRank first = Assessed.Ranking[0];
        draft.Title(line.ToString());
        draft.Heading("Summary");
        draft.Lead(
            $"The risk index is {Assessed.RiskIndex} deaths a year.",
            $"Of {Wording.Count(line.Joined.Count, "tunnel")} as assessed, "
                + $"{Assessed.Ranking.Count(rank => !rank.Assessment.Verdict.IsMet)} intolerable."
        );
        draft.Items(
            first.Share > 0
                ? $"The greatest part of the risk, {Wording.Percent(first.Share, 2)}, is in {first.Name}."
                : "",
            CommonSections.InBrief(
                Assessed.CodedWarnings,
                Assessed.CodedWarnings.Where(warning =>
                    warning.Code is not (WarningCode.VerdictTooClose or WarningCode.NoDeathsSampled)
                )
            )
        );
        draft.Figure(Assessed.Chart(), "The F-N curves of the line and of its riskiest tunnels");
        draft.EndSummary();
    }

    private void Tunnels(Draft draft)
    {
        draft.Heading("The tunnels");
        draft.Table(line.ToTable(), "The tunnels as they are assessed");
    }

    private void Risk(Draft draft)
    {
        draft.Heading("The risk");
        draft.Table(Assessed.ToTable(), "The whole line");
        draft.Table(Assessed.RankingTable(), "The tunnels, by their share of the risk");
        draft.Items(Assessed.Ranking.Select(rank => $"{rank.Name}: {rank.Assessment.Verdict}"));
    }

    private void Rules(Draft draft)
    {
        draft.Heading("Beside the rules");
        draft.Items(
            line.Joined.Select(tunnel => $"{tunnel.Name}: {RuleCheck.OnTsi(RuleCheck.Of(tunnel.Study))}")
        );
    }

    private void WarningsAndLimits(Draft draft) =>
        CommonSections.WarningsAndLimits(
            draft,
            Assessed.CodedWarnings,
            [
                "Other assumptions were not tried. The report of one tunnel says how far its verdict holds.",
                .. method.Limits,
            ]
        );

    private void Reproduction(Draft draft)
    {
        string[] tables = line.Source is var (_, table) && File.Exists(table) ? [table] : [];
        new Reproduction(Source, Samples, options.Seed)
        {
            Arguments = [.. tables.SelectMany(path => (string[])["--tunnels", Path.GetFileName(path)])],
            OtherFiles =
            [
                .. tables.Select(path => (path, OutputFile.Hash(File.ReadAllBytes(path)))),
                .. line.Tunnels.SelectMany(tunnel =>
                    (tunnel.Study.Source as StudyText)?.ReadWithFiles([]).Files ?? []
                ),
            ],
        }.Write(draft);
    }
}
