namespace RailRisk;

/// <summary>How passengers hear of a fire.</summary>
public enum Notice
{
    /// <summary>By the driver's announcement.</summary>
    Announced,

    /// <summary>From the crew, as the announcement fails.</summary>
    Unannounced,

    /// <summary>From each other, as the driver is not aware.</summary>
    DriverUnaware,
}

/// <summary>The time from ignition until passengers know. All the defaults are assumed.</summary>
public sealed record Alarm
{
    /// <summary>
    /// The detector that gives the time of detection by DETACT-T2; if null, <see cref="DetectionTime"/> is
    /// used.
    /// </summary>
    public HeatDetector? Detector { get; init; }

    /// <summary>From ignition to detection, in s, where no detector is given.</summary>
    public double DetectionTime
    {
        get;
        init => field = Seconds(value, "The detection time");
    } = 120;

    /// <summary>
    /// From ignition until somebody notices a fire that is not detected, in s. Detection is never later than
    /// this.
    /// </summary>
    public double UndetectedTime
    {
        get;
        init => field = Seconds(value, "The time to notice an undetected fire");
    } = 300;

    /// <summary>From detection to the announcement, in s.</summary>
    public double AnnouncedDelay
    {
        get;
        init => field = Seconds(value, "The announcement's delay");
    } = 60;

    /// <summary>From detection until passengers know, in s, if the announcement fails.</summary>
    public double UnannouncedDelay
    {
        get;
        init => field = Seconds(value, "The delay with no announcement");
    } = 180;

    /// <summary>From detection until passengers know, in s, if the driver is not aware.</summary>
    public double UnawareDelay
    {
        get;
        init => field = Seconds(value, "The delay with an unaware driver");
    } = 300;

    /// <summary>In s from ignition. A time that the user gave stands as it is.</summary>
    internal double Detection(bool isDetected, DesignFire fire, Tunnel tunnel)
    {
        if (!isDetected)
        {
            return UndetectedTime;
        }

        if (Detector is null)
        {
            return DetectionTime;
        }

        double response = Detector.ActivationTime(fire.Growth, tunnel.Height, tunnel.AmbientTemperature);
        return Math.Min(response, UndetectedTime);
    }

    internal double Delay(Notice notice) =>
        notice switch
        {
            Notice.Announced => AnnouncedDelay,
            Notice.Unannounced => UnannouncedDelay,
            _ => UnawareDelay,
        };

    private static double Seconds(double value, string name) => Require.Within(value, 0, 36_000, name, "s");
}
