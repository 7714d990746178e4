namespace RailRisk;

/// <summary>
/// The smoke that an assessment and its reassessments have computed. All caches share one budget of memory,
/// and what has lain unused longest goes first. That changes how long a result takes, and never what it is.
/// </summary>
internal sealed class SmokeCache
{
    private const long MostBytes = 350_000_000;

    private static readonly Lock Gate = new();
    private static readonly List<WeakReference<SmokeCache>> Living = [];
    private static long lastRound;

    private readonly Dictionary<SmokeSource, Entry> entries = [];
    private long bytes;

    public SmokeCache()
    {
        lock (Gate)
        {
            Living.RemoveAll(cache => !cache.TryGetTarget(out _));
            Living.Add(new(this));
        }
    }

    /// <summary>Numbers one assessment's uses of smoke. Later rounds have greater numbers.</summary>
    public static long NewRound() => Interlocked.Increment(ref lastRound);

    /// <summary>Lends smoke to one thread, and says whether it had to be started afresh.</summary>
    public (T Result, bool IsNew) Use<T>(SmokeSource source, long round, Func<FireSmoke, T> work)
    {
        Entry entry;
        lock (Gate)
        {
            if (!entries.TryGetValue(source, out entry!))
            {
                entries[source] = entry = new(new(() => SmokeStage.Start(source, keepsAll: false)));
            }

            entry.Round = round;
        }

        FireSmoke smoke = entry.Smoke.Value;
        lock (smoke.Gate)
        {
            // Smoke whose solver has thrown is not lent again.
            bool isNew = !entry.IsUsed;
            bool isSound = false;
            try
            {
                entry.IsUsed = true;
                T result = work(smoke);
                isSound = true;
                return (result, isNew);
            }
            finally
            {
                Settle(source, entry, isSound ? smoke.Bytes : null);
            }
        }
    }

    private void Settle(SmokeSource source, Entry entry, long? size)
    {
        lock (Gate)
        {
            if (entries.GetValueOrDefault(source) != entry)
            {
                return;
            }

            bytes += (size ?? 0) - entry.Bytes;
            entry.Bytes = size ?? 0;
            if (size is null || !MakeRoom(entry.Round))
            {
                Drop(source);
            }
        }
    }

    /// <summary>
    /// A round never pushes out its own smoke: it goes through its fires in order, and would then find none
    /// of them again.
    /// </summary>
    private static bool MakeRoom(long round)
    {
        SmokeCache[] caches =
        [
            .. Living
                .Select(cache => cache.TryGetTarget(out SmokeCache? alive) ? alive : null)
                .OfType<SmokeCache>(),
        ];
        long held = caches.Sum(cache => cache.bytes);
        if (held <= MostBytes)
        {
            return true;
        }

        // A tenth is freed at once, so that this is seldom needed.
        var older = caches
            .SelectMany(
                cache => cache.entries,
                (cache, kept) => (Cache: cache, Source: kept.Key, Entry: kept.Value)
            )
            .Where(one => one.Entry.Round < round);
        foreach (
            var (cache, source, entry) in older
                .OrderBy(one => one.Entry.Round)
                .ToArray()
                .TakeWhile(_ => held > 0.9 * MostBytes)
        )
        {
            held -= entry.Bytes;
            cache.Drop(source);
        }

        return held <= MostBytes;
    }

    private void Drop(SmokeSource source)
    {
        entries.Remove(source, out Entry? entry);
        bytes -= entry!.Bytes;
    }

    private sealed class Entry(Lazy<FireSmoke> smoke)
    {
        public Lazy<FireSmoke> Smoke => smoke;

        public long Round { get; set; }

        public long Bytes { get; set; }

        public bool IsUsed { get; set; }
    }
}
