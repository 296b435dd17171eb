using System.Runtime.ExceptionServices;

namespace MmnG;

/// <summary>Shares replications among threads in blocks that depend on their number alone, so sums are added in one order on any machine.</summary>
internal static class ReplicationBatches
{
    private const int Most = 64;

    public static int Count(int replications) => Math.Min(Most, replications);

    public static IEnumerable<int> Members(int block, int replications)
    {
        int first = (int)((long)block * replications / Count(replications));
        return Enumerable.Range(first, (int)((block + 1L) * replications / Count(replications)) - first);
    }

    /// <summary>The results of blocks first to first + count − 1, in order.</summary>
    public static T[] Run<T>(int first, int count, int threads, Func<int, T> work)
    {
        var results = new T[count];
        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = threads }, i => results[i] = work(first + i));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Capture(errors.InnerExceptions[0]).Throw();
        }
        return results;
    }
}
