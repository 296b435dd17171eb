namespace MmnG;

/// <summary>Short stand-ins for ids and callers' numbers, so that comparing calls keeps no text.</summary>
internal static class CallKeys
{
    /// <summary>Ids are compared only between calls a few seconds apart, for which 40 bits are plenty.</summary>
    public const int IdBytes = 5;

    public const int CallerBytes = 4;

    private static readonly string[] WordsForWithheld =
    [
        .. "anonymous unknown withheld private restricted unavailable blocked hidden suppressed nocallerid".Split(' '),
        .. "anonym unbekannt anonyme inconnu masqué privé anónimo desconocido oculto anoniem onbekend".Split(' '),
    ];

    /// <summary>0 for a cell that holds no id.</summary>
    [MethodImpl(Compilation.Hot)]
    public static ulong OfId(Cell text) =>
        IsEmpty(text) || IsPlaceholder(text) || IsRounded(text) ? 0 : Hash(text, IdBytes);

    /// <summary>0 for a number that is blank, zero or withheld.</summary>
    [MethodImpl(Compilation.Hot)]
    public static uint OfCaller(Cell text)
    {
        bool isNoCaller = IsEmpty(text) || IsRounded(text) || IsWithheld(text);
        return isNoCaller ? 0 : (uint)Hash(text, CallerBytes);
    }

    [MethodImpl(Compilation.Inline)]
    private static bool IsEmpty(Cell text)
    {
        foreach (char c in text)
        {
            if (c is not ('0' or '+' or '.' or '-'))
                return text.IsNone();
        }
        return true;
    }

    // Such as "unknown", "?" or -1, which many different calls share.
    [MethodImpl(Compilation.Inline)]
    private static bool IsPlaceholder(Cell text)
    {
        if (text[0] == '-' && NumberText.Read(text.ToString().TrimStart('-')).IsNumber)
            return true;

        foreach (char c in text)
        {
            if (CellText.IsDigit(c))
                return false;
        }
        return true;
    }

    // A spreadsheet turns long numbers into 1.77E+09, which many different calls then share.
    [MethodImpl(Compilation.Inline)]
    private static bool IsRounded(Cell text) =>
        text.Length > 4 && text[text.Length - 3] == '+' && text[text.Length - 4] is 'E' or 'e';

    [MethodImpl(Compilation.Inline)]
    private static bool IsWithheld(Cell text)
    {
        // The second is how "anonymous" is spelled on a keypad, which some carriers send as the number.
        if (CellText.IsDigit(text[text.Length - 1]))
            return text.IsExactly("+266696687") || text.IsExactly("266696687");
        return IsWordForWithheld(text.ToString());
    }

    private static bool IsWordForWithheld(string text)
    {
        string key = CellText.Key(text);
        return key.Length == 0 || WordsForWithheld.Any(key.Contains);
    }

    // FNV-1a, then a multiplication that spreads its last characters into the bits that are kept.
    [MethodImpl(Compilation.Inline)]
    private static ulong Hash(Cell text, int bytes)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (char c in text)
            hash = (hash ^ c) * 0x100000001B3;
        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        return Math.Max(1, hash >> (64 - 8 * bytes));
    }
}
