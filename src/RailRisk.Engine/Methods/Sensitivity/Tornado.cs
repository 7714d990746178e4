namespace RailRisk;

/// <summary>The result with one input set low, and set high.</summary>
/// <param name="Input">The input.</param>
/// <param name="Low">Its low value, in its unit.</param>
/// <param name="High">Its high value.</param>
/// <param name="AtLow">The result at the low value.</param>
/// <param name="AtHigh">The result at the high value.</param>
public sealed record TornadoBar(Input Input, double Low, double High, Estimate AtLow, Estimate AtHigh);

/// <summary>How far each input, alone, can move a result.</summary>
public sealed record Tornado
{
    internal Tornado(Model model, double tail, double swing, SimulationOptions options)
    {
        Model = model;
        Options = options;
        if (tail is not (> 0 and < 0.5) || swing is not (>= 0 and < 1))
        {
            throw new InvalidInputException(
                $"tail is {Wording.Exact(tail)} and swing is {Wording.Exact(swing)}. Give a tail between 0 and 0.5, and a swing from 0 to below 1."
            );
        }

        double Swung(Input input, int sign) =>
            Math.Min(
                input.Distribution.Mean + sign * swing * Math.Abs(input.Distribution.Mean),
                input.Range == PhysicalRange.Fraction ? 1 : double.MaxValue
            );
        var ends = model
            .Inputs.Select(input =>
                input.Distribution.IsRandom
                    ? (
                        Input: input,
                        Low: input.Distribution.Quantile(tail),
                        High: input.Distribution.UpperQuantile(tail)
                    )
                    : (Input: input, Low: Swung(input, -1), High: Swung(input, 1))
            )
            .Where(end => end.Low < end.High)
            .ToArray();
        Model[] variants =
        [
            .. ends.SelectMany(end =>
                new[] { model.With(end.Input, end.Low), model.With(end.Input, end.High) }
            ),
            model,
        ];
        var (responses, warnings) = Responses.Of(
            variants.Length,
            index => variants[index],
            options,
            "Varying each input"
        );
        Baseline = responses[^1];
        Bars = ends.Select(
                (end, i) =>
                    new TornadoBar(end.Input, end.Low, end.High, responses[2 * i], responses[2 * i + 1])
            )
            .OrderByDescending(bar => Math.Abs(bar.AtHigh.Value - bar.AtLow.Value))
            .Freeze();
        Warnings = GaussianCopula.Groups(model).Any(group => group.Length > 1)
            ? warnings
                .Append("Setting an input drops its correlations: the inputs tied to it do not move with it.")
                .Freeze()
            : warnings;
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
    public IReadOnlyList<string> Warnings { get; }
}
