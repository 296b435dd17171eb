namespace MmnG;

/// <summary>Finds the columns of one table, by the user's names or by their usual ones.</summary>
internal sealed class ColumnFinder
{
    private readonly TableHead head;
    private readonly Role[] roles;

    public ColumnFinder(TableHead head)
    {
        this.head = head;
        roles = [.. head.Names.Select(ColumnVocabulary.RoleOf)];
        for (int i = 0; i < roles.Length; i++)
        {
            // "Answered" is a flag or a stamp, and "Transferred" or "Hangup" may be a flag or a party.
            if (roles[i] is not (Role.Answered or Role.Answer or Role.End or Role.Transfer))
                continue;
            bool hasValues = head.Values(i).Any(),
                isStamp = head.Values(i).Any(LooksLikeStamp);
            if (roles[i] == Role.Answered && (isStamp || (!hasValues && roles.Contains(Role.End))))
                roles[i] = Role.Answer;
            else if (roles[i] is Role.Answer or Role.End or Role.Transfer && hasValues && !isStamp)
                roles[i] = Role.None;
        }
    }

    /// <summary>The columns that have one of these roles.</summary>
    public int[] All(params Role[] wanted) =>
        [.. Enumerable.Range(0, roles.Length).Where(i => wanted.Contains(roles[i]))];

    /// <summary>The columns of this name, whatever their case, spaces and punctuation.</summary>
    public int[] Like(string? name) => name is null ? [] : Matching(other => CellText.Key(other) == CellText.Key(name));

    /// <summary>The column that the option names, else the only one with the role, else −1.</summary>
    public int One(string? given, string option, params Role[] wanted)
    {
        if (given is not null)
            return Named(given, option);
        int[] found = All(wanted);
        return found.Length switch
        {
            0 => -1,
            1 => found[0],
            _ => throw Ambiguous(found, option),
        };
    }

    public int Named(string name, string option)
    {
        int[] found = Matching(other => CellText.Is(other, name));
        if (found.Length == 0)
            found = Like(name);
        return found.Length == 1 ? found[0]
            : found.Length == 0
                ? throw Missing($"{Wording.Quote(name)}, which -{option} names", $"Give -{option} one of them")
            : throw Problem.AmbiguousColumn.Error(
                $"In {head.Source}, {found.Length} columns are named {Wording.Quote(name)}. Rename all but one."
            );
    }

    /// <summary>A stamp's column, or its date's and its clock's.</summary>
    public int[] Stamp(string[]? given, string option, params Role[] byPreference)
    {
        if (given?.Length > 2)
            throw Problem.InvalidValue.Error(
                $"-{option} has {given.Length} names. Give one column, or a date and a time."
            );
        if (given is not null)
            return [.. given.Select(name => Named(name, option))];
        return [.. byPreference.Select(role => One(null, option, role)).Where(column => column >= 0).Take(1)];
    }

    /// <summary>Takes columns that have been given a job out of the running for others.</summary>
    public void Reserve(IEnumerable<string> names)
    {
        foreach (int column in names.SelectMany(Like))
            roles[column] = Role.None;
    }

    public MmnGException Ambiguous(int[] columns, string option) =>
        Problem.AmbiguousColumn.Error(
            $"In {head.Source}, more than one column could be meant: {Wording.List(columns.Select(column => head.Names[column]))}. Choose with -{option}."
        );

    public MmnGException Missing(string what, string cure)
    {
        string hint =
            head.Names is [var only] && only.IndexOfAny([',', ';', '\t', '|', ' ']) >= 0
                ? " All of it is one column, so the delimiter may be wrong: give the file by -Path, or give -Delimiter."
                : "";
        return Problem.MissingColumn.Error(
            $"There is no column for {what} in {head.Source}. The columns are {Wording.List(head.Names)}. {cure}.{hint}"
        );
    }

    private static bool LooksLikeStamp(string value) =>
        (value.Length > 1 && StampText.TryRead(value, DateOrder.Unknown, out _)) || value.Count(CellText.IsDigit) >= 6;

    private int[] Matching(Func<string, bool> isMatch) =>
        [.. Enumerable.Range(0, roles.Length).Where(i => isMatch(head.Names[i]))];
}
