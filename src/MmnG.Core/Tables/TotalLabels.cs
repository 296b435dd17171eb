namespace MmnG;

/// <summary>The words with which reports label a row of sums.</summary>
internal static class TotalLabels
{
    private static readonly string[] CertainWords =
    [
        .. "total|totals|grand total|totaal|totalen|eindtotaal|gesamt|gesamtsumme|gesamtergebnis|insgesamt".Split('|'),
        .. "summe|totaux|total général|totales|total general|totais|total geral|totale|totali|totalt".Split('|'),
        .. "totale complessivo|i alt|yhteensä|razem|celkem|összesen|toplam|итого|всего|合計|合计|总计".Split('|'),
    ];

    // Some of these are also the names of people or queues.
    private static readonly string[] Words =
    [
        .. CertainWords,
        .. "subtotal|sub-total|subtotaal|sous-total|zwischensumme|sum|summary|som|somme|suma|soma|summa".Split('|'),
        .. "average|avg|gemiddeld|gemiddelde|durchschnitt|mittelwert|moyenne|promedio".Split('|'),
    ];

    private static readonly string Initials = new([.. Words.Select(word => word[0]).Distinct()]);

    /// <summary>A label that can mean nothing else.</summary>
    public static bool IsCertain(Cell text)
    {
        foreach (string word in CertainWords)
        {
            if (text.Length == word.Length && BeginsWithWord(text, word))
                return true;
        }
        return false;
    }

    /// <summary>
    /// Text that begins with such a word: "Total for Monday", but also a name such as "Total Rewards".
    /// </summary>
    [MethodImpl(Compilation.Hot)]
    public static bool IsPossible(Cell text)
    {
        // Most cells are ruled out by their first letter, and this runs for every row of some logs.
        if (text.Length == 0 || CellText.IsDigit(text[0]) || Initials.IndexOf(char.ToLowerInvariant(text[0])) < 0)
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
        if (text.Length < word.Length)
            return false;
        for (int i = 0; i < word.Length; i++)
        {
            if (char.ToLowerInvariant(text[i]) != word[i])
                return false;
        }
        return text.Length == word.Length || text[word.Length] is ' ' or ':';
    }
}
