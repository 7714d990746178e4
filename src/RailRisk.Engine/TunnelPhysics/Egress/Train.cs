namespace RailRisk;

/// <summary>One type of train, its passengers and its fire.</summary>
public sealed record Train
{
    /// <summary>The type's name, which no other in the study has.</summary>
    public required string Name { get; init; }

    /// <summary>From 1 to 100.</summary>
    public required int Cars
    {
        get;
        init => field = (int)Require.Between(value, 1, 100, "The number of cars");
    }

    /// <summary>On board when it is full, spread evenly over the cars; at most 10,000.</summary>
    public required int People
    {
        get;
        init => field = (int)Require.Between(value, 0, 10_000, "The number of people");
    }

    /// <summary>In each direction.</summary>
    public required double TrainsPerDay
    {
        get;
        init => field = Require.Within(value, 0, 10_000, "The number of trains a day");
    }

    /// <summary>Its heat release, if the fire is not put out.</summary>
    public required DesignFire Fire { get; init; }

    /// <summary>In m. Assumed: 20.</summary>
    public double CarLength
    {
        get;
        init => field = Require.Within(value, 5, 50, "The length of a car", "m");
    } = 20;

    /// <summary>The doors of each car that can be used, on the walkway's side. Assumed: 1.</summary>
    public int DoorsPerCar
    {
        get;
        init => field = (int)Require.Between(value, 1, 10, "The number of doors");
    } = 1;

    /// <summary>In m. Assumed: 1.2.</summary>
    public double DoorWidth
    {
        get;
        init => field = Require.Within(value, 0.5, 3, "The door's width", "m");
    } = 1.2;

    /// <summary>The depth of a step down from the door, in m. Assumed: 0.28.</summary>
    public double StepTread
    {
        get;
        init => field = Require.Within(value, 0.1, 1, "The step's tread", "m");
    } = 0.28;

    /// <summary>
    /// The height of a step, in m; 0 if the walkway is level with the floor. Assumed: 0.18.
    /// </summary>
    public double StepRiser
    {
        get;
        init => field = Require.Within(value, 0, 1.5, "The step's riser", "m");
    } = 0.18;

    /// <summary>As it enters the tunnel, in m/s. Assumed: 30.</summary>
    public double Speed
    {
        get;
        init => field = Require.Within(value, 0, 120, "The train's speed", "m/s");
    } = 30;

    /// <summary>Its cross-section, in m2. Assumed: 10.</summary>
    public double Area
    {
        get;
        init => field = Require.Within(value, 1, 30, "The train's area", "m2");
    } = 10;

    /// <summary>
    /// People a second out of one car: through its doors and down their steps, whichever is slower.
    /// </summary>
    internal double CarFlow
    {
        get
        {
            double onSteps = StepRiser > 0 ? Hydraulic.StepConstant(StepTread, StepRiser) : Hydraulic.Level;
            double speedConstant = Math.Min(onSteps, Hydraulic.Level);
            return DoorsPerCar * Hydraulic.Capacity(Hydraulic.EffectiveWidth(DoorWidth), speedConstant);
        }
    }
}
