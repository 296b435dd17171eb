namespace MmnG;

/// <summary>
/// The meaning of the values in one outcome column. Words with two, such as "missed", are left to the user.
/// </summary>
internal sealed class OutcomeWords
{
    private const int MostRemembered = 1000;

    private readonly Dictionary<string, OutcomeMeaning> meanings = [];
    private readonly Dictionary<string, string> claimedByOption = [];
    private readonly CellMap<OutcomeMeaning> byCell;

    public OutcomeWords(Role role, LogOptions options)
    {
        AddUsualWords();
        IsFlag = role is Role.AbandonedFlag or Role.Answered;
        if (role == Role.Answered)
            AddFlagWords(whenSet: OutcomeMeaning.Served, whenClear: OutcomeMeaning.Abandoned);
        else if (role == Role.AbandonedFlag)
            AddFlagWords(whenSet: OutcomeMeaning.Abandoned, whenClear: OutcomeMeaning.Served);

        Claim(OutcomeMeaning.Served, options.ServedValue, nameof(options.ServedValue));
        Claim(OutcomeMeaning.Abandoned, options.AbandonedValue, nameof(options.AbandonedValue));
        Claim(OutcomeMeaning.Diverted, options.DivertedValue, nameof(options.DivertedValue));
        Claim(OutcomeMeaning.Ignored, options.IgnoredValue, nameof(options.IgnoredValue));
        byCell = new(MeaningOf, MostRemembered);
    }

    public bool IsFlag { get; }

    public OutcomeMeaning this[Cell text]
    {
        [MethodImpl(Compilation.Inline)]
        get => byCell[text];
    }

    // Codes keep their sign and point, and marks such as "?" stay themselves.
    private static string KeyOf(string word)
    {
        if (CellText.IsBlank(word) || CellText.IsDash(word))
            return "";
        return word.Any(char.IsLetter) ? CellText.Key(word) : word.Trim().Replace(',', '.');
    }

    private OutcomeMeaning MeaningOf(string word) =>
        meanings.TryGetValue(KeyOf(word), out OutcomeMeaning meaning) ? meaning : OutcomeMeaning.Unknown;

    private void AddUsualWords()
    {
        Add(OutcomeMeaning.Served, "served answered answer agent handled completed complete connected connect");
        Add(OutcomeMeaning.Served, "beantwortet angenommen répondu repondu décroché decroche traité traite servi");
        Add(OutcomeMeaning.Served, "atendida atendido contestada contestado respondida beantwoord opgenomen");
        Add(OutcomeMeaning.Served, "aangenomen afgehandeld completecaller completeagent");
        Add(OutcomeMeaning.Abandoned, "abandoned abandon aban hang hangup hungup callerhungup callerhangup");
        Add(OutcomeMeaning.Abandoned, "abandonedinqueue reneged aufgelegt abgebrochen abandonné abandonne raccroché");
        Add(OutcomeMeaning.Abandoned, "raccroche abandonada abandonado abandono colgada opgehangen afgehaakt");
        Add(OutcomeMeaning.Diverted, "diverted timeout timedout overflow overflowed voicemail callback redirected");
        Add(OutcomeMeaning.Diverted, "flowout überlauf ueberlauf umgeleitet mailbox débordement debordement");
        Add(OutcomeMeaning.Diverted, "dissuadé dissuade desbordada desviada buzóndevoz overloop omgeleid");
    }

    private void AddFlagWords(OutcomeMeaning whenSet, OutcomeMeaning whenClear)
    {
        Add(whenSet, FlagWords.Set);
        Add(whenClear, FlagWords.Clear);
        meanings[""] = whenClear;
    }

    private void Add(OutcomeMeaning meaning, string words) => Add(meaning, words.Split(' '));

    private void Add(OutcomeMeaning meaning, string[] words)
    {
        foreach (string word in words)
            meanings[word] = meaning;
    }

    private void Claim(OutcomeMeaning meaning, string[]? words, string option)
    {
        foreach (string word in words ?? [])
        {
            string key = KeyOf(word);
            if (claimedByOption.TryGetValue(key, out string? other) && other != option)
            {
                throw Problem.ConflictingValues.Error(
                    $"{Wording.Quote(word)} is in both -{other} and -{option}. Keep it in one."
                );
            }
            claimedByOption[key] = option;
            meanings[key] = meaning;
        }
    }
}

/// <summary>The ways of writing yes and no.</summary>
internal static class FlagWords
{
    public static string[] Set { get; } = "1 1.0 -1 y yes true t x ja j wahr oui vrai si sí verdadero waar".Split(' ');

    public static string[] Clear { get; } = "0 0.0 n no false f nein falsch non faux falso nee onwaar".Split(' ');

    public static bool IsSet(string value) => Set.Contains(value, StringComparer.OrdinalIgnoreCase);

    public static bool Has(string value) => Set.Concat(Clear).Contains(value, StringComparer.OrdinalIgnoreCase);
}
