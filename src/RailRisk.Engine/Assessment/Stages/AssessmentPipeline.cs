using System.Diagnostics;

namespace RailRisk;

/// <summary>
/// From a study to its verdict, in seven stages. Each stage has a file of its own beside this one.
/// </summary>
internal static class AssessmentPipeline
{
    /// <param name="study">The study.</param>
    /// <param name="sampling">How each incident is sampled.</param>
    /// <param name="monitor">Hears of each fire as it is done.</param>
    /// <param name="earlier">Findings on the same sampling, whose tolls are kept if they still hold.</param>
    /// <param name="threads">All cores, if not given.</param>
    public static Findings Run(
        AssessmentStudy study,
        IncidentSampling sampling,
        WorkMonitor monitor,
        Findings? earlier = null,
        int? threads = null
    )
    {
        long start = Stopwatch.GetTimestamp();
        Dictionary<Incident, Toll> known = earlier?.TollsThatHoldFor(study) ?? [];

        // 1. Scenarios: each sequence of the event tree, how often it happens, and its incident.
        ScenarioSet scenarios = ScenarioStage.Unfold(study);

        // 2. Fires: the incidents that have no toll yet, in groups that share their smoke.
        FireCase[] fires = FireStage.Group(study, scenarios.Incidents.Except(known.Keys));

        // Each fire goes through the next three stages alone, so only a few fires' smoke is in memory at
        // once.
        Dictionary<Incident, Toll>[] tollsByFire = monitor.Map(fires.Length, threads, index =>
        {
            // 3. Smoke: the airflow, heat and gases along the tunnel.
            FireSmoke smoke = SmokeStage.Find(study, fires[index]);

            // 4. Evacuations: everyone's way out through that smoke, many times over.
            List<SampledEvacuations> evacuations = EvacuationStage.Sample(study, smoke, sampling);

            // 5. Tolls: the deaths of each incident, and what to take care of in them.
            return TollStage.Count(study, smoke, evacuations);
        });
        Dictionary<Incident, Toll> tolls = new(known.Concat(tollsByFire.SelectMany(ofFire => ofFire)));

        // 6. Curve: the tolls weighted by their frequencies, which gives the F-N curve and the risk index.
        SampledRisk risk = CurveStage.Weigh(study, scenarios, tolls);

        // 7. Verdict: the curve against the criterion, and whether the samples suffice to say so.
        Judgement judgement = VerdictStage.Judge(study, risk, sampling, earlier);

        return new(
            study,
            sampling,
            scenarios,
            tolls,
            risk,
            judgement,
            fires.Length,
            Stopwatch.GetElapsedTime(start)
        );
    }
}
