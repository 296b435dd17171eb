using System.Runtime.CompilerServices;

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
        ulong rest = (ulong)number;
        for (; rest >= MoreFollow; rest >>= 7)
            bytes[Position++] = (byte)(rest | MoreFollow);
        bytes[Position++] = (byte)rest;
    }

    [MethodImpl(Compilation.Inline)]
    public void WriteFixed(ulong number, int length)
    {
        for (int i = 0; i < length; i++)
            bytes[Position++] = (byte)(number >> (8 * i));
    }

    [MethodImpl(Compilation.Inline)]
    public void Write(string? text)
    {
        Write(text is null ? 0 : text.Length + 1);
        foreach (char c in text ?? "")
            Write(c);
    }
}
