using System.Runtime.ExceptionServices;

namespace MmnG;

/// <summary>Work shared among the processor's cores.</summary>
internal static class Cores
{
    /// <summary>Throws the first failure as it is, so that a refusal or a cancellation keeps its type.</summary>
    public static void ForEach(int count, Action<int> work, int? threads = null)
    {
        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = threads ?? -1 }, work);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Capture(errors.InnerExceptions[0]).Throw();
        }
    }
}
