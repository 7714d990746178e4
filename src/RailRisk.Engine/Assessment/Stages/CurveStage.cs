namespace RailRisk;

/// <summary>Stage 6: weights each toll by how often its sequences happen.</summary>
internal static class CurveStage
{
    public static SampledRisk Weigh(
        AssessmentStudy study,
        ScenarioSet scenarios,
        IReadOnlyDictionary<Incident, Toll> tolls
    )
    {
        Toll? TollOf(Sequence sequence) =>
            scenarios.IncidentOf(sequence) is { } incident ? tolls[incident] : null;

        Distribution nobody = 0;
        var risk = new Risk(
            scenarios.Tree,
            sequence => TollOf(sequence)?.Distribution ?? nobody,
            study.ToString()
        );

        OrderedDictionary<Toll, double> frequencies = [];
        foreach (Sequence sequence in scenarios.Tree.Sequences)
        {
            if (TollOf(sequence) is { } toll)
            {
                frequencies[toll] = frequencies.GetValueOrDefault(toll) + sequence.Frequency;
            }
        }

        IEnumerable<Warning> warnings = scenarios
            .Tree.Sequences.Where(sequence => sequence.Frequency > 0)
            .SelectMany(sequence => TollOf(sequence)?.Warnings ?? []);
        return new(risk, frequencies, warnings.Distinct().Freeze());
    }
}
