using System.IO.Compression;

namespace MmnG;

/// <summary>
/// Unpacks every member of a gzip file (RFC 1952), and checks each against its trailer. GZipStream ends without a
/// word when a file is cut short, and on .NET Framework after the first member.
/// </summary>
internal sealed class GzipMembers(FileStream file) : IDisposable
{
    private const int HasHeaderChecksum = 2;
    private const int HasExtraField = 4;
    private const int HasName = 8;
    private const int HasComment = 16;

    // The time, the level of compression and the operating system.
    private const int UnusedHeaderBytes = 6;
    private const int ShortestData = 2;
    private const int TrailerLength = 8;

    // DeflateStream takes 8 KB at a time, or less, on every runtime.
    private const int MostReadAhead = 1 << 16;

    private readonly byte[] tail = new byte[MostReadAhead + TrailerLength];
    private DeflateStream? member;
    private long dataStart;
    private uint checksum;
    private uint length;

    /// <summary>Zero only at the end of a whole file.</summary>
    /// <exception cref="InvalidDataException">The file is damaged or cut short.</exception>
    public int Read(byte[] buffer, int start, int wanted)
    {
        while (member is not null || TryBeginMember())
        {
            int count = member!.Read(buffer, start, wanted);
            if (count > 0)
            {
                checksum = Crc32.Append(checksum, buffer, start, count);
                length = unchecked(length + (uint)count);
                return count;
            }
            EndMember();
        }
        return 0;
    }

    public void Dispose() => member?.Dispose();

    private bool TryBeginMember()
    {
        // Tools that write in blocks pad the file with zeros.
        int first = file.ReadByte();
        while (first == 0)
            first = file.ReadByte();
        if (first < 0)
            return false;

        if (first != 0x1F || NextByte() != 0x8B || NextByte() != 8)
            throw new InvalidDataException("Part of it is not gzip.");
        SkipRestOfHeader();

        dataStart = file.Position;
        checksum = 0;
        length = 0;
        member = new(file, CompressionMode.Decompress, leaveOpen: true);
        return true;
    }

    private void SkipRestOfHeader()
    {
        int flags = NextByte();
        Skip(UnusedHeaderBytes);
        if ((flags & HasExtraField) != 0)
        {
            int low = NextByte();
            int high = NextByte();
            Skip(low + (high << 8));
        }
        if ((flags & HasName) != 0)
            SkipText();
        if ((flags & HasComment) != 0)
            SkipText();
        if ((flags & HasHeaderChecksum) != 0)
            Skip(sizeof(ushort));
    }

    // DeflateStream reads ahead and does not say where its data ended, so the trailer is looked for in what it read.
    private void EndMember()
    {
        member!.Dispose();
        member = null;

        long readTo = file.Position;
        long tailStart = Math.Max(dataStart + ShortestData, readTo - MostReadAhead);
        int wanted = (int)(readTo + TrailerLength - tailStart);
        file.Position = tailStart;
        int count = FileBytes.Fill(file.Read, tail, wanted);

        for (int at = 0; at + TrailerLength <= count; at++)
        {
            if (BitConverter.ToUInt32(tail, at) == checksum && BitConverter.ToUInt32(tail, at + sizeof(uint)) == length)
            {
                file.Position = tailStart + at + TrailerLength;
                return;
            }
        }
        throw new InvalidDataException("It ends early, or does not match its checksum.");
    }

    private void Skip(int count)
    {
        for (int i = 0; i < count; i++)
            NextByte();
    }

    private void SkipText()
    {
        int character = NextByte();
        while (character != 0)
            character = NextByte();
    }

    private int NextByte()
    {
        int value = file.ReadByte();
        return value >= 0 ? value : throw new InvalidDataException("It ends early.");
    }
}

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
