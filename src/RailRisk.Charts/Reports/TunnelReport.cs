namespace RailRisk;

/// <summary>The sections of a tunnel's report.</summary>
internal sealed class TunnelReport(AssessmentStudy study, ReportOptions options, Assessment? given = null)
{
    private const int MostScenarios = 60;
    private const int ScenariosExplained = 3;

    /// <summary>The table of scenarios ends once it holds this much of the risk.</summary>
    private const double ShareListed = 0.99;

    private readonly TunnelFindings findings = new(study, options, given);
    private readonly TunnelMethod method = new(study);

    private Assessment Assessment => findings.Assessment;

    public Report ToReport() =>
        new(
            study.ToString(),
            CommonSections.LanguageOf(
                options,
                study.Source,
                [study.Title, .. study.Trains.Select(train => train.Name)]
            ),
            ("summary", Summary),
            ("contents", CommonSections.Contents),
            ("tunnel", Tunnel),
            ("method", method.Write),
            ("tree", draft => CommonSections.Tree(draft, Assessment.Tree)),
            ("scenarios", Scenarios),
            ("worst-scenarios", WorstScenarios),
            ("risk", Risk),
            ("robustness", Robustness),
            ("sensitivity", Sensitivity),
            ("rules", draft => RuleCheck.Write(draft, study)),
            ("warnings", draft => CommonSections.WarningsAndLimits(draft, findings.Warnings, method.Limits)),
            ("inputs", draft => CommonSections.Inputs(draft, study.Inputs())),
            ("references", References),
            ("reproduction", Reproduction)
        );

    private static string Meaning(RiskZone zone) =>
        zone switch
        {
            RiskZone.Acceptable => "By this criterion, nothing more is asked.",
            RiskZone.Alarp => "ALARP means that the risk is tolerable only if it has been made as low as "
                + "reasonably practicable.",
            _ => "The risk must be reduced, whatever that costs.",
        };

    private void Summary(Draft draft)
    {
        draft.Title(study.ToString());
        draft.Text("Assessment of fire risk.", $"{TunnelViews.Describe(study.Tunnel)}.");
        draft.Heading("Summary");
        draft.Lead(Assessment.Verdict.ToString());
        draft.Text(Meaning(Assessment.Verdict.Zone));
        draft.Lead(findings.Robustness.ToString());
        draft.Items(
            $"The risk index is {Assessment.RiskIndex} deaths a year.",
            findings.Bands is { } bands
                ? "With the uncertain inputs drawn, the criterion is met with probability "
                    + $"{bands.ProbabilityOfMeeting.ToPercent()}."
                : "",
            WidestBar(),
            RuleCheck.OnTsi(RuleCheck.Of(study)),
            CommonSections.InBrief(findings.Warnings, Assessment.CodedWarnings)
        );
        draft.Figure(Assessment.Chart(), "The F-N curve, with its sampling error", height: 72);
        draft.EndSummary();
    }

    private string WidestBar() =>
        findings.Tornado?.Bars is [var widest, ..] && widest.AtLow.Value != widest.AtHigh.Value
            ? $"Of the inputs that were varied by a fifth, this matters most: {widest.Input.Label}."
            : "";

    private void Tunnel(Draft draft)
    {
        draft.Heading("The tunnel and its trains");
        draft.Text(
            $"{TunnelViews.Describe(study.Tunnel)}.",
            "Positions run from 0 at one portal, and up is towards greater positions."
        );
        draft.Figure(study.Tunnel.Chart(), "Long section", height: 70);
        draft.Table(study.Tunnel.ToTable(), "Along the tunnel", notes: []);
        draft.Table(study.ToTable(), "The trains", notes: []);
        IEnumerable<Figure> fires = study.Trains.SelectMany(
            train => train.Sizes,
            (train, size) => size.Fire.Chart().Named($"{train.Name}: {Wording.Rounded(size.Fire.Peak, 3)} MW")
        );
        draft.Figure(
            fires.Take(12).Aggregate((all, next) => all.Overlay(next)),
            "The design fires",
            height: 65
        );
    }

    private void Scenarios(Draft draft)
    {
        AssessedScenario[] all = [.. Assessment.Scenarios];
        int rows = Math.Min(all.Length, 10);
        while (
            rows < Math.Min(all.Length, MostScenarios)
            && all[rows].Share > 0
            && all[..rows].Sum(one => one.Share) < ShareListed
        )
        {
            rows++;
        }

        draft.Heading("Scenarios");
        if (all.Length == 0)
        {
            draft.Text("No burning train stops in the tunnel.");
            return;
        }

        draft.Text(
            "Sequences that end in the same fire are one scenario, "
                + $"of which there are {Wording.Count(all.Length)}.",
            rows == all.Length
                ? ""
                : $"The table has the first {rows}. "
                    + $"The others happen {Wording.Rounded(all[rows..].Sum(one => one.Frequency), 3)} "
                    + "times a year, and bring "
                    + $"{Wording.Percent(all[rows..].Sum(one => one.Share), 2)} of the risk."
        );
        draft.Table(
            IncidentViews.Scenarios(all, rows),
            "Scenarios, by their share of the risk",
            ["In brackets: the 95 % interval.", "Times run to the stop, and from it."]
        );
    }

