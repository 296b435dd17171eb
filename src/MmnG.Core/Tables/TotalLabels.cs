namespace MmnG;

/// <summary>The words with which reports label a row of sums.</summary>
internal static class TotalLabels
{
    private static readonly string[] Words =
    [
        "total",
        "totals",
        "grand total",
        "subtotal",
        "sub-total",
        "sum",
        "summary",
        "summe",
        "gesamt",
        "average",
        "avg",
    ];

    /// <summary>A label that can mean nothing else.</summary>
    public static bool IsCertain(Cell text) => text.Is("Total") || text.Is("Totals") || text.Is("Grand Total");

    /// <summary>
    /// Text that begins with such a word: "Total for Monday", but also a name such as "Total Rewards".
    /// </summary>
    public static bool IsPossible(Cell text)
    {
        // Most cells are ruled out by their first letter, and this runs for every row of some logs.
        if (text.Length == 0 || char.ToLowerInvariant(text[0]) is not ('t' or 'g' or 's' or 'a'))
            return false;

        foreach (string word in Words)
        {
            if (BeginsWithWord(text, word))
                return true;
        }
        return false;
    }

    public static bool Begins(Row row)
    {
        int first = row.FirstFilled();
        return first >= 0 && IsPossible(row[first]);
    }

    private static bool BeginsWithWord(Cell text, string word)
    {
        if (text.Length < word.Length || !text.Part(0, word.Length).Is(word))
            return false;
        return text.Length == word.Length || text[word.Length] is ' ' or ':';
    }
}
