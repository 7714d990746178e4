namespace RailRisk;

/// <summary>Stage 3: gives a fire its smoke, which is the user's own if the study has any.</summary>
internal static class SmokeStage
{
    public static FireSmoke Find(AssessmentStudy study, FireCase fire)
    {
        // The train may stop half a stretch from the fire's position, so smoke is needed that far past each
        // portal.
        double margin = fire.Stretch / 2;
        if (study.Smoke.Count == 0)
        {
            return new ComputedSmoke(fire, SmokeRun.Start(fire.Fire, margin));
        }

        SmokeField own = NearestOwnSmoke(study, fire.Incidents[0]);
        return new OwnSmoke(
            fire,
            new SmokeGrid(-margin, study.Tunnel.Length + margin, fire.Fire.Position, study.Resolution),
            own
        );
    }

    private static SmokeField NearestOwnSmoke(AssessmentStudy study, Incident incident)
    {
        SmokeCase? nearest = study
            .Smoke.Where(one => one.Fits(incident))
            .MinBy(one => Math.Abs(one.Smoke.FirePosition - incident.Position));
        if (nearest is null)
        {
            string fans = incident.Fans is { } way ? $"blowing {Wording.Keyword(way)}" : "off";
            throw new InvalidInputException(
                $"None of the study's own smoke is for {incident.Train} going "
                    + $"{Wording.Keyword(incident.Direction)} with the fans {fans}. "
                    + "Add that case, or leave out the fans."
            );
        }

        return nearest.Smoke;
    }
}
