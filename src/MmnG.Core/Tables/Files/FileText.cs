namespace MmnG;

/// <summary>The characters of a file, with its beginning at hand. Old Mac line ends become line feeds.</summary>
internal sealed class FileText : TextReader
{
    private const int BeginningLength = 1 << 16;

    // More would make a large object of each file's buffer, and those cost full collections.
    private const int BytesPerRead = 1 << 15;

    // Room for a character whose bytes began in the read before.
    private const int CarriedOver = 8;

    private readonly FileBytes source;
    private readonly TableContext context;
    private readonly Decoder decoder;
    private readonly LegacyBytes legacy = new();
    private readonly byte[] bytes = new byte[BytesPerRead];
    private readonly bool hasBareReturns;
    private readonly char[] chars = new char[BytesPerRead + CarriedOver];

    // Decoded, and handed out up to the position.
    private string held;
    private int position;

    public FileText(string path, FileStream file, bool isGzip, TableContext context)
    {
        Path = path;
        this.context = context;
        source = new(path, file, isGzip, context.Observer.Cancellation);

        int count = source.Read(bytes, bytes.Length);
        (Encoding, int markLength) = TextEncodings.Detect(bytes, count, context.Options.Encoding, legacy);
        decoder = Encoding.GetDecoder();

        int length = decoder.GetChars(bytes, markLength, count - markLength, chars, 0);
        Beginning = ReadBeginning(new(chars, 0, length));
        held = Beginning;
        RequireText();

        hasBareReturns = HasBareReturn(Beginning);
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

    public override int Read() => position < held.Length || Refill() ? held[position++] : -1;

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
            LineFeedReader.ReplaceReturns(buffer, index, taken);
        return taken;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private static bool HasBareReturn(string text)
    {
        // The last return may be the first half of a Windows line end.
        int end = text.Length;
        while (end > 0 && text[end - 1] == '\r')
            end--;

        int at = text.IndexOf('\r', 0, end);
        while (at >= 0 && text[at + 1] == '\n')
            at = text.IndexOf('\r', at + 1, end - at - 1);
        return at >= 0;
    }

    private string ReadBeginning(string first)
    {
        List<string> parts = [first];
        for (int length = first.Length; length < BeginningLength && !IsAtEnd; length += parts[^1].Length)
            parts.Add(DecodeMore());
        return string.Concat(parts.ToArray());
    }

    // Text has hardly any control characters, and other files have many.
    [MethodImpl(Compilation.Hot)]
    private void RequireText()
    {
        int sampled = Math.Min(Beginning.Length, 4096);
        int controls = 0;
        for (int i = 0; i < sampled; i++)
        {
            if (Beginning[i] < ' ' && !char.IsWhiteSpace(Beginning[i]))
                controls++;
        }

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
        if (position == held.Length && count > 2 * CarriedOver)
            return Decode(buffer, index, Math.Min(bytes.Length, count - CarriedOver));
        if (position == held.Length && !Refill())
            return 0;

        int taken = Math.Min(count, held.Length - position);
        held.CopyTo(position, buffer, index, taken);
        position += taken;
        return taken;
    }

    private bool Refill()
    {
        position = 0;
        held = DecodeMore();
        return held.Length > 0;
    }

    private string DecodeMore() => new(chars, 0, Decode(chars, 0, bytes.Length));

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
