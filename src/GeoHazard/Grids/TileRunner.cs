using System.Runtime.ExceptionServices;

namespace GeoHazard.Grids;

/// <summary>
/// The one place that owns threads, progress and cancellation. Workers take items from a queue in order, since tiles
/// differ in cost: half of a coastal DEM is sea.
/// </summary>
internal static class TileRunner
{
    /// <summary>The result for each item, in the items' order whatever the thread count.</summary>
    public static TResult[] Map<TItem, TResult>(string stage, IReadOnlyList<TItem> items, RunSettings run, Func<TItem, TResult> compute) =>
        Map(stage, items, run, () => compute, (worker, item) => worker(item));

    /// <summary>As above; each thread first makes a worker, which holds the buffers that it reuses.</summary>
    public static TResult[] Map<TItem, TWorker, TResult>(
        string stage, IReadOnlyList<TItem> items, RunSettings run, Func<TWorker> createWorker, Func<TWorker, TItem, TResult> compute)
    {
        var results = new TResult[items.Count];
        Run(stage, items.Count, run, createWorker, (worker, index) => results[index] = compute(worker, items[index]));
        return results;
    }

    public static void ForEach<TItem>(string stage, IReadOnlyList<TItem> items, RunSettings run, Action<TItem> process) =>
        Run(stage, items.Count, run, () => process, (worker, index) => worker(items[index]));

    /// <summary>As above; each thread first makes a worker, which is disposed at the end if it can be.</summary>
    public static void ForEach<TItem, TWorker>(
        string stage, IReadOnlyList<TItem> items, RunSettings run, Func<TWorker> createWorker, Action<TWorker, TItem> process) =>
        Run(stage, items.Count, run, createWorker, (worker, index) => process(worker, items[index]));

    private static void Run<TWorker>(string stage, int count, RunSettings run, Func<TWorker> createWorker, Action<TWorker, int> process)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(run.Threads, 1);
        int taken = -1;
        int done = 0;
        var gate = new Lock();
        int failedIndex = int.MaxValue;
        ExceptionDispatchInfo? failure = null;

        void Work()
        {
            int index = -1;
            try
            {
                TWorker worker = createWorker();
                using var owned = worker as IDisposable;
                while (Volatile.Read(ref failure) is null && (index = Interlocked.Increment(ref taken)) < count)
                {
                    run.Cancellation.ThrowIfCancellationRequested();
                    process(worker, index);
                    run.Progress?.Report(new StageProgress(stage, Interlocked.Increment(ref done), count));
                }
            }
            catch (Exception error)
            {
                // The earliest item's error is reported, so that the message does not depend on the thread count.
                lock (gate)
                {
                    if (index < failedIndex)
                    {
                        (failedIndex, failure) = (index, ExceptionDispatchInfo.Capture(error));
                    }
                }
            }
        }

        var others = new Thread[Math.Max(0, Math.Min(run.Threads, count) - 1)];
        for (int i = 0; i < others.Length; i++)
        {
            others[i] = new Thread(Work) { IsBackground = true };
            others[i].Start();
        }

        Work();
        Array.ForEach(others, thread => thread.Join());
        failure?.Throw();
    }
}
