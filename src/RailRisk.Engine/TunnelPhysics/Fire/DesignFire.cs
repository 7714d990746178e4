namespace RailRisk;

/// <summary>The heat that a fire releases over time.</summary>
public abstract record DesignFire
{
    /// <summary>The t-squared growth classes of NFPA 72, in kW/s2. They reach 1,055 kW in 600, 300, 150 and 75 s.</summary>
    public const double Slow = 0.00293,
        Medium = 0.01172,
        Fast = 0.0469,
        Ultrafast = 0.1876;

    private protected DesignFire() { }

    /// <summary>The greatest heat release, in MW.</summary>
    public abstract double Peak { get; }

    /// <summary>When it is out, in s from ignition; infinite if it goes on burning.</summary>
    public abstract double Duration { get; }

    /// <summary>The t-squared growth, in kW/s2, that reaches 1 MW (or the peak, if lower) at the same time as this fire.</summary>
    public abstract double Growth { get; }

    /// <summary>When its heat release stops changing, in s from ignition.</summary>
    internal abstract double Settled { get; }

    /// <summary>A fire that grows with the square of time to its peak, holds it, and may then die down in a straight line.</summary>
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
        if (
            seconds.Length != megawatts.Length
            || !megawatts.Any(value => value > 0)
            || seconds.Zip(seconds.Skip(1)).Any(pair => pair.First >= pair.Second)
        )
        {
            throw new InvalidInputException(
                $"The fire has {seconds.Length} times and {megawatts.Length} heat releases. Give one heat release for each time, some above 0, with the times rising."
            );
        }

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

    /// <summary>The kind of fire and its peak.</summary>
    public sealed override string ToString() => $"{Kind} fire of {Wording.Rounded(Peak, 3)} MW";

    private protected abstract string Kind { get; }

    private protected abstract double At(double time);

    private sealed record Squared(double Rate, double Top, double Hold, double Decay) : DesignFire
    {
        public override double Peak => Top;

        public override double Duration => Rise + Hold + Decay;

        public override double Growth => Rate;

        internal override double Settled => double.IsFinite(Duration) ? Duration : Rise;

        private protected override string Kind => "t-squared";

        private double Rise => Math.Sqrt(1000 * Top / Rate);

        private protected override double At(double time) =>
            time <= Rise + Hold ? Math.Min(Rate * time * time / 1000, Top)
            : time < Duration ? Top * (Duration - time) / Decay
            : 0;
    }

    private sealed record Table(FrozenList<double> Times, FrozenList<double> Values) : DesignFire
    {
        public override double Peak => Values.Max();

        public override double Duration => Values[^1] > 0 ? double.PositiveInfinity : Times[^1];

        public override double Growth
        {
            get
            {
                double level = Math.Min(1, Peak);
                double by = Times.Where((_, i) => Values[i] >= level).First();
                return 1000
                    * level
                    / Elementary.Square(Math.Max(Roots.Boundary(time => At(time) < level, 0, by), 1));
            }
        }

        internal override double Settled => Times[^1];

        private protected override string Kind => "tabulated";

        private protected override double At(double time) =>
            Sorted.Interpolate(Times.Span, Values.Span, time);
    }

    private sealed record Spread(DesignFire Car, int Cars, double Delay) : DesignFire
    {
        public override double Peak { get; } =
            Steps.Even(0, Car.Settled + (Cars - 1) * Delay, 2001).Max(time => Sum(Car, Cars, Delay, time));

        public override double Duration => Car.Duration + (Cars - 1) * Delay;

        public override double Growth => Car.Growth;

        internal override double Settled => Car.Settled + (Cars - 1) * Delay;

        private protected override string Kind => $"{Cars}-car {Car.Kind}";

        private protected override double At(double time) => Sum(Car, Cars, Delay, time);

        private static double Sum(DesignFire car, int cars, double delay, double time) =>
            Enumerable.Range(0, cars).Sum(index => car.HeatRelease(time - index * delay));
    }

    private sealed record Multiple(DesignFire Fire, double Factor) : DesignFire
    {
        public override double Peak => Factor * Fire.Peak;

        public override double Duration => Fire.Duration;

        public override double Growth => Factor * Fire.Growth;

        internal override double Settled => Fire.Settled;

        private protected override string Kind => Fire.Kind;

        private protected override double At(double time) => Factor * Fire.At(time);
    }
}
