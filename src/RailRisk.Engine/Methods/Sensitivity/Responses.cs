namespace RailRisk;

/// <summary>The responses of many variants of a model, on the same random numbers.</summary>
internal sealed record Responses(IReadOnlyList<Estimate> Values, IReadOnlyList<string> Warnings)
{
    public static readonly SimulationOptions Usual = new()
    {
        Samples = 1 << 16,
        Method = SamplingMethod.Sobol,
    };

    public static Responses Of(int count, Func<int, Model> variant, SimulationOptions options, string title)
    {
        using var monitor = new WorkMonitor(title, null, default);
        SimulationOptions each = count > 1 ? options with { Threads = 1 } : options;
        var runs = monitor.Map(count, options.Threads, index =>
        {
            Model model = variant(index);
            SimulationRun run = SimulationRun.Execute(model, each, _ => monitor.Advance(0));
            return (
                run.Response,
                Missed: options.HasTarget && !run.MeetsTarget,
                Warnings: model.Warnings().ToArray()
            );
        });

        // Each point may word the same warning with its own figure, so only the first with each start is kept.
        IEnumerable<string> warnings = runs.SelectMany(run => run.Warnings)
            .DistinctBy(warning => string.Concat(warning.TakeWhile(letter => !char.IsAsciiDigit(letter))));
        return new(
            runs.Select(run => run.Response).Freeze(),
            warnings
                .Concat(
                    runs.Count(run => run.Missed) is > 0 and var missed
                        ?
                        [
                            $"{missed} of {count} points did not reach the target precision. Allow more samples.",
                        ]
                        : []
                )
                .Freeze()
        );
    }
}
