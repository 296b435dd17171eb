namespace MmnG;

/// <summary>A "Disposition" beside a flag often holds the agent's note on the call, such as "Sale".</summary>
internal static class FreeTextOutcomes
{
    /// <summary>The names of the columns that should leave the outcome to a flag.</summary>
    public static IEnumerable<string> BesideFlag(TableHead head, ColumnFinder finder, LogOptions options)
    {
        // The user's words may be meant for the text, and the flag would pass over them in silence.
        string[]? ownWords = options.ServedValue
            ?? options.AbandonedValue
            ?? options.DivertedValue
            ?? options.IgnoredValue;
        bool hasFlag = finder.All(Role.AbandonedFlag, Role.Answered).Length > 0;
        if (!hasFlag || ownWords is not null || options.OutcomeColumn is not null)
            return [];

        var words = new OutcomeWords(Role.Outcome, options);
        return finder
            .All(Role.Outcome)
            .Where(column => IsFreeText(head.Values(column), words))
            .Select(column => head.Names[column]);
    }

    // The system writes "Abandon" among the notes, and a note may be "Completed" by chance.
    private static bool IsFreeText(IEnumerable<string> values, OutcomeWords words)
    {
        OutcomeMeaning[] meanings = [.. values.Select(value => words[value])];
        int unknown = meanings.Count(meaning => meaning == OutcomeMeaning.Unknown);
        int known = meanings.Count(meaning => meaning is OutcomeMeaning.Served or OutcomeMeaning.Diverted);
        return unknown > known;
    }
}
