using System.IO.Compression;

namespace MmnG;

/// <summary>The bytes of a text file, unpacked if it is gzip.</summary>
internal sealed class FileBytes(string path, FileStream file, bool isGzip, CancellationToken cancellation) : IDisposable
{
    private const int ShortestGzip = 18;

    private readonly Stream source = isGzip ? new GZipStream(file, CompressionMode.Decompress) : file;
    private long bytesRead;

    public bool IsGzip => isGzip;

    public double ShareRead => (double)file.Position / Math.Max(1, file.Length);

    /// <summary>Reads as many as are asked for, unless the file ends first.</summary>
    public int Read(byte[] buffer, int wanted)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            int count = Fill(buffer, wanted);
            bytesRead += count;
            if (count == 0 && isGzip && !GzipIsComplete())
                throw new InvalidDataException("It ends early.");
            return count;
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw Problem.UnreadableFile.Error(
                $"'{path}' is damaged or incomplete: {error.Message} Copy or export it again.",
                error
            );
        }
    }

    public void Dispose() => source.Dispose();

    private int Fill(byte[] buffer, int wanted)
    {
        int count = 0;
        while (count < wanted)
        {
            int more = source.Read(buffer, count, wanted - count);
            if (more == 0)
                break;
            count += more;
        }
        return count;
    }

    // GZipStream ends without a word when a file is cut short. A whole one ends with the length of its last member.
    private bool GzipIsComplete()
    {
        if (file.Length < ShortestGzip)
            return false;

        byte[] trailer = new byte[4];
        long resume = file.Position;
        file.Position = file.Length - trailer.Length;
        bool hasTrailer = file.Read(trailer, 0, trailer.Length) == trailer.Length;
        file.Position = resume;
        return hasTrailer && BitConverter.ToUInt32(trailer, 0) <= bytesRead;
    }
}
