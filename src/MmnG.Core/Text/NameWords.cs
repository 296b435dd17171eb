namespace MmnG;

/// <summary>The words of a name, in lower case and without accents: "DuréeACD" has duree and acd.</summary>
internal static class NameWords
{
    private const string Accented = "àáâäçèéêëìíîïñòóôöùúûü";
    private const string Plain = "aaaaceeeeiiiinoooouuuu";
    private const int ShortestPart = 2;

    // This bounds the search for parts. No compound in a header comes near it.
    private const int LongestCompound = 32;

    public static string[] Of(string name)
    {
        name = CellText.Name(name);
        var spaced = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            if (i > 0 && StartsWord(name, i))
                spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(name[i]) ? Folded(name[i]) : ' ');
        }
        return spaced.ToString().Split([' '], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Also takes apart a compound of known words, such as "Gesprächsdauer" or "calltimestamp".</summary>
    public static string[] Of(string name, Func<string, bool> isKnown) =>
        [.. Of(name).SelectMany(word => PartsOf(word, isKnown) ?? [word])];

    private static char Folded(char letter)
    {
        char lower = char.ToLowerInvariant(letter);
        int accent = Accented.IndexOf(lower);
        return accent < 0 ? lower : Plain[accent];
    }

    private static bool StartsWord(string name, int i)
    {
        if (char.IsDigit(name[i]) != char.IsDigit(name[i - 1]))
            return true;

        bool endsAcronym = i + 1 < name.Length && char.IsLower(name[i + 1]);
        return char.IsUpper(name[i]) && (char.IsLower(name[i - 1]) || endsAcronym);
    }

    private static string[]? PartsOf(string word, Func<string, bool> isKnown)
    {
        if (isKnown(word))
            return [word];
        if (word.Length > LongestCompound)
            return null;

        for (int length = word.Length - ShortestPart; length >= ShortestPart; length--)
        {
            if (isKnown(word[..length]) && PartsAfterLink(word[length..], isKnown) is { } rest)
                return [word[..length], .. rest];
        }
        return null;
    }

    // German and Dutch may put an s between the parts.
    private static string[]? PartsAfterLink(string rest, Func<string, bool> isKnown)
    {
        bool mayBeLinked = rest[0] == 's' && rest.Length > ShortestPart;
        return PartsOf(rest, isKnown) ?? (mayBeLinked ? PartsOf(rest[1..], isKnown) : null);
    }
}
