namespace RailRisk;

/// <summary>Watches one long computation for a host, such as a notebook kernel or a terminal.</summary>
internal interface IWorkWatcher : IProgress<double>, IDisposable
{
    CancellationToken Cancellation { get; }
}

/// <summary>Passes progress on at once, on the thread that reports it.</summary>
internal sealed class Relay(Action<double> report) : IProgress<double>
{
    public void Report(double value) => report(value);
}

/// <summary>
/// Carries the progress and cancellation of one computation. A host that sets <see cref="Host"/>
/// sees all long work, so a notebook gets a progress bar without passing anything.
/// </summary>
internal sealed class WorkMonitor : IDisposable
{
    private const double SmallestStep = 0.005;
    private static readonly AsyncLocal<WorkMonitor?> Current = new();

    private readonly Lock gate = new();
    private readonly IProgress<double>? progress;
    private readonly CancellationToken cancellation;
    private readonly IWorkWatcher? watcher;
    private readonly WorkMonitor? outer = Current.Value;
    private double reported;

    public WorkMonitor(string title, IProgress<double>? progress, CancellationToken cancellation)
    {
        this.progress = progress ?? (outer is null ? Listener.Value?.Invoke(title) : null);
        this.cancellation = cancellation;
        watcher = outer is null ? Host?.Invoke(title) : null;
        Current.Value = this;
    }

    /// <summary>Hears the progress of all work on this thread that is given no listener of its own.</summary>
    public static AsyncLocal<Func<string, IProgress<double>>?> Listener { get; } = new();

    /// <summary>Makes a watcher for work with the given title.</summary>
    public static Func<string, IWorkWatcher?>? Host { get; set; }

    /// <summary>Reports the finished share from any thread, and throws if the work was cancelled.</summary>
    public void Advance(double fraction)
    {
        ThrowIfCancelled();
        if (fraction < 1 && fraction < reported + SmallestStep)
        {
            return;
        }

        lock (gate)
        {
            if (fraction > reported)
            {
                reported = fraction;
                progress?.Report(fraction);
                watcher?.Report(fraction);
            }
        }
    }

    /// <summary>
    /// Runs a step for each item in turn. A step reports its own finished share to the callback.
    /// </summary>
    public FrozenList<TResult> Each<TItem, TResult>(
        IReadOnlyList<TItem> items,
        Func<TItem, Action<double>, TResult> step
    ) =>
        items
            .Select((item, index) => step(item, fraction => Advance((index + fraction) / items.Count)))
            .Freeze();

    /// <summary>Runs a step for each item in turn, and counts each as it starts.</summary>
    public FrozenList<TResult> Each<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> step) =>
        Each(items, (item, advance) =>
        {
            advance(0);
            return step(item);
        });

    /// <summary>Runs numbered jobs side by side, and counts each as it ends.</summary>
    public T[] Map<T>(int jobs, int? threads, Func<int, T> job)
    {
        int done = 0;
        return Cores.Map(jobs, threads, index =>
        {
            T result = job(index);
            Advance((double)Interlocked.Increment(ref done) / jobs);
            return result;
        });
    }

    public void Dispose()
    {
        Current.Value = outer;
        watcher?.Dispose();
    }

    /// <summary>Work within other work stops with it.</summary>
    private void ThrowIfCancelled()
    {
        Interruption.ThrowIfRequested();
        cancellation.ThrowIfCancellationRequested();
        watcher?.Cancellation.ThrowIfCancellationRequested();
        outer?.ThrowIfCancelled();
    }
}
