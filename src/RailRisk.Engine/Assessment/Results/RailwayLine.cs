namespace RailRisk;

/// <summary>One tunnel of a line.</summary>
/// <param name="Name">No other has it.</param>
/// <param name="Start">The chainage of its portal at 0, in m.</param>
/// <param name="Study">The tunnel and its traffic.</param>
public sealed record LineTunnel(string Name, double Start, AssessmentStudy Study)
{
    /// <summary>
    /// Whether the open air after it can hold a train's passengers. If not, it and the next count as one,
    /// however long the gap.
    /// </summary>
    public bool HasSafeAreaAfter { get; init; } = true;

    internal double End => Start + Study.Tunnel.Length;
}

/// <summary>The tunnels of a railway line.</summary>
public sealed class RailwayLine
{
    /// <summary>In m. Published: the TSI for tunnels.</summary>
    private const double Clearance = 100;

    /// <summary>A line of 1 to 1,000 tunnels, in any order.</summary>
    public RailwayLine(IEnumerable<LineTunnel> tunnels, string title = "")
    {
        Title = title;
        Tunnels = tunnels
            .OrderBy(tunnel => Require.Finite(tunnel.Start, $"The start of {tunnel.Name}"))
            .Freeze();
        Require.Between(Tunnels.Count, 1, 1000, "The number of tunnels");
        if (Tunnels.CountBy(tunnel => tunnel.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new InvalidInputException($"Two tunnels are named '{Wording.Excerpt(twice)}'. Rename one.");
        }

        Joined = Groups().Select(TunnelJoiner.Join).Freeze();
    }

    /// <summary>A name for tables and charts; may be empty.</summary>
    public string Title { get; }

    /// <summary>As given, by their chainage.</summary>
    public IReadOnlyList<LineTunnel> Tunnels { get; }

    /// <summary>
    /// As assessed. By the TSI, tunnels count as one unless the gap is over 100 m longer than the longest
    /// passenger train, and can hold its passengers.
    /// </summary>
    public IReadOnlyList<LineTunnel> Joined { get; }

    /// <summary>The study and the full path of the table of tunnels, if it was read from files.</summary>
    internal (SourceFile Study, string Table)? Source { get; init; }

    /// <summary>Assesses each tunnel, and sums them.</summary>
    /// <param name="samples">Evacuations of each incident.</param>
    /// <param name="seed">Picks the random numbers.</param>
    /// <param name="progress">
    /// Hears the finished share, from 0 to 1. A notebook shows a bar without it.
    /// </param>
    /// <param name="cancellationToken">
    /// Stops the work with an <see cref="OperationCanceledException"/>.
    /// </param>
    public LineAssessment Assess(
        int samples = AssessmentStudy.UsualSamples,
        long seed = SimulationOptions.DefaultSeed,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using var monitor = new WorkMonitor("Assessing the line", progress, cancellationToken);
        return new(
            this,
            monitor.Each(Joined, (tunnel, advance) =>
                (tunnel.Study with { Title = tunnel.Name }).Assess(samples, seed, new Relay(advance))
            )
        );
    }

    /// <summary>The title, or the number of tunnels.</summary>
    public override string ToString() =>
        Title.Length > 0 ? Title : $"A line of {Wording.Count(Tunnels.Count, "tunnel")}";

    /// <summary>
    /// A train with no more than a crew on board is no passenger train (assumed: under one person to a car).
    /// </summary>
    private static double LongestPassengerTrain(LineTunnel tunnel) =>
        tunnel
            .Study.Trains.Where(train => train.People >= train.Cars)
            .Select(train => train.Length)
            .DefaultIfEmpty()
            .Max();

    private IEnumerable<LineTunnel[]> Groups()
    {
        List<LineTunnel> group = [Tunnels[0]];
        foreach (var (before, next) in Tunnels.Zip(Tunnels.Skip(1)))
        {
            double gap = next.Start - before.End;
            if (gap < -1e-6)
            {
                throw new InvalidInputException(
                    $"{next.Name} starts at {Wording.Rounded(next.Start, 9)} m, "
                        + $"inside {before.Name}, which ends at {Wording.Rounded(before.End, 9)} m. "
                        + "Check their starts and lengths, and the unit."
                );
            }

            if (
                before.HasSafeAreaAfter
                && gap > Math.Max(LongestPassengerTrain(before), LongestPassengerTrain(next)) + Clearance
            )
            {
                yield return [.. group];
                group.Clear();
            }

            group.Add(next);
        }

        yield return [.. group];
    }
}
