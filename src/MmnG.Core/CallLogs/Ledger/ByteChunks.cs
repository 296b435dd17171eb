namespace MmnG;

/// <summary>Bytes that grow by small chunks, so that little room is spare and nothing is ever copied.</summary>
internal sealed class ByteChunks
{
    private const int SmallestChunk = 512;
    private const int LargestChunk = 1 << 15;

    private readonly List<ArraySegment<byte>> full = [];
    private byte[] last = [];
    private int used;

    public long Allocated { get; private set; }

    public IEnumerable<ArraySegment<byte>> Chunks => full.Append(new(last, 0, used)).Where(chunk => chunk.Count > 0);

    /// <summary>Room for one record, which never spans two chunks.</summary>
    [MethodImpl(Compilation.Inline)]
    public ByteWriter Reserve(int most)
    {
        if (last.Length - used < most)
            Grow(most);
        return new(last, used);
    }

    [MethodImpl(Compilation.Inline)]
    public void Commit(in ByteWriter writer) => used = writer.Position;

    private void Grow(int least)
    {
        full.Add(new(last, 0, used));
        int size = (int)Math.Min(LargestChunk, Math.Max(SmallestChunk, Allocated / 16));
        last = new byte[Math.Max(size, least)];
        used = 0;
        Allocated += last.Length;
    }
}
