namespace RailRisk;

/// <summary>The name and unit of something that a model computes.</summary>
internal sealed record Output(string Name, string Unit)
{
    public string Label => Wording.WithUnit(Name, Unit);
}

/// <summary>
/// Computes a model's outputs from its inputs, a block at a time and on any thread. The first output is the
/// margin.
/// </summary>
internal abstract record ModelFunction(IReadOnlyList<Output> Outputs)
{
    /// <summary>What the probability of a negative margin is called; null for a plain quantity.</summary>
    public string? FailureName { get; init; } = "Failure probability";

    public virtual IEnumerable<Warning> Warnings => [];

    public abstract void Evaluate(Block block);
}

/// <summary>A user's function of one sample.</summary>
internal sealed record LambdaFunction(
    Func<Sample, double> Function,
    IReadOnlyList<Input> Inputs,
    Output Output
) : ModelFunction(new FrozenList<Output>([Output]))
{
    private readonly InputIndex index = new(Inputs);

    [MethodImpl(Lanes.Hot)]
    public override void Evaluate(Block block)
    {
        Span<double> results = block.Output(0)[..block.Count];
        for (int row = 0; row < results.Length; row++)
        {
            results[row] = Function(new Sample(index, block, row));
        }
    }
}
