using System.Diagnostics;

namespace RailRisk;

/// <summary>
/// From a study to its verdict, in seven stages. Each stage has a file of its own beside this one. The result
/// depends only on the study and the sampling, whatever is kept from earlier runs.
/// </summary>
internal sealed class AssessmentPipeline
{
    private readonly AssessmentStudy study;
    private readonly StageCache cache;
    private readonly WorkMonitor monitor;
    private readonly int? threads;
    private readonly long round = SmokeCache.NewRound();
    private readonly HashSet<SmokeSource> computed = [];

    private AssessmentPipeline(AssessmentStudy study, StageCache cache, WorkMonitor monitor, int? threads)
    {
        this.study = study;
        this.cache = cache;
        this.monitor = monitor;
        this.threads = threads;
    }

    /// <param name="study">The study.</param>
    /// <param name="sampling">How each incident is sampled.</param>
    /// <param name="monitor">Hears of each fire as it is done.</param>
    /// <param name="earlier">Findings whose smoke and tolls are kept as far as they still hold.</param>
    /// <param name="threads">All cores, if not given.</param>
    public static Findings Run(
        AssessmentStudy study,
        IncidentSampling sampling,
        WorkMonitor monitor,
        Findings? earlier = null,
        int? threads = null
    ) =>
        new AssessmentPipeline(study, earlier?.CacheFor(study) ?? StageCache.Empty(), monitor, threads).Run(
            sampling
        );

    private Findings Run(IncidentSampling sampling)
    {
        long start = Stopwatch.GetTimestamp();

        // 1. Scenarios: each sequence of the event tree, how often it happens, and its incident.
        ScenarioSet scenarios = ScenarioStage.Unfold(study);

        // 2. Fires: the incidents in groups that share their smoke, and within those their evacuation.
        EscapeCase[] cases =
        [
            .. FireStage
                .Group(study, scenarios.Incidents.Distinct())
                .SelectMany(fire => EvacuationStage.CasesOf(study, fire)),
        ];

        // 3 to 5. Tolls: first a pilot, and then more samples where it finds the variance.
        Toll[] tolls;
        if (sampling.Pilot is { } pilot)
        {
            const double PilotsShare = 0.5;
            Toll[] trials = Tolls(cases, _ => pilot, from: 0, to: PilotsShare);
            OccasionDesign[] designs = sampling.Focus([
                .. cases.Zip(trials, (escape, trial) =>
                    (escape.Incidents.Sum(scenarios.FrequencyOf), trial.Variance)
                ),
            ]);
            tolls = Tolls(cases, index => designs[index], from: PilotsShare, to: 1);
        }
        else
        {
            tolls = Tolls(cases, _ => sampling.Even, from: 0, to: 1);
        }

        Dictionary<Incident, Toll> byIncident = cases
            .Zip(tolls)
            .SelectMany(one => one.First.Incidents, (one, incident) => (incident, one.Second))
            .ToDictionary();

        // 6. Curve: the tolls weighted by their frequencies, which gives the F-N curve and the risk index.
        SampledRisk risk = CurveStage.Weigh(study, scenarios, byIncident);

        // 7. Verdict: the curve against the criterion, and whether the samples suffice to say so.
        Judgement judgement = VerdictStage.Judge(study, risk, sampling);

        return new(
            study,
            sampling,
            scenarios,
            byIncident,
            risk,
            judgement,
            cache,
            computed.Count,
            Stopwatch.GetElapsedTime(start)
        );
    }

    /// <summary>
    /// One for each case, with the fires side by side. The work counts from one share of the whole to
    /// another.
    /// </summary>
    private Toll[] Tolls(EscapeCase[] cases, Func<int, OccasionDesign> designOf, double from, double to)
    {
        (EscapeCase Escape, OccasionDesign Design)[] wanted =
        [
            .. cases.Select((escape, index) => (escape, designOf(index))),
        ];
        var lacking = wanted
            .Where(one => !cache.Tolls.ContainsKey((one.Escape.Incidents[0], one.Design)))
            .GroupBy(one => one.Escape.Fire)
            .ToArray();
        int done = 0;
        Cores.Map(lacking.Length, threads, index =>
        {
            // 3. Smoke: the airflow, heat and gases along the tunnel.
            SmokeSource source = SmokeStage.Bare(study, lacking[index].Key);
            var (tolls, isNew) = cache.Smoke.Use(source, round, smoke =>
                lacking[index].Select(one => TollOf(one.Escape, one.Design, smoke)).ToArray()
            );
            lock (computed)
            {
                computed.UnionWith(isNew ? [source] : []);
            }

            monitor.Advance(double.Lerp(from, to, (double)Interlocked.Increment(ref done) / lacking.Length));
            return tolls;
        });
        return [.. wanted.Select(one => cache.Tolls[(one.Escape.Incidents[0], one.Design)])];
    }

    private Toll TollOf(EscapeCase escape, OccasionDesign design, FireSmoke smoke)
    {
        // 4. Evacuations: everyone's way out through that smoke, many times over.
        SampledEvacuations sampled = new EvacuationStage(study, escape, smoke).Sample(design, check: () =>
            monitor.Advance(0)
        );

        // 5. Toll: the deaths, and what to take care of in them.
        return cache.Tolls.GetOrAdd(
            (escape.Incidents[0], design),
            TollStage.Count(study, escape, smoke, design, sampled)
        );
    }
}
