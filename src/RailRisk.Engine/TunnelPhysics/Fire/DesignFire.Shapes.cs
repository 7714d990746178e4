namespace RailRisk;

// The shapes behind DesignFire's factories. Heat releases are in MW, and times in s.
public abstract partial record DesignFire
{
    /// <summary>Q = alpha t^2 up to the peak, then level, then a straight line down.</summary>
    private sealed record Squared(double Rate, double Top, double Hold, double Decay) : DesignFire
    {
        public override double Peak => Top;

        public override double Duration => Rise + Hold + Decay;

        public override double Growth => Rate;

        internal override double Settled => double.IsFinite(Duration) ? Duration : Rise;

        private protected override string Kind => "t-squared";

        private double Rise => Math.Sqrt(1000 * Top / Rate);

        private protected override double At(double time)
        {
            if (time <= Rise + Hold)
            {
                double growing = Rate * time * time / 1000;
                return Math.Min(growing, Top);
            }

            return time < Duration ? Top * (Duration - time) / Decay : 0;
        }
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
                double firstAbove = Times.Where((_, point) => Values[point] >= level).First();
                double reached = Roots.Boundary(time => At(time) < level, 0, firstAbove);
                return 1000 * level / Elementary.Square(Math.Max(reached, 1));
            }
        }

        internal override double Settled => Times[^1];

        private protected override string Kind => "tabulated";

        private protected override double At(double time) =>
            Sorted.Interpolate(Times.Span, Values.Span, time);
    }

    /// <summary>The sum of one car's fire over several cars, each lit a delay after the last.</summary>
    private sealed record Spread(DesignFire Car, int Cars, double Delay) : DesignFire
    {
        public override double Peak { get; } =
            Steps.Even(0, Car.Settled + (Cars - 1) * Delay, 2001).Max(time => Sum(Car, Cars, Delay, time));

        public override double Duration => Car.Duration + LastIgnition;

        public override double Growth => Car.Growth;

        internal override double Settled => Car.Settled + LastIgnition;

        private protected override string Kind => $"{Cars}-car {Car.Kind}";

        private double LastIgnition => (Cars - 1) * Delay;

        private protected override double At(double time) => Sum(Car, Cars, Delay, time);

        private static double Sum(DesignFire car, int cars, double delay, double time)
        {
            double sum = 0;
            for (int index = 0; index < cars; index++)
            {
                sum += car.HeatRelease(time - index * delay);
            }

            return sum;
        }
    }

    private sealed record Grown(DesignFire Fire, double Lead) : DesignFire
    {
        public override double Peak => Fire.Peak;

        public override double Duration => Math.Max(Fire.Duration - Lead, 0);

        public override double Growth => Fire.Growth;

        internal override double Settled => Math.Max(Fire.Settled - Lead, 0);

        private protected override string Kind => Fire.Kind;

        private protected override double At(double time) => Fire.At(time + Lead);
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
