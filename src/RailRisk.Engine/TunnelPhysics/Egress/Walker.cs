namespace RailRisk;

/// <summary>Where someone is, and the dose so far. Only a person who will be shown has a trace.</summary>
internal struct Walker
{
    /// <summary>In s from ignition.</summary>
    public double Time;

    /// <summary>In m.</summary>
    public double Position;

    /// <summary>The FED; or, under the smoke-front criterion, the seconds spent behind the front.</summary>
    public double Dose;

    /// <summary>In a car that shelters: the dose per s of its air.</summary>
    public double RateInCar;

    public List<PathPoint>? Trace;

    /// <summary>A row of the smoke that is not later than <see cref="Time"/>, to search on from.</summary>
    public int Row;
}
