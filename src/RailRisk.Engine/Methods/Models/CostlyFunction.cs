namespace RailRisk;

/// <summary>One evaluation of a costly model.</summary>
/// <param name="Value">With its own sampling error, if it has one.</param>
internal record CostlyRun(Estimate Value)
{
    /// <summary>If the model has a limit: above 1 where that is passed.</summary>
    public double? OverLimit { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];
}

/// <summary>
/// A function that takes so long that its runs are counted. Methods ask it for all their points at once. NaN
/// in a point leaves that input as the study has it.
/// </summary>
internal abstract record CostlyFunction(IReadOnlyList<Output> Outputs) : ModelFunction(Outputs)
{
    /// <summary>
    /// The most runs that one method should spend; if null, it goes by the number of inputs.
    /// </summary>
    public int? Budget { get; init; }

    /// <summary>Whether it spans powers of ten, and is to be followed by its logarithm.</summary>
    public virtual bool IsLogarithmic => false;

    /// <summary>How each run is made, for a note under a result; may be empty.</summary>
    public virtual string Method => "";

    /// <param name="model">Whose inputs the points have.</param>
    /// <param name="points">The values of all its inputs, for each run.</param>
    /// <param name="title">For the progress bar.</param>
    /// <param name="isRough">Whether the runs will be smoothed, so that each may be less precise.</param>
    public abstract CostlyRun[] Run(
        Model model,
        IReadOnlyList<double[]> points,
        string title,
        bool isRough = false
    );

    /// <summary>Enough for a sparse polynomial in so many inputs.</summary>
    public int BudgetFor(int inputs) => Budget ?? Math.Max(12 * inputs, 30);
}

/// <summary>Any function that its user has declared costly. Its runs go side by side.</summary>
internal sealed record DeclaredCostly(ModelFunction Function) : CostlyFunction(Function.Outputs)
{
    public override IEnumerable<Warning> Warnings => Function.Warnings;

    public override void Evaluate(Block block) => Function.Evaluate(block);

    public override CostlyRun[] Run(
        Model model,
        IReadOnlyList<double[]> points,
        string title,
        bool isRough = false
    )
    {
        using var monitor = new WorkMonitor(title, null, default);
        return monitor.Map(points.Count, null, index =>
        {
            var block = new Block(model) { Count = 1 };
            foreach (var (input, value) in points[index].Index())
            {
                block.Input(input).Fill(value);
            }

            model.Evaluate(block);
            return new CostlyRun(Estimate.Exact(block.Output(0)[0]));
        });
    }
}
