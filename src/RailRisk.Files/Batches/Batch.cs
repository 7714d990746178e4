using Stored = RailRisk.ResultStore.Stored;

namespace RailRisk;

/// <summary>
/// Makes many assessments, and keeps each in a folder. One that is there already is not made again, so a run
/// that was killed goes on where it stopped. It also serves as the runner of an exploration or of bands.
/// </summary>
/// <param name="Folder">It is made if need be. With Slurm, every node must see it.</param>
public sealed record Batch(string Folder) : Runner
{
    /// <summary>
    /// How to send the work to a cluster; null to do it in this process. The numbers are the same.
    /// </summary>
    public Slurm? Slurm { get; init; }

    /// <summary>
    /// Assesses each row of a spreadsheet, and writes results.csv. A bad case gets its error there, and loses
    /// no other.
    /// </summary>
    /// <param name="study">As read from its file, with any settings.</param>
    /// <param name="cases">
    /// A CSV file or a workbook. Each heading is a dotted key, or "name". An empty cell leaves the study's
    /// value.
    /// </param>
    /// <param name="samples">Evacuations of each incident.</param>
    /// <param name="seed">Picks the random numbers, which all the cases share.</param>
    /// <param name="progress">
    /// Hears the finished share, from 0 to 1. A notebook shows a bar without it.
    /// </param>
    /// <param name="cancellationToken">
    /// Stops the work with an <see cref="OperationCanceledException"/>.
    /// </param>
    public BatchResults Run(
        AssessmentStudy study,
        string cases,
        int samples = AssessmentStudy.UsualSamples,
        long seed = SimulationOptions.DefaultSeed,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        StudyText source = StudyText.Of(study);
        CaseTable table = CaseTable.Open(cases);
        samples = new IncidentSampling(samples, seed).Samples;
        string path = Path.Combine(Folder, BatchResults.FileName);
        OutputFile.RequireReplaceable(path);
        using var monitor = new WorkMonitor("Running the cases", progress, cancellationToken);
        (StoredJob? Job, string? Error) Plan(Row row)
        {
            monitor.Advance(0);
            try
            {
                var job = new Job(table.SettingsOf(row), samples, seed);
                return (table.PlaceOf(row).Blame(() => ResultStore.Prepare(source, job).Job), null);
            }
            catch (InvalidInputException exception)
            {
                return (null, exception.Message.Replace("--set ", "", StringComparison.Ordinal));
            }
        }

        (StoredJob? Job, string? Error)[] plans = Array.ConvertAll(table.Rows, Plan);
        var (found, computed) = Complete(
            source,
            [.. plans.Select(plan => plan.Job).OfType<StoredJob>()],
            monitor
        );
        Stored[] results = Array.ConvertAll(plans, plan =>
            plan.Job is { } job ? found[job.Hash] : new(null, plan.Error)
        );
        var whole = new BatchResults(table, results, computed, path);
        OutputFile.Write(path, whole.ToCsv());
        return whole;
    }

    internal override Outcome[] Run(AssessmentStudy study, IReadOnlyList<Job> jobs, string title)
    {
        StudyText source = StudyText.Of(study);
        using var monitor = new WorkMonitor(title, null, default);
        StoredJob[] planned = [.. jobs.Select(job => ResultStore.Prepare(source, job).Job)];
        var (found, _) = Complete(source, planned, monitor);
        return Array.ConvertAll(planned, job =>
            found[job.Hash].Outcome ?? throw new InvalidInputException(found[job.Hash].Error!)
        );
    }

    /// <summary>Each job's result by its hash, and how many were made now.</summary>
    private (Dictionary<string, Stored> Results, int Computed) Complete(
        StudyText source,
        StoredJob[] jobs,
        WorkMonitor monitor
    )
    {
        var store = new ResultStore(Folder);
        StoredJob[] distinct = [.. jobs.DistinctBy(job => job.Hash)];
        StoredJob[] lacking = Array.FindAll(distinct, job => store.Find(job) is null);
        if (Slurm is { } cluster && lacking.Length > 0)
        {
            new SlurmArray(cluster, Folder).Run(source, lacking, () =>
                monitor.Advance((double)lacking.Count(store.Has) / lacking.Length)
            );
        }
        else
        {
            foreach (var (index, job) in lacking.Index())
            {
                store.Compute(source, job, share => monitor.Advance((index + share) / lacking.Length));
            }
        }

        var lost = new Stored(
            null,
            $"Its task was lost; the logs are in {Path.Combine(Folder, SlurmArray.Subfolder)}. "
                + "Run the batch again, which sends only what is missing."
        );
        return (
            distinct.ToDictionary(job => job.Hash, job => store.Find(job) ?? lost),
            lacking.Count(store.Has)
        );
    }
}
