using System.Collections.Concurrent;

namespace RailRisk;

/// <summary>
/// Samples a model in stages that double in size. A stage is cut into jobs by size alone and their
/// tallies are merged in order, so the result does not depend on the threads.
/// </summary>
internal sealed class SimulationRun
{
    private const int FirstStage = 16;
    private const int SmallestJob = 16 * Block.Capacity;
    private const int MostJobsPerReplication = 16;

    /// <summary>Below this many samples the standard error is itself too uncertain to stop on.</summary>
    private const int FewestBeforeStopping = 1000;

    private readonly Model model;
    private readonly SimulationOptions options;
    private readonly Replications replications;
    private readonly InputSampler sampler;
    private readonly Action<double> advance;
    private readonly ConcurrentBag<Block> spareBlocks = [];
    private double expectedSamples;
    private long doneSamples;

    private SimulationRun(
        Model model,
        SimulationOptions options,
        long samples,
        int samplesToKeep,
        Action<double> advance
    )
    {
        this.model = model;
        this.options = options;
        this.advance = advance;
        replications = new(samples, (int)Math.Min(options.Replications, samples));
        sampler = new(model, Design.Create(options.Method, options.Seed, replications));
        Tallies = [.. Enumerable.Range(0, replications.Count).Select(_ => new Tally(model.Outputs.Count))];
        Kept = new(model, replications, samplesToKeep);
        expectedSamples = options.SampleLimit;
        IsExact = model.RandomPositions.Length == 0;
    }

    /// <summary>One tally for each replication.</summary>
    public IReadOnlyList<Tally> Tallies { get; }

    public KeptSamples Kept { get; }

    public List<ConvergencePoint> Convergence { get; } = [];

    /// <summary>Nothing is random, so one evaluation gives the answer.</summary>
    public bool IsExact { get; }

    public long Samples => Tallies.Sum(tally => tally.Count);

    public Estimate FailureProbability => Proportion(tally => tally.Failures);

    /// <summary>
    /// What a target precision applies to: the failure probability, or the mean of a plain quantity.
    /// </summary>
    public Estimate Response => model.CanFail ? FailureProbability : Mean(0);

    public bool MeetsTarget =>
        IsExact || (options.HasTarget && HasEnoughToStop && options.Shortfall(Response) <= 1);

    /// <summary>A target precision was asked for, and the samples ran out first.</summary>
    public bool MissedTarget => options.HasTarget && !MeetsTarget;

    private bool HasEnoughToStop => Samples >= Math.Min(FewestBeforeStopping, options.SampleLimit);

    /// <summary>Runs to the sample limit, or to the first stage that meets the target.</summary>
    public static SimulationRun Execute(
        Model model,
        SimulationOptions options,
        Action<double> advance,
        int samplesToKeep = 0
    )
    {
        long limit = model.RandomPositions.Length == 0 ? 1 : options.SampleLimit;

        // A Latin hypercube cannot be extended, so a target is sought with ever larger ones.
        bool restarts = options.HasTarget && options.Method == SamplingMethod.LatinHypercube;
        long samples = restarts ? Math.Min(limit, 64L * options.Replications) : limit;
        while (true)
        {
            var run = new SimulationRun(model, options, samples, samplesToKeep, advance);
            run.RunStages(mayStopEarly: options.HasTarget && !restarts, keepsTrace: samplesToKeep > 0);
            if (samples == limit || run.MeetsTarget)
            {
                advance(1);
                return run;
            }

            samples = Math.Min(limit, 2 * samples);
        }
    }

    public Estimate Proportion(Func<Tally, long> events) =>
        IsExact
            ? Estimate.Exact(events(Tallies[0]))
            : Intervals.Proportion(
                options.Method,
                [.. Tallies.Select(tally => (events(tally), tally.Count))]
            );

    public Estimate Mean(int output) =>
        IsExact
            ? Estimate.Exact(Tallies[0].Outputs[output].Mean)
            : Intervals.Mean(options.Method, [.. Tallies.Select(tally => tally.Outputs[output])]);

    private void RunStages(bool mayStopEarly, bool keepsTrace)
    {
        for (
            long from = 0, to = mayStopEarly || keepsTrace ? FirstStage : SmallestJob;
            from < replications.SizeOf(0);
            from = to, to *= 2
        )
        {
            RunStage(from, to);
            Estimate response = Response;
            Convergence.Add(new(Samples, response));
            if (mayStopEarly)
            {
                if (MeetsTarget)
                {
                    return;
                }

                // Only for the progress bar: the error falls with the root of the count, and a stage may
                // overshoot twofold.
                expectedSamples = Math.Min(
                    options.SampleLimit,
                    2 * Samples * Math.Max(1, Elementary.Square(options.Shortfall(response)))
                );
            }
        }
    }

    private void RunStage(long from, long to)
    {
        long jobSize = Math.Max(SmallestJob, (to - from) / MostJobsPerReplication);
        List<(int Replication, long From, long To)> jobs = [];
        for (int replication = 0; replication < replications.Count; replication++)
        {
            long end = Math.Min(to, replications.SizeOf(replication));
            for (long start = from; start < end; start += jobSize)
            {
                jobs.Add((replication, start, Math.Min(start + jobSize, end)));
            }
        }

        Tally[] results = Cores.Map(jobs.Count, options.Threads, job =>
            RunJob(jobs[job].Replication, jobs[job].From, jobs[job].To)
        );
        for (int job = 0; job < results.Length; job++)
        {
            Tallies[jobs[job].Replication].Add(results[job]);
        }
    }

    [MethodImpl(Lanes.Hot)]
    private Tally RunJob(int replication, long from, long to)
    {
        Block block = spareBlocks.TryTake(out Block? spare) ? spare : new(model);
        var tally = new Tally(model.Outputs.Count);
        for (long start = from; start < to; start += SmallestJob)
        {
            long end = Math.Min(start + SmallestJob, to);
            for (long first = start; first < end; first += Block.Capacity)
            {
                block.Count = (int)Math.Min(Block.Capacity, end - first);
                sampler.Fill(block, replication, first);
                model.Evaluate(block);
                tally.Add(block);
                Kept.Keep(block, replication, first);
            }

            advance(Math.Min(Interlocked.Add(ref doneSamples, end - start) / expectedSamples, 0.99));
        }

        spareBlocks.Add(block);
        return tally;
    }
}
