namespace RailRisk;

/// <summary>The responses of many variants of a model, on the same random numbers.</summary>
internal sealed record Responses(IReadOnlyList<Estimate> Values, IReadOnlyList<Warning> Warnings)
{
    public static readonly SimulationOptions Usual = new()
    {
        Samples = 1 << 16,
        Method = SamplingMethod.Sobol,
    };

    /// <summary>For each, if the model has a limit: above 1 where that is passed.</summary>
    public IReadOnlyList<double?> OverLimit { get; init; } = [];

    /// <summary>A costly model is run once for each variant, and any other is simulated.</summary>
    public static Responses Of(int count, Func<int, Model> variant, SimulationOptions options, string title)
    {
        if (variant(0) is not { Costly: { } costly } model)
        {
            return Simulated(count, variant, options, title);
        }

        CostlyRun[] runs = costly.Run(
            model,
            [.. Enumerable.Range(0, count).Select(index => variant(index).RestingPoint)],
            title
        );
        return new(
            runs.Select(run => run.Value).Freeze(),
            runs.SelectMany(run => run.Warnings).Distinct().Freeze()
        )
        {
            OverLimit = runs.Select(run => run.OverLimit).Freeze(),
        };
    }

    private static Responses Simulated(
        int count,
        Func<int, Model> variant,
        SimulationOptions options,
        string title
    )
    {
        using var monitor = new WorkMonitor(title, null, default);
        SimulationOptions each = count > 1 ? options with { Threads = 1 } : options;
        var runs = monitor.Map(count, options.Threads, index =>
        {
            Model model = variant(index);
            SimulationRun run = SimulationRun.Execute(model, each, _ => monitor.Advance(0));
            return (run.Response, run.MissedTarget, Warnings: model.Warnings().ToArray());
        });

        List<Warning> warnings = [.. runs.SelectMany(run => run.Warnings).DistinctBy(BeforeItsFigures)];
        int missed = runs.Count(run => run.MissedTarget);
        if (missed > 0)
        {
            warnings.Add(
                new(
                    WarningCode.PrecisionNotReached,
                    $"{missed} of {count} points did not reach the target precision. Allow more samples."
                )
            );
        }

        if (
            count > 1
            && variant(0) is { CanFail: true, Function: LambdaFunction }
            && runs.All(run => run.Response.Value == 0)
        )
        {
            warnings.Add(
                new(
                    WarningCode.NeverFails,
                    "The function is never below zero, so every failure probability is 0. "
                        + "If it is a plain quantity, make the model with Model.Quantity; "
                        + "and if it is slow, add AsCostly()."
                )
            );
        }

        return new(runs.Select(run => run.Response).Freeze(), warnings.Freeze());
    }

    /// <summary>Each point may word the same warning about the same input with its own figure.</summary>
    private static string BeforeItsFigures(Warning warning) =>
        string.Concat(warning.Text.TakeWhile(letter => !char.IsAsciiDigit(letter)));
}
