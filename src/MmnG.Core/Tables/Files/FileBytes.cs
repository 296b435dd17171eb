namespace MmnG;

/// <summary>The bytes of a text file, unpacked if it is gzip.</summary>
internal sealed class FileBytes(string path, FileStream file, bool isGzip, CancellationToken cancellation) : IDisposable
{
    private readonly GzipMembers? gzip = isGzip ? new(file) : null;

    public bool IsGzip => gzip is not null;

    public double ShareRead => (double)file.Position / Math.Max(1, file.Length);

    /// <summary>Reads as many as are asked for, unless the source ends first.</summary>
    public static int Fill(Func<byte[], int, int, int> read, byte[] buffer, int wanted)
    {
        int count = 0;
        while (count < wanted)
        {
            int more = read(buffer, count, wanted - count);
            if (more == 0)
                break;
            count += more;
        }
        return count;
    }

    /// <summary>Reads as many as are asked for, unless the file ends first.</summary>
    public int Read(byte[] buffer, int wanted)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return Fill(gzip is null ? file.Read : gzip.Read, buffer, wanted);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw Problem.UnreadableFile.Error(
                $"'{path}' is damaged or incomplete: {error.Message} Copy or export it again.",
                error
            );
        }
    }

    public void Dispose()
    {
        gzip?.Dispose();
        file.Dispose();
    }
}
