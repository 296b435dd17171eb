namespace MmnG;

/// <summary>Puts judged calls back into the order of their rows, for a user who lists them.</summary>
internal sealed class ReadOrder
{
    private readonly NameTable names = new();
    private readonly SortedSet<Cursor> days = new(Comparer<Cursor>.Create(EarlierRowFirst));

    public void Add(CallBatch calls)
    {
        if (calls.Count == 0)
            return;

        long origin = Enumerable.Range(0, calls.Count).Min(i => calls[i].Instant);
        var packed = new PackedCalls(origin, names, keepsLabels: true);
        calls.Sort(0, calls.Count, static (in call) => call.Sequence);
        for (int i = 0; i < calls.Count; i++)
            packed.Add(calls[i]);
        Advance(new Cursor(packed));
    }

    public void Replay(ICallSink sink)
    {
        while (days.Min is { } day)
        {
            days.Remove(day);
            sink.Add(day.Next);
            Advance(day);
        }
    }

    private static int EarlierRowFirst(Cursor one, Cursor other) => one.Next.Sequence.CompareTo(other.Next.Sequence);

    private void Advance(Cursor day)
    {
        if (!day.Reader.HasMore)
            return;

        day.Reader.Read(ref day.Next);
        days.Add(day);
    }

    private sealed class Cursor(PackedCalls calls)
    {
        public LoggedCall Next;

        public PackedCalls.Reader Reader { get; } = new(calls);
    }
}
