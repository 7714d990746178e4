namespace RailRisk;

/// <summary>Explains how a measure that looks safer has raised the risk.</summary>
internal static class Backfires
{
    /// <summary>
    /// Nothing, unless only the ways out were improved and the risk has risen beyond its sampling error.
    /// </summary>
    public static IEnumerable<Warning> Between(Findings before, AssessmentStudy after, SampledRisk risk)
    {
        string[] reasons = [.. Reasons(before.Study, after)];
        if (
            reasons.Length > 0
            && DiffersOnlyInWaysOut(before.Study, after)
            && risk.Excess(before.Risk).Lower > 0
        )
        {
            yield return new(
                WarningCode.MeasureRaisesRisk,
                "This looks safer, yet the risk is higher. "
                    + $"That can happen, since {Wording.List(reasons)}. "
                    + "Replay the scenarios that have grown."
            );
        }
    }

    private static IEnumerable<string> Reasons(AssessmentStudy before, AssessmentStudy after)
    {
        Tunnel was = before.Tunnel;
        Tunnel now = after.Tunnel;
        double FlowOf(AssessmentStudy study) =>
            study.Trains.Sum(train => train.FlowDown(study.Evacuation.DoorFlow));
        if (
            now.ExitCount < was.ExitCount
            || now.WalkwayWidth < was.WalkwayWidth
            || now.ExitWidth < was.ExitWidth
            || FlowOf(after) < FlowOf(before)
        )
        {
            yield break;
        }

        if (FlowOf(after) > FlowOf(before))
        {
            yield return "faster car doors send people sooner from the shelter of a car into the smoke, "
                + "and crowd the walkway";
        }

        if (now.WalkwayWidth > was.WalkwayWidth)
        {
            yield return "a wider walkway brings people sooner to the queue at an exit, "
                + "or into smoke that lies ahead";
        }

        if (now.ExitCount > was.ExitCount)
        {
            yield return "an exit's door has a queue, which a portal has not, and each exit has moved";
        }

        if (now.Bores > 1 && (now.ExitCount > was.ExitCount || now.ExitWidth > was.ExitWidth))
        {
            yield return "open cross-passages let in air, which feeds the fire and turns the smoke";
        }
    }

    private static bool DiffersOnlyInWaysOut(AssessmentStudy before, AssessmentStudy after)
    {
        static AssessmentStudy WithoutThem(AssessmentStudy study) =>
            study with
            {
                Title = "",
                Tunnel = study.Tunnel with
                {
                    WalkwayWidth = 1,
                    ExitWidth = 1,
                    ExitSpacing = study.Tunnel.Length,
                    ExitPositions = [],
                },
                Trains = [.. study.Trains.Select(train => train with { DoorWidth = 1, DoorsPerCar = 1 })],
                Evacuation = study.Evacuation with { DoorFlow = null },
            };
        return WithoutThem(before) == WithoutThem(after);
    }
}
