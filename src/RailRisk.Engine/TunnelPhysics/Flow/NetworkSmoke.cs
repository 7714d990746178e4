namespace RailRisk;

/// <summary>
/// The computed air and smoke of a network. A place is the name of a duct, and a position in m on that duct's
/// axis.
/// </summary>
public sealed class NetworkSmoke : IHasWarnings
{
    /// <summary>With steps of 5 s, records are even for the first half hour.</summary>
    internal const int EvenRecords = 360;

    private readonly FlowHistory history;

    internal NetworkSmoke(FlowHistory history, double duration)
    {
        this.history = history;
        Duration = duration;
        CodedWarnings = history.Warnings().Freeze();
    }

    /// <summary>The network that was simulated.</summary>
    public AirNetwork Network => history.Network;

    /// <summary>The last time covered, in s from ignition. Later times are given its values.</summary>
    public double Duration { get; }

    /// <summary>Reasons to take care with it; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    internal FlowHistory History => history;

    /// <summary>The conditions at a place, a time in s and a height above the floor in m.</summary>
    public Conditions At(string duct, double position, double time, double height) =>
        history.ToConditions(history.At(Locate(duct, position), Covered(time), Require.NotNegative(height)));

    /// <summary>The conditions at a place and a time in s, as the mean over the section.</summary>
    public Conditions MeanAt(string duct, double position, double time) =>
        history.ToConditions(history.At(Locate(duct, position), Covered(time), height: null));

    /// <summary>
    /// The speed that the same mass of cold air would have, in m/s towards greater positions.
    /// </summary>
    public double AirSpeed(string duct, double position, double time) =>
        history.AirSpeed(Locate(duct, position), Covered(time));

    /// <summary>
    /// The net flow of both layers, swollen by their heat, in m3/s towards greater positions. Fully mixed air
    /// does not swell.
    /// </summary>
    public double VolumeFlow(string duct, double position, double time) =>
        history.VolumeFlow(Locate(duct, position), Covered(time));

    /// <summary>The network and the time covered.</summary>
    public override string ToString() => $"{Network}, followed for {Wording.Rounded(Duration)} s";

    private Spot Locate(string duct, double position) =>
        history.Mesh.Locate(duct, position, "The place asked for");

    private double Covered(double time) => Math.Clamp(Require.Number(time), 0, Duration);
}
