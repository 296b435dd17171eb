using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Packs calls on another core while the next rows are read. Two batches take turns.</summary>
internal sealed class BackgroundPacker(HeldDays held)
{
    private const int CallsPerBatch = 4096;

    private CallBatch filling = new();
    private CallBatch packed = new();
    private Task packing = Task.CompletedTask;

    [MethodImpl(Compilation.Inline)]
    public void Add(in LoggedCall call)
    {
        filling.Add(call);
        if (filling.Count == CallsPerBatch)
            PackInBackground();
    }

    /// <summary>Packs what is left, and gives all the calls so far.</summary>
    public HeldDays Finish()
    {
        packing.GetAwaiter().GetResult();
        Pack(filling);
        return held;
    }

    private void PackInBackground()
    {
        packing.GetAwaiter().GetResult();
        CallBatch full = filling;
        filling = packed;
        packed = full;
        packing = Task.Run(() => Pack(full));
    }

    [MethodImpl(Compilation.Hot)]
    private void Pack(CallBatch calls)
    {
        for (int i = 0; i < calls.Count; i++)
            held.Add(calls[i]);
        calls.Clear();
    }
}
