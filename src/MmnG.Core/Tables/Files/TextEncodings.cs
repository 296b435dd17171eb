namespace MmnG;

internal static class TextEncodings
{
    /// <summary>
    /// The encoding of a text that begins with these bytes, and the length of its byte-order mark. A mark outranks
    /// -Encoding.
    /// </summary>
    public static (Encoding Encoding, int MarkLength) Detect(
        byte[] bytes,
        int count,
        Encoding? given,
        LegacyBytes legacy
    )
    {
        byte[] start = new byte[Math.Min(count, 512)];
        Array.Copy(bytes, start, start.Length);
        return start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8(legacy), 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ when given is not null => (given, 0),

            // Without a mark, UTF-16 shows by the zero beside each Latin letter.
            _ when Zeros(start, from: 1) > start.Length / 8 => (Encoding.Unicode, 0),
            _ when Zeros(start, from: 0) > start.Length / 8 => (Encoding.BigEndianUnicode, 0),
            _ => (Utf8(legacy), 0),
        };
    }

    /// <summary>By PowerShell's name for it, its web name or its code page. Null for Default, which is as no option.</summary>
    public static Encoding? Named(string name)
    {
        EnableCodePages();
        try
        {
            return CellText.Key(name) switch
            {
                "default" => null,
                "utf8" or "utf8bom" or "utf8nobom" => Encoding.UTF8,
                "unicode" or "utf16" or "utf16le" => Encoding.Unicode,
                "bigendianunicode" or "utf16be" => Encoding.BigEndianUnicode,
                "utf32" => Encoding.UTF32,
                "ansi" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "oem" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                ['c', 'p', .. var digits] when int.TryParse(digits, out int page) => Encoding.GetEncoding(page),
                var digits when int.TryParse(digits, out int page) => Encoding.GetEncoding(page),
                _ => Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw Problem.InvalidValue.Error(
                $"{Wording.Quote(name)} is not an encoding. "
                    + $"Give a name or a code page, such as utf8, unicode, windows-1250 or 1255.",
                error
            );
        }
    }

    /// <summary>
    /// Windows PowerShell has them already, and PowerShell 7 registers them, but a C# caller may not have.
    /// </summary>
    public static void EnableCodePages()
    {
#if NET
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
#endif
    }

    /// <summary>Among every second byte.</summary>
    private static int Zeros(byte[] bytes, int from)
    {
        int zeros = 0;
        for (int i = from; i < bytes.Length; i += 2)
            zeros += bytes[i] == 0 ? 1 : 0;
        return zeros;
    }

    private static Encoding Utf8(LegacyBytes legacy) =>
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, legacy);
}
