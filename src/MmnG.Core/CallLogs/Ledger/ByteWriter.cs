namespace MmnG;

/// <summary>
/// Writes numbers seven bits to a byte, the lowest first; the eighth bit says that more follow. BinaryWriter does the
/// same through a stream, which takes several times as long.
/// </summary>
internal struct ByteWriter(byte[] bytes, int start)
{
    public const int MoreFollow = 0x80;
    public const int MostBytesPerChar = 3;

    public int Position { get; private set; } = start;

    [MethodImpl(Compilation.Inline)]
    public void Write(long number)
    {
        // Most numbers take one byte or two, which a branch would often guess wrongly.
        if (number < MoreFollow * MoreFollow)
        {
            int second = number >= MoreFollow ? 1 : 0;
            bytes[Position] = (byte)((number & (MoreFollow - 1)) + second * MoreFollow);
            bytes[Position + 1] = (byte)(number >> 7);
            Position += 1 + second;
            return;
        }

        ulong rest = (ulong)number;
        for (; rest >= MoreFollow; rest >>= 7)
            bytes[Position++] = (byte)(rest | MoreFollow);
        bytes[Position++] = (byte)rest;
    }

    [MethodImpl(Compilation.Inline)]
    public void WriteFixed(ulong number, int length)
    {
#if NET
        // One store of eight bytes is quicker than a loop, and what follows overwrites the spare ones.
        System.Buffers.Binary.BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(Position), number);
#else
        for (int i = 0; i < length; i++)
            bytes[Position + i] = (byte)(number >> (8 * i));
#endif
        Position += length;
    }

    [MethodImpl(Compilation.Inline)]
    public void Write(string? text)
    {
        Write(text is null ? 0 : text.Length + 1);
        foreach (char c in text ?? "")
            Write(c);
    }
}
