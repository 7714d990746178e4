namespace RailRisk;

/// <summary>All that a fire's smoke depends on.</summary>
/// <param name="Fire">The fire.</param>
/// <param name="Margin">How far past each portal it is needed, in m.</param>
/// <param name="Own">The user's smoke for it; null if it is computed.</param>
internal sealed record SmokeSource(TunnelFire Fire, double Margin, SmokeField? Own);

/// <summary>Stage 3: gives a fire its smoke, which is the user's own if the study has any.</summary>
internal static class SmokeStage
{
    /// <summary>With all that a user may want to see of it.</summary>
    public static FireSmoke Whole(AssessmentStudy study, FireCase fire) =>
        Start(SourceOf(study, fire), keepsAll: true);

    /// <summary>
    /// Equal sources have the same smoke. So all that only people meet is taken out of the fire.
    /// </summary>
    public static SmokeSource Bare(AssessmentStudy study, FireCase fire)
    {
        TunnelFire whole = fire.Fire;
        bool hasPassages = whole.Tunnel.Bores > 1;
        Tunnel tunnel = whole.Tunnel with
        {
            WalkwayWidth = 1,
            Handrail = 0,
            ExitWidth = hasPassages ? whole.Tunnel.ExitWidth : 1,
            ExitSpacing = null,
            ExitPositions = hasPassages ? whole.Tunnel.WaysOut()[1..^1] : [],
            RescuePoints = [.. whole.Tunnel.RescuePoints.Select(point => point with { PlatformWidth = 1 })],
        };
        TunnelFire bare = whole with
        {
            Tunnel = tunnel,
            Fuel = whole.Fuel with { FlameRadiationFraction = 0 },
            DetectionTime = hasPassages || whole.Fans is not null ? whole.DetectionTime : 0,
        };
        return SourceOf(study, fire) with { Fire = bare };
    }

    public static FireSmoke Start(SmokeSource source, bool keepsAll)
    {
        var (fire, margin, own) = source;
        return own is null
            ? new ComputedSmoke(SmokeRun.Start(fire, margin, keepsAll: keepsAll))
            : new OwnSmoke(
                fire,
                new(-margin, fire.Tunnel.Length + margin, fire.Position, fire.Resolution),
                own
            );
    }

    /// <summary>
    /// The train may stop half a stretch from the fire's position, so smoke is needed that far past each
    /// portal.
    /// </summary>
    private static SmokeSource SourceOf(AssessmentStudy study, FireCase fire) =>
        new(
            fire.Fire,
            Margin: fire.Stretch / 2,
            study.Smoke.Count == 0 ? null : NearestOwnSmoke(study, fire.Incidents[0])
        );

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
