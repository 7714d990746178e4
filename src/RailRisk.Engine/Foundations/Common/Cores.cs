using System.Runtime.ExceptionServices;

namespace RailRisk;

internal static class Cores
{
    /// <summary>
    /// Runs numbered jobs side by side. A failure comes out as itself, not inside an aggregate.
    /// </summary>
    public static T[] Map<T>(int jobs, int? threads, Func<int, T> job)
    {
        var results = new T[jobs];
        var failures = new ExceptionDispatchInfo?[jobs];
        int next = -1;
        int workers = Math.Clamp(threads ?? Environment.ProcessorCount, 1, Math.Max(jobs, 1));
        if (workers == 1)
        {
            return [.. Enumerable.Range(0, jobs).Select(job)];
        }

        Parallel.For(0, workers, _ =>
        {
            for (
                int index = Interlocked.Increment(ref next);
                index < jobs;
                index = Interlocked.Increment(ref next)
            )
            {
                try
                {
                    results[index] = job(index);
                }
                catch (Exception exception)
                {
                    failures[index] = ExceptionDispatchInfo.Capture(exception);
                    Interlocked.Exchange(ref next, jobs);
                }
            }
        });

        // Jobs start in order, so the first failure is the same on any number of threads.
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }
}
