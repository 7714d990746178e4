namespace RailRisk;

/// <summary>What each result shows of itself when it is the value of a cell.</summary>
internal static class Views
{
    private static readonly Dictionary<Type, Func<object, IView[]>> ByType = new([
        Show<Distribution>(distribution => [distribution.ToTable(), distribution.Chart()]),
        Show<Estimate>(estimate => [new Remark($"{estimate}")]),
        Show<Input>(input => [new Remark($"{input}")]),
        Show<Model>(model => [model.ToTable()]),
        Show<SampledQuantity>(quantity => [quantity.ToTable(), quantity.Chart()]),
        Show<SimulationResult>(result => [result.ToTable(), result.Chart()]),
        Show<SurvivalStudy>(study => [study.ToTable()]),
        Show<SurvivalResult>(result => [result.ToTable(), result.Chart()]),
        Show<SurvivalCases>(cases => [cases.ToTable(), cases.Chart()]),
        Show<PublishedSurvival>(published => [published.Study.ToTable()]),
        Show<SurvivalComparison>(comparison => [comparison.ToTable(), comparison.Chart()]),
        Show<DataFile>(file => [file.ToTable()]),
        Show<Observations>(data => [new Remark($"{data}. {string.Join(' ', data.Notes)}"), data.Chart()]),
        Show<Fits>(fits => [fits.ToTable(), fits.Chart()]),
        Show<Fit>(fit => [fit.ToTable(), fit.Chart()]),
        Show<BinningCheck>(check => [check.ToTable()]),
        Show<TestResult>(test => [new Remark($"{test}")]),
        Show<AccidentRecord>(record => [record.ToTable(), record.Chart()]),
        Show<Sweep>(sweep => [sweep.Chart(), sweep.Remark()]),
        Show<TargetSearch>(search => [new Remark($"{search}"), search.Chart(), search.Sweep.Remark()]),
        Show<Tornado>(tornado => [tornado.ToTable(), tornado.Chart()]),
        Show<MorrisScreening>(screening => [screening.ToTable(), screening.Chart()]),
        Show<SobolIndices>(indices => [indices.ToTable(), indices.Chart()]),
        Show<Surrogate>(surrogate => [.. ExplorationViews.Remarks(surrogate, surrogate), surrogate.Chart()]),
        Show<Exploration>(exploration => [new Remark($"{exploration}")]),
        Show<CurveSurrogate>(curves => [curves.Chart(), .. ExplorationViews.Remarks(curves, curves)]),
        Show<BatchResults>(results => [results.ToTable()]),
        Show<RailwayLine>(line => [line.ToTable()]),
        Show<LineAssessment>(line => [line.ToTable(), line.Chart(), line.RankingTable()]),
        Show<ReliabilityResult>(result => [result.ToTable()]),
        Show<FormResult>(form => form.Converged ? [form.ToTable(), form.Chart()] : [new Remark($"{form}")]),
        Show<SormResult>(sorm => [sorm.ToTable()]),
        Show<DesignFire>(fire => [fire.Chart()]),
        Show<FireCurve>(fire => [fire.Chart(), .. fire.Warnings.Select(warning => new Remark($"{warning}"))]),
        Show<Concrete>(concrete => [concrete.Chart()]),
        Show<WallTemperatures>(wall => [wall.ToTable(), wall.Chart()]),
        Show<LiningStudy>(study => [study.ToTable()]),
        Show<StructuralCheck>(check => [check.ToTable()]),
        Show<EventTree>(tree => [tree.Chart(), .. Remarks(tree)]),
        Show<SequenceGroup>(group => [group.ToTable()]),
        Show<SequenceGroups>(groups => [groups.ToTable()]),
        Show<Sequence>(sequence =>
            [
                new Remark($"{sequence.Name}, {sequence.Frequency} a year. {sequence}"),
                .. Remarks(sequence.Tree),
            ]
        ),
        Show<Fault>(fault => Of(fault.Analyse())),
        Show<FaultAnalysis>(analysis => [analysis.ToTable(), analysis.ImportanceTable()]),
        Show<OpenPsaFile>(file => [file.ToTable()]),
        Show<TunnelFire>(fire => Of(fire.Simulate())),
        Show<Tunnel>(tunnel => [tunnel.Chart(), new Remark($"{TunnelViews.Describe(tunnel)}.")]),
        Show<AirNetwork>(network => [network.ToTable()]),
        Show<NetworkSmoke>(smoke => [smoke.ToTable(), .. Sections(smoke)]),
        Show<SmokeField>(smoke => [.. Sections(smoke), smoke.Chart(), .. Remarks(smoke)]),
        Show<Incident>(incident => [new Remark($"{incident}.")]),
        Show<IncidentResult>(IncidentViews.Of),
        Show<AssessedScenario>(scenario => IncidentViews.Of(scenario.Replay())),
        Show<IEnumerable<AssessedScenario>>(scenarios => [scenarios.ToTable()]),
        Show<IEnumerable<Scenario>>(scenarios => [scenarios.ToTable()]),
        Show<IEnumerable<KnownFire>>(fires => [fires.ToTable()]),
        Show<IEnumerable<StudyInput>>(inputs => [inputs.ToTable()]),
        Show<KnownFire>(known => [new[] { known }.ToTable(), known.Fire.Chart()]),
        Show<Explanation>(explanation => IncidentViews.Explained(explanation)),
        Show<Tenability>(tenability =>
            [new Remark($"{tenability} {IncidentViews.LimitsOf(tenability)}"), tenability.Chart()]
        ),
        Show<Robustness>(robustness => [robustness.ToTable(), robustness.Chart()]),
        Show<AssessmentStudy>(study =>
            study.Tunnel.BeyondPlainTube() is null
                ? [study.ToTable()]
                : [study.ToTable(), study.Tunnel.Chart()]
        ),
        Show<Assessment>(assessment =>
            [assessment.ToTable(), assessment.Chart(), .. assessment.Study.ImportTables()]
        ),
        Show<RiskBands>(bands => [bands.ToTable(), bands.Chart(), bands.RankingChart()]),
        Show<DesignComparison>(comparison => [comparison.ToTable(), comparison.Chart()]),
        Show<ExitSearch>(search => [search.ToTable(), search.Chart()]),
        Show<Risk>(risk => [new Remark($"{risk}."), risk.Chart(), .. Remarks(risk.Tree)]),
        Show<FnCurve>(curve => [curve.ToTable()]),
        Show<Ranking>(ranking => [ranking.ToTable()]),
        Show<Verdict>(verdict => [new[] { verdict }.ToTable()]),
        Show<RiskCriterion>(criterion => [new Remark($"{criterion}. {RiskViews.Standing(criterion)}")]),
    ]);

