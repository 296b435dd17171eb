namespace MmnG;

/// <summary>Reads what <see cref="ByteWriter"/> wrote.</summary>
internal sealed class ByteReader(ByteChunks source)
{
    private readonly Queue<ArraySegment<byte>> chunks = new(source.Chunks);
    private byte[] bytes = [];
    private int position;
    private int end;

    public bool HasMore
    {
        [MethodImpl(Compilation.Inline)]
        get => position < end || chunks.Count > 0;
    }

    [MethodImpl(Compilation.Inline)]
    public void BeginRecord()
    {
        if (position == end)
            TakeChunk();
    }

    [MethodImpl(Compilation.Inline)]
    public long Read()
    {
        long number = 0;
        for (int shift = 0; ; shift += 7)
        {
            long next = bytes[position++];
            number |= (next & ~ByteWriter.MoreFollow) << shift;
            if (next < ByteWriter.MoreFollow)
                return number;
        }
    }

    [MethodImpl(Compilation.Inline)]
    public ulong ReadFixed(int length)
    {
#if NET
        ulong eight = System.Buffers.Binary.BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(position));
        ulong number = eight & (ulong.MaxValue >> (8 * (sizeof(ulong) - length)));
#else
        ulong number = 0;
        for (int i = 0; i < length; i++)
            number |= (ulong)bytes[position + i] << (8 * i);
#endif
        position += length;
        return number;
    }

    public string? ReadText()
    {
        long length = Read() - 1;
        if (length < 0)
            return null;

        char[] text = new char[length];
        for (int i = 0; i < text.Length; i++)
            text[i] = (char)Read();
        return new(text);
    }

    private void TakeChunk()
    {
        ArraySegment<byte> chunk = chunks.Dequeue();
        bytes = chunk.Array!;
        position = 0;
        end = chunk.Count;
    }
}
