namespace RailRisk;

/// <summary>
/// Measurements used as they are, each equally likely. It never gives a value that was not measured.
/// </summary>
public sealed record Empirical : Discrete
{
    /// <summary>The empirical distribution of the given values, in the quantity's unit.</summary>
    public Empirical(IEnumerable<double> values)
        : base(values.Select(value => (value, 1.0))) { }

    internal Empirical(IEnumerable<(double Value, double Weight)> counted)
        : base(counted) { }

    private protected override string Describe() =>
        Describe("empirical", ("min", Minimum), ("median", Median), ("max", Maximum));
}