    public static IEnumerable<Type> Types => ByType.Keys;

    /// <summary>The tables and figures of a value; none if it is not one of RailRisk's results.</summary>
    public static IView[] Of(object? value) =>
        value is IView view
            ? [view]
            : ByType.FirstOrDefault(entry => entry.Key.IsInstanceOfType(value)).Value?.Invoke(value!) ?? [];

    public static string Text(IEnumerable<IView> views) => string.Join("\n\n", views);

    /// <summary>Only layers look different at each height.</summary>
    private static IView[] Sections(SmokeField smoke) =>
        smoke is TunnelSmoke { Model: SmokeModel.Layered } layered ? [layered.Section(smoke.Duration)] : [];

    private static IView[] Sections(NetworkSmoke smoke) =>
        smoke.Network.Fire is { } fire ? [smoke.Section(fire.Duct, smoke.Duration)] : [];

    /// <summary>The table of an import has the warnings under it.</summary>
    private static IEnumerable<IView> Remarks(SmokeField smoke) =>
        smoke.ImportTables().ToArray() is [var table]
            ? [table]
            : smoke.Warnings.Select(warning => new Remark($"{warning}"));

    private static IEnumerable<IView> Remarks(EventTree? tree) =>
        (tree?.FrequencyWarnings() ?? []).Select(warning => new Remark($"{warning}"));

    private static KeyValuePair<Type, Func<object, IView[]>> Show<T>(Func<T, IView[]> views) =>
        new(typeof(T), value => views((T)value));
}
