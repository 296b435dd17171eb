using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>The checksum of gzip, taken eight bytes at a time.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;
    private const int ByteValues = 256;
    private const int Stride = 8;

    // Row k holds what each byte adds when k more bytes follow it.
    private static readonly uint[] Table = BuildTable();

    /// <summary>The checksum of the earlier bytes, which is 0 for none, extended by these.</summary>
    [MethodImpl(Compilation.Hot)]
    public static uint Append(uint checksum, byte[] bytes, int start, int count)
    {
        uint[] table = Table;
        uint state = ~checksum;
        int end = start + count;
        int i = start;
        for (; i + Stride <= end; i += Stride)
        {
            state =
                table[7 * ByteValues + (byte)(bytes[i] ^ state)]
                ^ table[6 * ByteValues + (byte)(bytes[i + 1] ^ (state >> 8))]
                ^ table[5 * ByteValues + (byte)(bytes[i + 2] ^ (state >> 16))]
                ^ table[4 * ByteValues + (byte)(bytes[i + 3] ^ (state >> 24))]
                ^ table[3 * ByteValues + bytes[i + 4]]
                ^ table[2 * ByteValues + bytes[i + 5]]
                ^ table[ByteValues + bytes[i + 6]]
                ^ table[bytes[i + 7]];
        }
        for (; i < end; i++)
            state = table[(byte)(bytes[i] ^ state)] ^ (state >> 8);
        return ~state;
    }

    private static uint[] BuildTable()
    {
        uint[] table = new uint[Stride * ByteValues];
        for (uint value = 0; value < ByteValues; value++)
        {
            uint state = value;
            for (int bit = 0; bit < 8; bit++)
                state = (state >> 1) ^ ((state & 1) * Polynomial);
            table[value] = state;
        }
        for (int i = ByteValues; i < table.Length; i++)
        {
            uint previous = table[i - ByteValues];
            table[i] = table[(byte)previous] ^ (previous >> 8);
        }
        return table;
    }
}