    private void WorstScenarios(Draft draft)
    {
        AssessedScenario[] worst =
        [
            .. Assessment.Scenarios.Where(one => one.Share > 0).Take(ScenariosExplained),
        ];
        draft.Heading("The worst scenarios");
        draft.Text(
            worst.Length == 0
                ? "Nobody dies in any sample, so there is none to explain."
                : "Those that add most to the risk are each replayed in one sample. "
                    + "In the charts time runs upwards, each line is a person, "
                    + "and a cross is where someone is overcome."
        );
        foreach (var (index, scenario) in worst.Index())
        {
            IncidentResult replay = scenario.Replay();
            draft.Heading($"Scenario {index + 1}", level: 2);
            draft.Text(
                $"{scenario.Incident}.",
                $"It happens {Wording.Rounded(scenario.Frequency, 3)} times a year, "
                    + $"and brings {Wording.Percent(scenario.Share, 2)} of the risk."
            );
            draft.Text(replay.SampleInWords, replay.Explanation.ToString());
            if (replay.Explanation.Casualties.Count > 0)
            {
                draft.Table(replay.Explanation.ToTable(), $"Scenario {index + 1}: the dead");
            }

            draft.Figure(replay.Chart(), $"Scenario {index + 1}: smoke and people", height: 80);
        }
    }

    private void Risk(Draft draft)
    {
        draft.Heading("The F-N curve");
        draft.Text(Assessment.Verdict.ToString(), Meaning(Assessment.Verdict.Zone));
        draft.Table(
            Assessment.ToTable(),
            "The risk",
            ["In brackets: the 95 % interval.", "That is the sampling error only."]
        );
        if (findings.Bands is not { } bands)
        {
            draft.Figure(Assessment.Chart(), "The F-N curve, with its sampling error");
            draft.Text(
                "The study gives no input as uncertain, so the curve has no band but that of sampling."
            );
            return;
        }

        draft.Text(
            $"The uncertain inputs were drawn {findings.Draws} times, and each draw has a curve of its own.",
            bands.ToString()
        );
        draft.Figure(bands.Chart(), "The F-N curve, with the uncertain inputs drawn");
        draft.Table(bands.ToTable(), "The risk index over the draws");
        draft.Figure(bands.RankingChart(), "The uncertain inputs, by their effect on the risk");
    }

    private void Robustness(Draft draft)
    {
        draft.Heading("How far the verdict holds");
        draft.Text(
            "The tunnel was assessed again under each other assumption that can be defended.",
            findings.Robustness.ToString()
        );
        draft.Figure(findings.Robustness.Chart(), "The risk against its limit, under each assumption");
        draft.Table(findings.Robustness.ToTable(), "The verdict under each assumption");
    }

    private void Sensitivity(Draft draft)
    {
        draft.Heading("What matters most");
        if (findings.Tornado is not { } tornado)
        {
            draft.Text("The inputs could not be varied.", findings.WhyNoTornado);
            return;
        }

        draft.Text(
            "Each of these inputs was set a fifth lower and a fifth higher, while the others stayed.",
            WidestBar(),
            "These runs have samples of their own, "
                + $"which give a risk index of {tornado.Baseline} for the study as it stands."
        );
        draft.Figure(tornado.Chart(), "The effect of each input");
        draft.Table(tornado.ToTable(), "The risk index at both ends of each input");
    }

    private void References(Draft draft) =>
        CommonSections.References(
            draft,
            CommonSections.Yoo,
            CommonSections.Yoon,
            CommonSections.Tsi,
            "NFPA 130. Standard for fixed guideway transit and passenger rail systems."
        );

    /// <summary>
    /// Imported smoke and some criteria are equal only to themselves, so two readings of them never are.
    /// </summary>
    private bool Differs(AssessmentStudy asRead)
    {
        AssessmentStudy comparable = asRead with
        {
            Title = study.Title,
            Smoke = study.Smoke,
            Acceptance = study.Acceptance,
        };
        return comparable != study
            || asRead.Acceptance.Name != study.Acceptance.Name
            || asRead.Smoke.Count != study.Smoke.Count;
    }

    private void Reproduction(Draft draft)
    {
        var read = (study.Source as StudyText)?.ReadWithFiles([]);
        new Reproduction(study.Source, findings.Samples, options.Seed)
        {
            IsChanged = read is var (asRead, _) && Differs(asRead),
            OtherFiles = read?.Files ?? [],
            Arguments = options.Draws is { } draws ? ["--draws", Wording.Exact(draws)] : [],
        }.Write(draft);
    }
}
