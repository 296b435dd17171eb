using System.IO.Compression;
using System.Text;

namespace MmnG;

/// <summary>The characters of a log, with its beginning at hand for sniffing. Old Mac line ends become line feeds.</summary>
internal sealed class LogText : TextReader
{
    private const int BeginningLength = 1 << 16;

    // Room for a character whose bytes began in the read before.
    private const int CarriedOver = 8;

    private readonly FileStream file;
    private readonly Stream source;
    private readonly bool isGzip;
    private readonly ReadContext context;
    private readonly Decoder decoder;
    private readonly LegacyBytes legacy = new();
    private readonly byte[] bytes = new byte[1 << 15];
    private readonly bool hasBareReturns;
    private char[] chars;
    private int position;
    private int length;
    private long bytesRead;

    public LogText(string path, FileStream file, bool isGzip, ReadContext context)
    {
        (Path, this.file, this.isGzip, this.context) = (path, file, isGzip, context);
        source = isGzip ? new GZipStream(file, CompressionMode.Decompress) : file;
        int count = ReadBytes(bytes.Length);
        (Encoding, int mark) = TextEncodings.Detect(bytes, count, context.Options.Encoding, legacy);
        decoder = Encoding.GetDecoder();
        chars = new char[bytes.Length + CarriedOver];

        var beginning = new StringBuilder().Append(chars, 0, decoder.GetChars(bytes, mark, count - mark, chars, 0));
        while (beginning.Length < BeginningLength && Decode())
            beginning.Append(chars, 0, length);
        Beginning = beginning.ToString();
        if (
            Beginning.Take(4096).Count(c => c < ' ' && !char.IsWhiteSpace(c))
            > Math.Min(Beginning.Length, 4096) / 20 + 1
        )
            throw Problem.UnreadableFile.Error(
                $"'{path}' is not text, gzip or a workbook. Export the log as CSV or xlsx; if it is text, give its -Encoding."
            );

        string windowsOnly = Beginning.Replace("\r\n", "\n").TrimEnd('\r');
        hasBareReturns = windowsOnly.Contains('\r');
        (chars, position, length) = (new char[Math.Max(chars.Length, Beginning.Length)], 0, Beginning.Length);
        Beginning.CopyTo(0, chars, 0, length);
    }

    public string Path { get; }

    public Encoding Encoding { get; }

    public string Beginning { get; }

    /// <summary>Whether the beginning is all there is.</summary>
    public bool IsWhole => Beginning.Length < BeginningLength;

    public bool IsAtEnd { get; private set; }

    public char LastCharacter { get; private set; }

    /// <summary>Characters handed out so far.</summary>
    public long Consumed { get; private set; }

    /// <summary>Reading on past this many characters is refused, which bounds a record for a parser that has no limit of its own.</summary>
    public long MostConsumed { get; set; } = long.MaxValue;

    public double ShareRead => (double)file.Position / Math.Max(1, file.Length);

    public string Description => (isGzip ? "gzip, " : "") + Encoding.WebName;

    /// <summary>The same text from its start.</summary>
    public LogText Reopen() => new(Path, Files.OpenRead(Path), isGzip, context);

    /// <summary>Passes over the first characters of the beginning.</summary>
    public void Skip(int count) => position = count;

    public override int Read() => position < length || Decode() ? chars[position++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        if (Consumed > MostConsumed)
            throw Problem.LimitExceeded.Error(
                $"'{Path}' has a record longer than the limit of {Limits.LineLength:N0} characters. Check that it is a call log."
            );
        if (position == length && count > 2 * CarriedOver)
        {
            count = Decode(buffer, index, Math.Min(bytes.Length, count - CarriedOver));
        }
        else
        {
            count = position < length || Decode() ? Math.Min(count, length - position) : 0;
            Array.Copy(chars, position, buffer, index, count);
            position += count;
        }
        if (count > 0)
            (Consumed, LastCharacter) = (Consumed + count, buffer[index + count - 1]);
        for (int i = index; hasBareReturns && i < index + count; i++)
            buffer[i] = buffer[i] == '\r' ? '\n' : buffer[i];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private bool Decode()
    {
        (position, length) = (0, Decode(chars, 0, bytes.Length));
        return length > 0;
    }

    private int Decode(char[] into, int index, int mostBytes)
    {
        int decoded = 0;
        while (decoded == 0 && !IsAtEnd)
        {
            int count = ReadBytes(mostBytes);
            decoded = decoder.GetChars(bytes, 0, count, into, index, flush: count == 0);
            IsAtEnd = count == 0;
        }
        if (legacy.WasUsed && (context.Reads & (CallFields.Queue | CallFields.Agent)) != 0)
            context.WarnOnce(
                "Encoding",
                $"'{Path}' is not UTF-8, and was read as Windows-1252. If names look wrong, give its -Encoding."
            );
        return decoded;
    }

    private int ReadBytes(int most)
    {
        context.Observer.Cancellation.ThrowIfCancellationRequested();
        try
        {
            int count = 0;
            while (count < most && source.Read(bytes, count, most - count) is > 0 and int more)
                count += more;
            bytesRead += count;
            return count == 0 && isGzip && !GzipIsComplete() ? throw new InvalidDataException("It ends early.") : count;
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw Problem.UnreadableFile.Error(
                $"'{Path}' is damaged or incomplete: {error.Message} Copy or export it again.",
                error
            );
        }
    }

    // GZipStream ends without a word when a file is cut short. A whole one ends with the length of its last member.
    private bool GzipIsComplete()
    {
        byte[] trailer = new byte[4];
        long resume = file.Position;
        file.Position = Math.Max(0, file.Length - trailer.Length);
        bool complete =
            file.Length >= 18
            && file.Read(trailer, 0, trailer.Length) == trailer.Length
            && BitConverter.ToUInt32(trailer, 0) <= bytesRead;
        file.Position = resume;
        return complete;
    }
}
