namespace RailRisk;

/// <summary>
/// Stage 5: sums each incident's deaths, and says where a model was used outside its range to get them.
/// </summary>
internal static class TollStage
{
    /// <summary>In MW. With 30 % radiated, this gives about 2.5 kW/m2 at 7 m.</summary>
    private const double ScorchingFire = 5;

    public static Toll Count(
        AssessmentStudy study,
        EscapeCase escape,
        FireSmoke smoke,
        OccasionDesign design,
        SampledEvacuations sampled
    )
    {
        TunnelFire fire = escape.Fire.Fire;
        Warning[] warnings =
        [
            .. sampled.SmokeWarnings,
            .. CoverageWarnings(study, smoke, sampled.Extent),
            .. FrontWarnings(study.Fatality, fire, sampled.Extent),
            .. FlameWarnings(study.Fatality, fire, sampled.LatestPassing),
            .. FanWarnings(smoke, fire),
            .. DetectorWarnings(study.Alarm, fire),
        ];
        return new(
            escape,
            design,
            design.FamilyOf(study, escape.Incidents[0]),
            sampled.DeathsByCar,
            warnings
        );
    }

    private static IEnumerable<Warning> CoverageWarnings(
        AssessmentStudy study,
        FireSmoke smoke,
        Extent people
    )
    {
        if (smoke is OwnSmoke own)
        {
            if (people.Time > own.Field.Duration)
            {
                yield return new(
                    WarningCode.EvacuationOutlastsSmoke,
                    "People are still in the tunnel when the imported smoke ends. Its last values are held."
                );
            }

            if (people.From + own.Shift < own.Field.From || people.To + own.Shift > own.Field.To)
            {
                yield return new(
                    WarningCode.BeyondImportedSmoke,
                    "People walk beyond the ends of the imported smoke. The values at its ends are held."
                );
            }

            if (study.Unknowns.FireSize != 1)
            {
                yield return new(
                    WarningCode.FireSizeIgnored,
                    "The fire size factor does not change imported smoke."
                );
            }
        }

        if (people.Time > Clock.Longest)
        {
            yield return new(
                WarningCode.EvacuationOutlastsSmoke,
                "People are still in the tunnel after a day. The smoke of that time is held."
            );
        }
    }

    private static IEnumerable<Warning> FrontWarnings(
        FatalityCriterion criterion,
        TunnelFire fire,
        Extent people
    )
    {
        if (criterion is not FrontCriterion { Method: not FrontMethod.Transport } front)
        {
            yield break;
        }

        double farthest = Math.Max(fire.Position - people.From, people.To - fire.Position);
        if (
            front.Method != FrontMethod.GravityCurrent
            && farthest > JetFronts.RangeInHeights * fire.Tunnel.Height
        )
        {
            yield return new(
                WarningCode.CeilingJetOutOfRange,
                "The ceiling-jet correlation is used far outside its range, "
                    + "which is a few ceiling heights from the fire. "
                    + "Compare with the method 'transport'."
            );
        }

        yield return new(
            WarningCode.FrontIgnoresAirflow,
            "The smoke-front correlation takes the air as still, so slope, "
                + "wind and fans do not move the front."
        );
    }

    private static IEnumerable<Warning> FlameWarnings(
        FatalityCriterion criterion,
        TunnelFire fire,
        double latestPassing
    )
    {
        bool ignoresFlames = criterion is DoseCriterion && !new Flames(fire, criterion).AreCounted;
        if (ignoresFlames && latestPassing > 0 && fire.Fire.HeatRelease(latestPassing) > ScorchingFire)
        {
            yield return new(
                WarningCode.FlameRadiationNotCounted,
                $"Some people pass the burning car when it gives over {ScorchingFire} MW, "
                    + "and radiation from its flames is not counted."
            );
        }
    }

    private static IEnumerable<Warning> FanWarnings(FireSmoke smoke, TunnelFire fire)
    {
        if (
            smoke is ComputedSmoke
            && fire.Fans is { } fans
            && fans.HoldsSpeedIn(fire.Tunnel)
            && fans.Speed < SmokeFront.CriticalVelocity(fire.Tunnel, fire.Fire.Peak, fire.FanDirection)
        )
        {
            yield return new(
                WarningCode.FansBelowCriticalVelocity,
                "The fans' speed is below the critical velocity at the fire's peak, "
                    + "so some smoke moves against it."
            );
        }
    }

    private static IEnumerable<Warning> DetectorWarnings(Alarm alarm, TunnelFire fire)
    {
        if (alarm.Detector is null)
        {
            yield break;
        }

        double detection = alarm.Detection(isDetected: true, fire.Fire, fire.Tunnel);
        double kilowattsIfStillGrowing = fire.Fire.Growth * Elementary.Square(detection);
        if (kilowattsIfStillGrowing > 1000 * fire.Fire.Peak)
        {
            yield return new(
                WarningCode.DetectorOutOfRange,
                "The fire stops growing before the detector responds, "
                    + "which is outside the range of DETACT-T2. Detection may be later."
            );
        }
    }
}
