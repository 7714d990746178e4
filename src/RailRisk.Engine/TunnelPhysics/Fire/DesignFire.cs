namespace RailRisk;

/// <summary>The heat that a fire releases over time.</summary>
public abstract partial record DesignFire
{
    /// <summary>NFPA 72's slow t-squared growth, in kW/s2: 1,055 kW in 600 s.</summary>
    public const double Slow = 0.00293;

    /// <summary>NFPA 72's medium t-squared growth, in kW/s2: 1,055 kW in 300 s.</summary>
    public const double Medium = 0.01172;

    /// <summary>NFPA 72's fast t-squared growth, in kW/s2: 1,055 kW in 150 s.</summary>
    public const double Fast = 0.0469;

    /// <summary>The ultrafast t-squared growth, in kW/s2: 1,055 kW in 75 s.</summary>
    public const double Ultrafast = 0.1876;

    private protected DesignFire() { }

    /// <summary>The greatest heat release, in MW.</summary>
    public abstract double Peak { get; }

    /// <summary>When it is out, in s from ignition; infinite if it goes on burning.</summary>
    public abstract double Duration { get; }

    /// <summary>
    /// The t-squared growth, in kW/s2, that reaches 1 MW (or the peak, if lower) at the same time as this
    /// fire.
    /// </summary>
    public abstract double Growth { get; }

    /// <summary>When its heat release stops changing, in s from ignition.</summary>
    internal abstract double Settled { get; }

    /// <summary>
    /// A fire that grows with the square of time to its peak, holds it, and may then die down in a straight
    /// line.
    /// </summary>
    /// <param name="growth">In kW/s2, such as <see cref="Fast"/>.</param>
    /// <param name="peak">In MW.</param>
    /// <param name="hold">The time at the peak, in s; for ever if not given.</param>
    /// <param name="decay">The time from the peak down to nothing, in s.</param>
    public static DesignFire TSquared(
        double growth,
        double peak,
        double hold = double.PositiveInfinity,
        double decay = 0
    ) =>
        new Squared(
            Require.Positive(growth),
            Require.Positive(peak),
            double.IsPositiveInfinity(hold) ? hold : Require.NotNegative(hold),
            Require.NotNegative(decay)
        );

    /// <summary>A fire given by points, joined by straight lines. After the last, its value holds.</summary>
    /// <param name="times">Rising times from ignition, in s.</param>
    /// <param name="heatRelease">At each time, in MW.</param>
    public static DesignFire Tabulated(IEnumerable<double> times, IEnumerable<double> heatRelease)
    {
        double[] seconds = [.. times.Select(time => Require.NotNegative(time, "A time"))];
        double[] megawatts = [.. heatRelease.Select(value => Require.NotNegative(value, "A heat release"))];
        bool burns = megawatts.Any(value => value > 0);
        if (seconds.Length != megawatts.Length || !burns || !Sorted.Rises(seconds))
        {
            throw new InvalidInputException(
                $"The fire has {seconds.Length} times and {megawatts.Length} heat releases. "
                    + "Give one heat release for each time, some above 0, with the times rising."
            );
        }

        // A table that starts after ignition rises from nothing.
        return seconds[0] > 0
            ? new Table(new([0, .. seconds]), new([0, .. megawatts]))
            : new Table(new(seconds), new(megawatts));
    }

    /// <summary>The heat release, in MW, at a time in s from ignition.</summary>
    public double HeatRelease(double time) => Require.Number(time) < 0 ? 0 : At(time);

    /// <summary>This fire as that of one car, which lights the next after a delay, and so on.</summary>
    /// <param name="cars">How many cars burn in all, from 1 to 100.</param>
    /// <param name="delay">From one car's ignition to the next one's, in s.</param>
    public DesignFire Spreading(int cars, double delay) =>
        cars == 1 ? this : new Spread(this, (int)Require.Between(cars, 1, 100), Require.NotNegative(delay));

    /// <summary>The same fire with its heat release multiplied at every time.</summary>
    public DesignFire Scaled(double factor) =>
        factor == 1 ? this : new Multiple(this, Require.Positive(factor));

    /// <summary>This fire from a time in s on, which becomes its time 0.</summary>
    internal DesignFire After(double lead) => lead == 0 ? this : new Grown(this, lead);

    /// <summary>The kind of fire and its peak.</summary>
    public sealed override string ToString() => $"{Kind} fire of {Wording.Rounded(Peak, 3)} MW";

    private protected abstract string Kind { get; }

    private protected abstract double At(double time);
}
