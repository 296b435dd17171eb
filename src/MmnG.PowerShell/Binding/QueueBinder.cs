namespace MmnG.Commands;

/// <summary>Turns -IncludeQueue, -ExcludeQueue and -QueueGroup into a selection of queues.</summary>
internal static class QueueBinder
{
    private const string Example = "@{ Sales = 'sales*', '30175' }";

    /// <summary>Null if the options ask for nothing, so that the log then needs no queue column.</summary>
    public static QueueSelection? Bind(string[]? include, string[]? exclude, IDictionary? groups)
    {
        QueuePattern[] included = [.. (include ?? []).Select(Pattern)];
        QueuePattern[] excluded = [.. (exclude ?? []).Where(text => text is not null).Select(Pattern)];
        List<QueueGrouping> groupings = [];
        foreach (DictionaryEntry entry in groups ?? new Hashtable())
            groupings.Add(Grouping(entry));

        bool asksForNothing = included.Length + excluded.Length + groupings.Count == 0;
        return asksForNothing ? null : new(included, excluded, groupings);
    }

    private static QueueGrouping Grouping(DictionaryEntry entry)
    {
        if (!IsName(entry.Key))
            throw Problem.InvalidValue.Error($"A group of -QueueGroup has no name. Write it like {Example}.");

        string name = TextOf(entry.Key);
        object?[] queues = [.. PlainValues.Items(entry.Value)];
        if (queues.Length == 0 || !queues.All(IsName))
        {
            throw Problem.InvalidValue.Error(
                $"The group {Wording.Quote(name)} of -QueueGroup is not a list of queues' names. "
                    + $"Write it like {Example}."
            );
        }

        return new(name, [.. queues.Select(TextOf).Select(Pattern)]);
    }

    private static bool IsName(object? value) =>
        !Values.IsBlank(PlainValues.Of(value)) && PlainValues.Unwrap(value) is string or ValueType;

    // The wrapper of an unquoted number still prints what was typed, such as 0800.
    private static string TextOf(object? value) => LanguagePrimitives.ConvertTo<string>(value).Trim();

    public static QueuePattern Pattern(string text)
    {
        var wildcard = new WildcardPattern(text, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        return new(text, queue => Matches(wildcard, queue));
    }

    private static bool Matches(WildcardPattern wildcard, string queue)
    {
        try
        {
            return wildcard.IsMatch(queue);
        }
        catch (WildcardPatternException)
        {
            // Text such as 'Sales [old' is no wildcard, but may still be a queue's name.
            return false;
        }
    }
}
