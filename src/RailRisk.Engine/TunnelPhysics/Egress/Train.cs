namespace RailRisk;

/// <summary>How long a burning train can run on, by the TSI for rolling stock.</summary>
public enum TrainCategory
{
    /// <summary>4 minutes, or about 5 km.</summary>
    A,

    /// <summary>
    /// 15 minutes, or 20 km. It has partitions, so people leave the burning car for the others.
    /// </summary>
    B,
}

/// <summary>Another fire that a train may have.</summary>
/// <param name="Fire">Its heat release.</param>
/// <param name="Share">Of the train's fires that are not put out.</param>
public sealed record FireSize(DesignFire Fire, double Share);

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

    /// <summary>
    /// Up to 10 other fires that it may have in place of <see cref="Fire"/>, which takes the rest of the
    /// share.
    /// </summary>
    public IReadOnlyList<FireSize> OtherFires
    {
        get;
        init => field = CheckedSizes(value.Freeze());
    } = FrozenList<FireSize>.Empty;

    /// <summary>
    /// Its own fires per million train-km, as for freight; the study's if null. It is as uncertain as the
    /// study's, in proportion.
    /// </summary>
    public double? FireRate
    {
        get;
        init =>
            field = value is { } rate
                ? Require.Within(rate, 0, 1000, "A train's fire rate", "per million train-km")
                : null;
    }

    /// <summary>
    /// It matters where a burning train runs on, or cars give shelter. Assumed: A, the safe side.
    /// </summary>
    public TrainCategory Category { get; init; }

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

    /// <summary>In m.</summary>
    internal double Length => Cars * CarLength;

    /// <summary>Its own fire first, and then the others.</summary>
    internal FireSize[] Sizes =>
        [new(Fire, Math.Max(1 - OtherFires.Sum(size => size.Share), 0)), .. OtherFires];

    /// <summary>People a second out of one car, given any measured flow for each m of door.</summary>
    internal double FlowDown(double? measured) =>
        measured is { } flow && StepRiser > 0 ? DoorsPerCar * DoorWidth * flow : CarFlow;

    private static FrozenList<FireSize> CheckedSizes(FrozenList<FireSize> sizes)
    {
        Require.Between(sizes.Count, 0, 10, "The number of a train's other fires");
        double sum = sizes.Sum(size => Require.Probability(size.Share, "A fire's share"));
        Require.Within(Math.Round(sum, 9), 0, 1, "The sum of the other fires' shares");
        return sizes;
    }
}
