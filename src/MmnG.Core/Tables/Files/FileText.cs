using System.Text;

namespace MmnG;

/// <summary>The characters of a file, with its beginning at hand. Old Mac line ends become line feeds.</summary>
internal sealed class FileText : TextReader
{
    private const int BeginningLength = 1 << 16;

    // Room for a character whose bytes began in the read before.
    private const int CarriedOver = 8;

    private readonly FileBytes source;
    private readonly TableContext context;
    private readonly Decoder decoder;
    private readonly LegacyBytes legacy = new();
    private readonly byte[] bytes = new byte[1 << 15];
    private readonly bool hasBareReturns;
    private readonly char[] chars;
    private int position;
    private int length;

    public FileText(string path, FileStream file, bool isGzip, TableContext context)
    {
        Path = path;
        this.context = context;
        source = new(path, file, isGzip, context.Observer.Cancellation);

        int count = source.Read(bytes, bytes.Length);
        (Encoding, int markLength) = TextEncodings.Detect(bytes, count, context.Options.Encoding, legacy);
        decoder = Encoding.GetDecoder();

        chars = new char[BeginningLength + bytes.Length + CarriedOver];
        length = decoder.GetChars(bytes, markLength, count - markLength, chars, 0);
        while (length < BeginningLength && !IsAtEnd)
            length += Decode(chars, length, bytes.Length);

        Beginning = new(chars, 0, length);
        RequireText();

        // The last return may be the first half of a Windows line end.
        hasBareReturns = Beginning.Replace("\r\n", "\n").TrimEnd('\r').Contains('\r');
    }

    public string Path { get; }

    public Encoding Encoding { get; }

    /// <summary>The first characters, by which the dialect is told.</summary>
    public string Beginning { get; }

    /// <summary>Whether the beginning is all there is.</summary>
    public bool IsWhole => Beginning.Length < BeginningLength;

    public bool IsAtEnd { get; private set; }

    public char LastCharacter { get; private set; }

    /// <summary>Characters handed out so far.</summary>
    public long Consumed { get; private set; }

    /// <summary>Reading on past this is refused, which bounds a record for a parser with no limit of its own.</summary>
    public long MostConsumed { get; set; } = long.MaxValue;

    public double ShareRead => source.ShareRead;

    public string Description => (source.IsGzip ? "gzip, " : "") + Encoding.WebName;

    /// <summary>The same text from its start.</summary>
    public FileText Reopen() => new(Path, Files.OpenRead(Path), source.IsGzip, context);

    /// <summary>Passes over the first characters of the beginning.</summary>
    public void Skip(int count) => position = count;

    public override int Read() => position < length || Refill() ? chars[position++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        if (Consumed > MostConsumed)
        {
            throw Problem.LimitExceeded.Error(
                $"'{Path}' has a record longer than the limit of {Limits.LineLength:N0} characters. "
                    + $"Check that it is the right file."
            );
        }

        int taken = Take(buffer, index, count);
        if (taken == 0)
            return 0;

        Consumed += taken;
        LastCharacter = buffer[index + taken - 1];
        if (hasBareReturns)
            ReplaceReturns(buffer, index, taken);
        return taken;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private static void ReplaceReturns(char[] buffer, int index, int count)
    {
        for (int i = index; i < index + count; i++)
        {
            if (buffer[i] == '\r')
                buffer[i] = '\n';
        }
    }

    // Text has hardly any control characters, and other files have many.
    private void RequireText()
    {
        int sampled = Math.Min(Beginning.Length, 4096);
        int controls = Beginning.Take(sampled).Count(c => c < ' ' && !char.IsWhiteSpace(c));
        if (controls > sampled / 20 + 1)
        {
            throw Problem.UnreadableFile.Error(
                $"'{Path}' is not text, gzip or a workbook. Export it as CSV or xlsx; "
                    + $"if it is text, give its -Encoding."
            );
        }
    }

    private int Take(char[] buffer, int index, int count)
    {
        // Decoding straight into the caller's buffer saves a copy of the whole file.
        if (position == length && count > 2 * CarriedOver)
            return Decode(buffer, index, Math.Min(bytes.Length, count - CarriedOver));
        if (position == length && !Refill())
            return 0;

        int taken = Math.Min(count, length - position);
        Array.Copy(chars, position, buffer, index, taken);
        position += taken;
        return taken;
    }

    private bool Refill()
    {
        position = 0;
        length = Decode(chars, 0, bytes.Length);
        return length > 0;
    }

    private int Decode(char[] into, int index, int mostBytes)
    {
        int decoded = 0;
        while (decoded == 0 && !IsAtEnd)
        {
            int count = source.Read(bytes, mostBytes);
            IsAtEnd = count == 0;
            decoded = decoder.GetChars(bytes, 0, count, into, index, flush: IsAtEnd);
        }

        if (legacy.WasUsed && context.ReadsNames)
        {
            context.WarnOnce(
                "Encoding",
                $"'{Path}' is not UTF-8, and was read as Windows-1252. If names look wrong, give its -Encoding."
            );
        }
        return decoded;
    }
}
