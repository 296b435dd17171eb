using System.Runtime.ExceptionServices;

namespace MmnG;

/// <summary>
/// Shares replications among threads in blocks that depend on their number alone, so sums are added in one order on
/// any machine.
/// </summary>
internal static class ReplicationBatches
{
    private const int MostBlocks = 64;

    public static int Count(int replications) => Math.Min(MostBlocks, replications);

    public static IEnumerable<int> Members(int block, int replications)
    {
        int first = FirstMember(block, replications);
        int next = FirstMember(block + 1, replications);
        return Enumerable.Range(first, next - first);
    }

    /// <summary>Does the work for 0 to count − 1 in parallel. An error comes out as it was thrown.</summary>
    public static void ForEach(int count, int threads, Action<int> work)
    {
        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = threads }, work);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Capture(errors.InnerExceptions[0]).Throw();
        }
    }

    private static int FirstMember(int block, int replications) =>
        (int)((long)block * replications / Count(replications));
}
