namespace RailRisk;

/// <summary>
/// A number in a fault tree: an input, which may be uncertain, or a formula of other terms. Events that share
/// an input vary together.
/// </summary>
internal sealed class Term
{
    private Term(Input? input, Func<ReadOnlySpan<double>, double>? formula, Term[] arguments, double atMeans)
    {
        Input = input;
        Formula = formula;
        Arguments = arguments;
        AtMeans = atMeans;
        IsRandom = input?.Distribution.IsRandom ?? arguments.Any(argument => argument.IsRandom);
    }

    /// <summary>Null for a formula.</summary>
    public Input? Input { get; }

    public Func<ReadOnlySpan<double>, double>? Formula { get; }

    public Term[] Arguments { get; }

    /// <summary>Its value with every input at its mean.</summary>
    public double AtMeans { get; }

    public bool IsRandom { get; }

    public static Term Of(string name, Distribution value, PhysicalRange range, string unit = "")
    {
        var input = new Input(name, PhysicalRanges.Require(value, range, name, unit), unit) { Range = range };
        return new(input, null, [], value.Mean);
    }

    public static Term Of(Func<ReadOnlySpan<double>, double> formula, params Term[] arguments) =>
        new(null, formula, arguments, formula(Array.ConvertAll(arguments, argument => argument.AtMeans)));

    public static Term Constant(double value) => Of(_ => value);

    public bool IsSameAs(Term other) =>
        this == other || (AtMeans == other.AtMeans && Input?.Distribution == other.Input?.Distribution);

    public override string ToString() => Input?.Distribution.ToString() ?? Wording.Rounded(AtMeans);
}
