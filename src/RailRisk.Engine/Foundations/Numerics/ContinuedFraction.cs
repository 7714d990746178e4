namespace RailRisk;

/// <summary>
/// Evaluates b0 + a1 / (b1 + a2 / (b2 + ...)) a term at a time, by the modified Lentz method.
/// </summary>
internal struct ContinuedFraction(double first)
{
    private const double Tiny = 1e-300;
    private double forward = NotZero(first);
    private double backward;

    public double Value { get; private set; } = NotZero(first);

    /// <summary>Adds a term, and says whether it still changed the value.</summary>
    public bool Add(double numerator, double denominator)
    {
        backward = 1 / NotZero(denominator + numerator * backward);
        forward = NotZero(denominator + numerator / forward);
        double change = forward * backward;
        Value *= change;
        return Math.Abs(change - 1) > 5e-16;
    }

    private static double NotZero(double value) => Math.Abs(value) < Tiny ? Tiny : value;
}
