namespace RailRisk;

/// <summary>
/// Tells the defaults of a study that was made in C#, and so has no file to say what was given.
/// </summary>
internal static class Defaults
{
    /// <summary>The same parts, with nothing given but what each requires.</summary>
    public static AssessmentStudy For(AssessmentStudy study) =>
        new()
        {
            Tunnel = For(study.Tunnel),
            Trains = [.. study.Trains.Select(For)],
            FireRate = study.FireRate,
            Events = new() { PutOut = study.Events.PutOut },
            Fans = study.Fans is null ? null : new(),
            Weather = study.Weather is { } weather ? new(weather.PortalPressure) : null,
            Alarm = new() { Detector = study.Alarm.Detector is null ? null : new() },
        };

    private static Tunnel For(Tunnel tunnel) =>
        new()
        {
            Length = tunnel.Length,
            Area = tunnel.Area,
            Height = tunnel.Height,
            Sections =
            [
                .. tunnel.Sections.Select(part =>
                    part with
                    {
                        Section = new(part.Section.Area, part.Section.Height),
                    }
                ),
            ],
            Shafts = [.. tunnel.Shafts.Select(For)],
            JetFans = [.. tunnel.JetFans.Select(bank => new FanBank(bank.Position, new(bank.Fans.Count)))],
            RescuePoints = [.. tunnel.RescuePoints.Select(point => new RescuePoint(point.Position))],
        };

    private static Shaft For(Shaft shaft) =>
        new(shaft.Position, shaft.Area, shaft.Height) { Fan = shaft.Fan is { } fan ? new(fan.Curve) : null };

    private static Train For(Train train) =>
        new()
        {
            Name = train.Name,
            Cars = train.Cars,
            People = train.People,
            TrainsPerDay = train.TrainsPerDay,
            Fire = train.Fire,
        };
}
