namespace RailRisk;

/// <summary>The result with one input set low, and set high.</summary>
/// <param name="Input">The input.</param>
/// <param name="Low">Its low value, in its unit.</param>
/// <param name="High">Its high value.</param>
/// <param name="AtLow">The result at the low value.</param>
/// <param name="AtHigh">The result at the high value.</param>
public sealed record TornadoBar(Input Input, double Low, double High, Estimate AtLow, Estimate AtHigh);

/// <summary>How far each input, alone, can move a result.</summary>
public sealed record Tornado : IHasWarnings
{
    private Tornado(
        Model model,
        SimulationOptions options,
        Estimate baseline,
        IEnumerable<TornadoBar> bars,
        IEnumerable<Warning> warnings
    )
    {
        Model = model;
        Options = options;
        Baseline = baseline;
        Bars = bars.Freeze();
        CodedWarnings = warnings.Freeze();
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The seed, samples and method of every point.</summary>
    public SimulationOptions Options { get; }

    /// <summary>The result with no input set.</summary>
    public Estimate Baseline { get; }

    /// <summary>Each input, the widest swing first.</summary>
    public IReadOnlyList<TornadoBar> Bars { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    internal static Tornado Run(Model model, double tail, double swing, SimulationOptions options)
    {
        if (tail is not (> 0 and < 0.5) || swing is not (>= 0 and < 1))
        {
            throw new InvalidInputException(
                $"tail is {Wording.Exact(tail)} and swing is {Wording.Exact(swing)}. "
                    + "Give a tail between 0 and 0.5, and a swing from 0 to below 1."
            );
        }

        Ends[] ranges =
        [
            .. model.Inputs.Select(input => EndsOf(input, tail, swing)).Where(ends => ends.Low < ends.High),
        ];
        Model[] variants =
        [
            .. ranges.SelectMany(ends =>
                new[] { model.With(ends.Input, ends.Low), model.With(ends.Input, ends.High) }
            ),
            model,
        ];
        var (responses, warnings) = Responses.Of(
            variants.Length,
            index => variants[index],
            options,
            "Varying each input"
        );

        IEnumerable<TornadoBar> bars = ranges
            .Select(
                (ends, index) =>
                    new TornadoBar(
                        ends.Input,
                        ends.Low,
                        ends.High,
                        responses[2 * index],
                        responses[2 * index + 1]
                    )
            )
            .OrderByDescending(bar => Math.Abs(bar.AtHigh.Value - bar.AtLow.Value));
        if (GaussianCopula.TiesAny(model))
        {
            warnings =
            [
                .. warnings,
                new(
                    WarningCode.CorrelationIgnored,
                    "Setting an input drops its correlations: the inputs tied to it do not move with it."
                ),
            ];
        }

        return new(model, options, baseline: responses[^1], bars, warnings);
    }

    private static Ends EndsOf(Input input, double tail, double swing)
    {
        Distribution distribution = input.Distribution;
        if (input.Present is not null && distribution.IsRandom)
        {
            return new(input, distribution.Minimum, distribution.Maximum);
        }

        if (distribution.IsRandom)
        {
            return new(input, distribution.Quantile(tail), distribution.UpperQuantile(tail));
        }

        double change = swing * Math.Abs(distribution.Mean);
        double greatest = input.Range == PhysicalRange.Fraction ? 1 : double.MaxValue;
        return new(input, distribution.Mean - change, Math.Min(distribution.Mean + change, greatest));
    }

    private sealed record Ends(Input Input, double Low, double High);
}
