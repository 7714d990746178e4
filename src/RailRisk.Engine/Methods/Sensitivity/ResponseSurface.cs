namespace RailRisk;

/// <summary>A polynomial chaos of one quantity, or of its logarithm.</summary>
internal sealed class ResponseSurface
{
    private readonly Form form;
    private readonly PolynomialChaos chaos;

    private ResponseSurface(Form form, PolynomialChaos chaos)
    {
        this.form = form;
        this.chaos = chaos;
    }

    public bool IsLogarithmic => form.Offset is not null;

    /// <summary>
    /// Of the forms that suit the values, takes the one that best predicts runs that were left out, a fifth
    /// at a time.
    /// </summary>
    /// <param name="inputs">Their distributions.</param>
    /// <param name="points">The runs.</param>
    /// <param name="values">What each gave.</param>
    /// <param name="needsLogarithm">Whether small values matter as much as large ones.</param>
    public static ResponseSurface Fit(
        Distribution[] inputs,
        double[][] points,
        double[] values,
        bool needsLogarithm
    )
    {
        const int Folds = 5;
        int degree = PolynomialChaos.MostDegree(inputs.Length, points.Length);
        PolynomialBasis[] Bases(bool inLogarithms) =>
            Array.ConvertAll(inputs, input => PolynomialBasis.For(input, degree, inLogarithms));

        // A zero has no logarithm, so half the least value above it is added to all.
        double offset = values.Min() > 0 ? 0 : values.Where(value => value > 0).DefaultIfEmpty(1).Min() / 2;
        Form[] logarithmic = values.Min() >= 0 ? [new(Bases(true), offset), new(Bases(false), offset)] : [];
        Form[] forms =
            needsLogarithm && logarithmic.Length > 0
                ? logarithmic
                : [.. logarithmic, new(Bases(false), null)];
        double Miss(Form form, int fold)
        {
            int[] kept = [.. Enumerable.Range(0, points.Length).Where(run => run % Folds != fold)];
            ResponseSurface trial = form.Fit(
                [.. kept.Select(run => points[run])],
                [.. kept.Select(run => values[run])]
            );
            double Scaled(double value) => needsLogarithm ? form.Forward(value) : value;
            return Enumerable
                .Range(0, points.Length)
                .Except(kept)
                .Sum(run => Elementary.Square(Scaled(trial.At(points[run])) - Scaled(values[run])));
        }

        Form best =
            forms.Length == 1
                ? forms[0]
                : forms.MinBy(form => Enumerable.Range(0, Folds).Sum(fold => Miss(form, fold)))!;
        return best.Fit(points, values);
    }

    /// <summary>The same form, on other runs.</summary>
    public ResponseSurface Refit(double[][] points, double[] values) => form.Fit(points, values);

    public double At(double[] point) => form.Backward(chaos.At(point));

    /// <summary>A value on the scale that is fitted.</summary>
    public double Scaled(double value) => form.Forward(value);

    /// <param name="Bases">For each input.</param>
    /// <param name="Offset">What is added before the logarithm is taken; null if none is taken.</param>
    private sealed record Form(PolynomialBasis[] Bases, double? Offset)
    {
        public double Forward(double value) =>
            Offset is { } offset ? Math.Log(Math.Max(value + offset, double.Epsilon)) : value;

        public double Backward(double fitted) =>
            Offset is { } offset ? Math.Max(Math.Exp(Math.Min(fitted, 700)) - offset, 0) : fitted;

        public ResponseSurface Fit(double[][] points, double[] values) =>
            new(this, PolynomialChaos.Fit(Bases, points, Array.ConvertAll(values, Forward)));
    }
}
