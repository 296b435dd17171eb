using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Tallies the waits of a log's calls, together or by queue.</summary>
internal sealed class PatienceTallies(bool byQueue) : ICallSink
{
    public QueueGroups<WaitTally> Groups { get; } = new(byQueue, () => new());

    public CallFields Needs => CallFields.HangUpWait | (byQueue ? CallFields.Queue : 0);

    public CallFields Wants => 0;

    [MethodImpl(Compilation.Hot)]
    public void Add(in LoggedCall call) => Groups.For(call.Queue).Add(call.Wait, call.Outcome);
}
