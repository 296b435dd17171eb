namespace MmnG;

/// <summary>Reads the bytes that are not UTF-8 as Windows-1252, so that one pass serves both.</summary>
internal sealed class LegacyBytes : DecoderFallback
{
    public bool WasUsed { get; private set; }

    public override int MaxCharCount => 4;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

    private string Decode(byte[] bytes)
    {
        if (!WasUsed)
            TextEncodings.EnableCodePages();
        WasUsed = true;
        return Encoding.GetEncoding(1252).GetString(bytes);
    }

    private sealed class Buffer(LegacyBytes owner) : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            text = owner.Decode(bytesUnknown);
            next = 0;
            return true;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

        public override bool MovePrevious()
        {
            if (next == 0)
                return false;
            next--;
            return true;
        }
    }
}
