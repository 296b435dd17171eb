namespace MmnG;

/// <summary>A text from some place on, with each return as a line feed. It copies only what is asked for.</summary>
internal sealed class LineFeedReader(string text, int position) : TextReader
{
    public static void ReplaceReturns(char[] buffer, int index, int count)
    {
#if NET
        buffer.AsSpan(index, count).Replace('\r', '\n');
#else
        for (int i = index; i < index + count; i++)
        {
            if (buffer[i] == '\r')
                buffer[i] = '\n';
        }
#endif
    }

    public override int Read(char[] buffer, int index, int count)
    {
        int taken = Math.Min(count, text.Length - position);
        text.CopyTo(position, buffer, index, taken);
        position += taken;
        ReplaceReturns(buffer, index, taken);
        return taken;
    }
}
