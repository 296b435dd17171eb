using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>What an outcome cell says. The first three are those of <see cref="Outcome"/>.</summary>
internal enum OutcomeMeaning : byte
{
    Served,
    Abandoned,
    Diverted,
    Ignored,
    Unknown,
}

/// <summary>The meaning of the values in one outcome column. Words with two meanings, such as "missed", are left to the user.</summary>
internal sealed class OutcomeWords
{
    private readonly Dictionary<string, OutcomeMeaning> meanings = [];
    private readonly CellMap<OutcomeMeaning> byCell;

    public OutcomeWords(string columnName, LogOptions options)
    {
        Add(
            OutcomeMeaning.Served,
            "served answered answer agent handled completed complete connected connect beantwortet angenommen".Split(
                ' '
            )
        );
        Add(
            OutcomeMeaning.Abandoned,
            "abandoned abandon aban hang hangup hungup callerhungup callerhangup abandonedinqueue reneged aufgelegt".Split(
                ' '
            )
        );
        Add(
            OutcomeMeaning.Diverted,
            "diverted timeout timedout overflow overflowed voicemail callback redirected flowout".Split(' ')
        );

        Role role = ColumnVocabulary.RoleOf(columnName);
        IsFlag = role is Role.AbandonedFlag or Role.Answered;
        if (IsFlag)
        {
            (OutcomeMeaning set, OutcomeMeaning clear) =
                role == Role.Answered
                    ? (OutcomeMeaning.Served, OutcomeMeaning.Abandoned)
                    : (OutcomeMeaning.Abandoned, OutcomeMeaning.Served);
            Add(set, "1 1.0 -1 y yes true t x ja wahr oui vrai".Split(' '));
            Add(clear, " 0 0.0 n no false f nein falsch non faux".Split(' '));
        }

        Dictionary<string, string> claimed = [];
        (OutcomeMeaning OutcomeMeaning, string[]? Words, string Option)[] given =
        [
            (OutcomeMeaning.Served, options.ServedValue, nameof(options.ServedValue)),
            (OutcomeMeaning.Abandoned, options.AbandonedValue, nameof(options.AbandonedValue)),
            (OutcomeMeaning.Diverted, options.DivertedValue, nameof(options.DivertedValue)),
            (OutcomeMeaning.Ignored, options.IgnoredValue, nameof(options.IgnoredValue)),
        ];
        foreach ((OutcomeMeaning meaning, string[]? words, string option) in given)
        {
            foreach (string word in words ?? [])
            {
                if (claimed.TryGetValue(KeyOf(word), out string? other) && other != option)
                    throw Problem.ConflictingValues.Error(
                        $"{Wording.Quote(word)} is in both -{other} and -{option}. Keep it in one."
                    );
                (claimed[KeyOf(word)], meanings[KeyOf(word)]) = (option, meaning);
            }
        }
        byCell = new(
            word => meanings.TryGetValue(KeyOf(word), out OutcomeMeaning meaning) ? meaning : OutcomeMeaning.Unknown,
            1000
        );
    }

    public bool IsFlag { get; }

    public OutcomeMeaning this[Cell text]
    {
        [MethodImpl(Compilation.Inline)]
        get => byCell[text];
    }

    // Codes keep their sign and point, and marks such as "?" stay themselves.
    private static string KeyOf(string word) =>
        CellText.IsBlank(word) || CellText.IsDash(word) ? ""
        : word.Any(char.IsLetter) ? CellText.Key(word)
        : word.Trim().Replace(',', '.');

    private void Add(OutcomeMeaning meaning, string[] words)
    {
        foreach (string word in words)
            meanings[word] = meaning;
    }
}
