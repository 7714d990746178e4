namespace RailRisk;

/// <summary>Tables and charts of a whole tunnel's assessment.</summary>
public static class AssessmentViews
{
    /// <summary>The trains, with the tunnel and the criteria in a note.</summary>
    public static Table ToTable(this AssessmentStudy study) =>
        Table
            .From(study.Trains, study.ToString())
            .Column("Train", train => train.Name)
            .Column("Cars", train => train.Cars)
            .Column("People", train => train.People)
            .Column("A day, each way", train => train.TrainsPerDay)
            .Column("Fire", DescribeFires)
            .Column("Time to empty a car (s)", train => Math.Round(TimeToEmptyCar(train, study.Evacuation)))
            .Note(DescribeTunnel(study))
            .Note(DescribeAssumptions(study))
            .Note(DescribeSmoke(study))
            .Note($"A death: {study.Fatality}.");

    /// <summary>The risk index, some points of the F-N curve, and the verdict.</summary>
    public static Table ToTable(this Assessment assessment)
    {
        AssessmentStudy study = assessment.Study;
        (string, Estimate) RowFor(int deaths) =>
            ($"{deaths} or more die (per year)", assessment.Frequency(deaths));
        (string Name, Estimate Value)[] rows =
        [
            (RiskViews.RiskIndex, assessment.RiskIndex),
            RowFor(1),
            RowFor(10),
            RowFor(100),
        ];
        string scenarios = Wording.Count(assessment.Risk.Scenarios.Count, "scenario");
        string sampling =
            $"{scenarios}, {Wording.Count(assessment.Evacuations, "evacuation")} "
            + $"({assessment.Samples} samples), seed {assessment.Seed}";
        return Table
            .From(rows, $"{study.ToString().TrimEnd('.')}. {assessment.Verdict}")
            .Column("Quantity", row => row.Name)
            .Column("Estimate", row => row.Value)
            .Note($"That is the sampling error only. {sampling}. A death: {study.Fatality}.")
            .Note(DescribeAssumptions(study))
            .Note(DescribeSmoke(study))
            .Note(
                study.Acceptance.IsChecked
                    ? ""
                    : "The criterion's figures are not checked against their original."
            )
            .Warn(assessment.CodedWarnings);
    }

    /// <summary>The F-N curve with its sampling error, over the zones of the study's criterion.</summary>
    public static Figure Chart(this Assessment assessment)
    {
        Curve curve = FnChart.Steps(assessment.Risk.Name, assessment.Risk.Curve);
        Band samplingError = Band.Of(Array.ConvertAll(curve.X, assessment.Frequency));
        return FnChart.Of([curve with { Band = samplingError }], assessment.Study.Acceptance);
    }

    /// <summary>
    /// Several F-N curves, named by their studies' titles, over the zones of the first one's criterion.
    /// </summary>
    public static Figure Chart(this IEnumerable<Assessment> assessments)
    {
        Assessment[] all = [.. assessments];
        return all.Select(one => one.Risk).Chart(all.FirstOrDefault()?.Study.Acceptance);
    }

    /// <summary>Of the fullest car, in s.</summary>
    private static double TimeToEmptyCar(Train train, Evacuation evacuation) =>
        Math.Ceiling((double)train.People / train.Cars) / train.FlowDown(evacuation.DoorFlow);

    private static string DescribeFires(Train train) =>
        train.OtherFires.Count == 0
            ? train.Fire.ToString()
            : Wording.List(
                train.Sizes.Select(size =>
                    $"{Wording.Rounded(size.Fire.Peak, 3)} MW ({Wording.Percent(size.Share)})"
                ),
                "or"
            );

    /// <summary>Empty for the papers' set, of which a warning speaks.</summary>
    private static string DescribeAssumptions(AssessmentStudy study) =>
        (study.Assumptions, AssumptionPart.EffectsLeftOut(study)) switch
        {
            (Assumptions.Papers, _) => "",
            (_, []) => "The assumptions are the best estimate.",
            var (_, leftOut) => "The assumptions are the best estimate, "
                + $"but the study's own values leave out {Wording.List(leftOut)}.",
        };

    private static string DescribeTunnel(AssessmentStudy study)
    {
        string fans = study.Fans switch
        {
            null => "no fans",
            { } holding when holding.HoldsSpeedIn(study.Tunnel) =>
                $"fans holding {Wording.Rounded(holding.Speed)} m/s",
            _ => "fans of its own",
        };
        return $"{TunnelViews.Describe(study.Tunnel)}, {fans}.";
    }

    /// <summary>Empty for parcels and for imported smoke.</summary>
    private static string DescribeSmoke(AssessmentStudy study) =>
        (study.Smoke.Count, study.ChosenModel()) switch
        {
            (0, SmokeModel.Layered) => "Smoke is in two layers, and is breathed "
                + $"{Wording.Rounded(study.Evacuation.HeadHeight)} m above the track.",
            (0, SmokeModel.Mixed) => "Smoke is fully mixed over the section.",
            _ => "",
        };
}
