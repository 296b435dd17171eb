namespace MmnG;

/// <summary>What a column's name says of it, whatever its case, spaces, punctuation or unit.</summary>
internal static class ColumnVocabulary
{
    // The longest first, since "s" ends most of the others.
    private static readonly string[] UnitSuffixes = (
        "milliseconds millis msecs msec seconds secs sec minutes mins min hours days "
        + "millisekunden sekunden minuten ms s"
    ).Split(' ');

    private static readonly string[] NotationSuffixes = ["hhmmss", "hmmss", "mmss", "utc", "local", "yn"];

    public static Role RoleOf(string name)
    {
        string key = CellText.Key(name);
        Role role = UsualNames.RoleOf(key);
        if (role == Role.None)
            role = UsualNames.RoleOf(WithoutNotation(key));
        return role == Role.None ? WithUnit(key).Role : role;
    }

    /// <summary>The seconds in the unit that a name ends with, such as "Wait (ms)"; NaN if it names none.</summary>
    public static double UnitOf(string name)
    {
        if (WithUnit(CellText.Key(name)).Unit is { } unit)
            return DurationText.Unit(unit);

        // In a name that is not known, the unit must be a word of its own, or "Items" would be milliseconds.
        string trimmed = name.TrimEnd(')', ']', '.', ' ');
        int start = StartOfLastWord(trimmed);
        string last = trimmed[start..].ToLowerInvariant();
        return start > 0 && UnitSuffixes.Contains(last) ? DurationText.Unit(last) : double.NaN;
    }

    private static string WithoutNotation(string key)
    {
        string? notation = Array.Find(NotationSuffixes, suffix => key.EndsWith(suffix, StringComparison.Ordinal));
        return notation is null ? key : key[..^notation.Length];
    }

    private static int StartOfLastWord(string name)
    {
        int start = name.Length;
        while (start > 0 && char.IsLetter(name[start - 1]))
        {
            bool isCamelHump = start < name.Length && char.IsUpper(name[start]) && char.IsLower(name[start - 1]);
            if (isCamelHump)
                break;
            start--;
        }
        return start;
    }

    private static (Role Role, string? Unit) WithUnit(string key)
    {
        foreach (string unit in UnitSuffixes.Where(unit => key.EndsWith(unit, StringComparison.Ordinal)))
        {
            string stem = key[..^unit.Length];
            Role role = RoleOfStem(stem);
            if (role is Role.Wait or Role.HangUpWait or Role.Handle or Role.Talk or Role.Hold or Role.WrapUp)
                return (role, unit);

            // "Queue (seconds)" is a wait, but "Queues" is not.
            if (stem == "queue" && unit != "s")
                return (Role.Wait, unit);
        }
        return (Role.None, null);
    }

    // As in "Wait in seconds".
    private static Role RoleOfStem(string stem)
    {
        Role role = UsualNames.RoleOf(stem);
        bool endsInPreposition = stem.EndsWith("in", StringComparison.Ordinal);
        return role == Role.None && endsInPreposition ? UsualNames.RoleOf(stem[..^2]) : role;
    }
}
