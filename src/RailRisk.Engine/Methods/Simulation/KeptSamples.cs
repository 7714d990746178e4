namespace RailRisk;

/// <summary>
/// The first samples of a run, kept whole for charts and quantiles. Their number is capped, so memory is
/// bounded.
/// </summary>
internal sealed class KeptSamples
{
    public const int MostSamples = 100_000;
    private const int MostValues = 4_000_000;

    private readonly Replications layout;
    private readonly int[] columns;
    private readonly double[][] values;

    public KeptSamples(Model model, Replications replications, int limit)
    {
        columns = [.. model.RandomPositions, .. Enumerable.Range(model.Inputs.Count, model.Outputs.Count)];
        layout = replications with
        {
            Samples = Math.Min(replications.Samples, Math.Min(limit, MostValues / columns.Length)),
        };
        values = [.. columns.Select(_ => new double[layout.Samples])];
    }

    /// <summary>Threads write to separate places, so they need no lock.</summary>
    public void Keep(Block block, int replication, long first)
    {
        int count = (int)Math.Clamp(layout.SizeOf(replication) - first, 0, block.Count);
        for (int i = 0; count > 0 && i < columns.Length; i++)
        {
            block
                .Input(columns[i])[..count]
                .CopyTo(values[i].AsSpan((int)(layout.StartOf(replication) + first)));
        }
    }

    /// <summary>
    /// The random inputs and then the outputs, without the room left by a run that stopped early.
    /// </summary>
    public FrozenList<double>[] Columns(IReadOnlyList<Tally> done) =>
        [
            .. values.Select(column =>
            {
                List<double> filled = new(column.Length);
                for (int replication = 0; replication < done.Count; replication++)
                {
                    filled.AddRange(
                        column.AsSpan(
                            (int)layout.StartOf(replication),
                            (int)Math.Min(layout.SizeOf(replication), done[replication].Count)
                        )
                    );
                }

                return filled.Freeze();
            }),
        ];
}
