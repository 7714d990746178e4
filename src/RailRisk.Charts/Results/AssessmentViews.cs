namespace RailRisk;

/// <summary>Tables and charts of a whole tunnel's assessment.</summary>
public static class AssessmentViews
{
    /// <summary>The trains, with the tunnel and the criteria in a note.</summary>
    public static Table ToTable(this AssessmentStudy study)
    {
        Tunnel tunnel = study.Tunnel;
        int exits = tunnel.WaysOut().Length - 2;
        return Table
            .From(study.Trains, study.ToString())
            .Column("Train", train => train.Name)
            .Column("Cars", train => train.Cars)
            .Column("People", train => train.People)
            .Column("A day, each way", train => train.TrainsPerDay)
            .Column("Fire", train => train.Fire.ToString())
            .Column("Time to empty a car (s)", train =>
                Math.Round(Math.Ceiling((double)train.People / train.Cars) / train.CarFlow)
            )
            .Note(
                $"{Wording.Rounded(tunnel.Length)} m long, {Wording.Rounded(tunnel.Area)} m², slope {Wording.Rounded(tunnel.Slope)} per mille, walkway {Wording.Rounded(tunnel.WalkwayWidth)} m, {(exits == 0 ? "portals only" : Wording.Count(exits, "exit"))}, {(study.Fans is { } fans ? $"fans holding {Wording.Rounded(fans.Speed)} m/s" : "no fans")}."
            )
            .Note($"A death: {study.Fatality}.");
    }

    /// <summary>The risk index, some points of the F-N curve, and the verdict.</summary>
    public static Table ToTable(this Assessment assessment) =>
        Table
            .From(
                new double[] { 1, 10, 100 }
                    .Select(deaths =>
                        (Name: $"{deaths} or more die (per year)", Value: assessment.Frequency(deaths))
                    )
                    .Prepend((RiskViews.RiskIndex, assessment.RiskIndex)),
                $"{assessment.Study.ToString().TrimEnd('.')}. {assessment.Verdict}"
            )
            .Column("Quantity", row => row.Item1)
            .Column("Estimate", row => row.Item2)
            .Note(
                $"That is the sampling error only. {Wording.Count(assessment.Risk.Scenarios.Count, "scenario")}, {assessment.Samples} samples of each incident, seed {assessment.Seed}. A death: {assessment.Study.Fatality}."
            )
            .Note(
                assessment.Study.Acceptance.IsChecked
                    ? ""
                    : "The criterion's figures are not checked against their original."
            )
            .Warn(assessment.Warnings);

    /// <summary>The F-N curve with its sampling error, over the zones of the study's criterion.</summary>
    public static Figure Chart(this Assessment assessment)
    {
        Curve curve = RiskViews.Steps(assessment.Risk.Name, assessment.Risk.Curve);
        Estimate[] frequencies = Array.ConvertAll(curve.X, assessment.Frequency);
        return RiskViews.FnChart(
            [
                curve with
                {
                    Band = (
                        [.. frequencies.Select(one => one.Lower)],
                        [.. frequencies.Select(one => one.Upper)]
                    ),
                },
            ],
            assessment.Study.Acceptance
        );
    }

    /// <summary>Several F-N curves, named by their studies' titles, over the zones of the first one's criterion.</summary>
    public static Figure Chart(this IEnumerable<Assessment> assessments)
    {
        Assessment[] all = [.. assessments];
        return all.Select(one => one.Risk).Chart(all.FirstOrDefault()?.Study.Acceptance);
    }
}
