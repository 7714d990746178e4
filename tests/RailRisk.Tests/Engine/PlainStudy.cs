namespace RailRisk.Tests;

/// <summary>A study so plain that times and doses have closed forms.</summary>
internal static class PlainStudy
{
    public static readonly Train Car = new()
    {
        Name = "Car",
        Cars = 1,
        People = 1,
        TrainsPerDay = 1,
        Fire = DesignFire.TSquared(DesignFire.Fast, 10),
        StepRiser = 0,
        CarLength = 5,
    };

    /// <summary>People start at once, and walk down the tunnel from the fire's position.</summary>
    public static readonly AssessmentStudy Plain = new()
    {
        Tunnel = new()
        {
            Length = 5000,
            Area = 60,
            Height = 7,
            WalkwayWidth = 20,
        },
        Trains = [Car],
        FireRate = 1,
        Events = new() { PutOut = 0 },
        Alarm = new() { DetectionTime = 0, AnnouncedDelay = 0 },
        Evacuation = new() { WalkingSpeed = 1, PreMovement = 0 },
        Smoke = UniformSmoke.Of(SmokeQuantity.Soot, 0),
    };

    /// <summary>The dose a second from CO in ppm, by Stewart's equation.</summary>
    public static double RateOfCarbonMonoxide(double ppm) => 2.764e-5 * Math.Pow(ppm, 1.036) / 60;
}
