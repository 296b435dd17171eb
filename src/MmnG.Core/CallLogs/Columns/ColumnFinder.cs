namespace MmnG;

/// <summary>Finds the columns of one table, by the user's names or by their usual ones.</summary>
internal sealed class ColumnFinder
{
    private readonly TableHead head;
    private readonly Role[] roles;
    private readonly HashSet<int> reserved = [];

    public ColumnFinder(TableHead head)
    {
        this.head = head;
        roles = [.. head.Names.Select(ColumnVocabulary.RoleOf)];
        for (int column = 0; column < roles.Length; column++)
            roles[column] = RoleByValues(column);
    }

    public Role RoleOf(int column) => roles[column];

    public bool IsReserved(int column) => reserved.Contains(column);

    /// <summary>The columns that have one of these roles.</summary>
    public int[] All(params Role[] wanted) => Where(column => wanted.Contains(roles[column]));

    /// <summary>The columns of this name, whatever their case, spaces and punctuation.</summary>
    public int[] Like(string? name) =>
        name is null ? [] : Where(column => CellText.Key(head.Names[column]) == CellText.Key(name));

    /// <summary>The column that the option names, else the only one with the role, else −1.</summary>
    public int One(string? given, string option, params Role[] wanted)
    {
        if (given is not null)
            return Named(given, option);

        int[] found = All(wanted);
        if (found.Length > 1)
            throw Ambiguous(found, option);
        return found.Length == 1 ? found[0] : -1;
    }

    public int Named(string name, string option)
    {
        int[] found = Where(column => CellText.Is(head.Names[column], name));
        if (found.Length == 0)
            found = Like(name);

        if (found.Length == 0)
            throw Missing($"{Wording.Quote(name)}, which -{option} names", $"Give -{option} one of them");
        if (found.Length > 1)
        {
            throw Problem.AmbiguousColumn.Error(
                $"In {head.Source}, {found.Length} columns are named {Wording.Quote(name)}. Rename all but one."
            );
        }
        return found[0];
    }

    /// <summary>Refuses an option that names a column which the table lacks.</summary>
    public void Require(ColumnOption option)
    {
        foreach (string name in option.Columns)
            Named(name, option.Name);
    }

    /// <summary>A stamp's column, or its date's and its clock's.</summary>
    public int[] Stamp(string[]? given, string option, params Role[] byPreference)
    {
        if (given?.Length > 2)
        {
            throw Problem.InvalidValue.Error(
                $"-{option} has {given.Length} names. Give one column, or a date and a time."
            );
        }

        if (given is not null)
            return [.. given.Select(name => Named(name, option))];

        foreach (Role role in byPreference)
        {
            int column = One(null, option, role);
            if (column >= 0)
                return [column];
        }
        return [];
    }

    /// <summary>Takes columns that have been given a job out of the running for others.</summary>
    public void Reserve(IEnumerable<string> names)
    {
        foreach (int column in names.SelectMany(Like))
        {
            roles[column] = Role.None;
            reserved.Add(column);
        }
    }

    public MmnGException Missing(string what, string cure)
    {
        return Problem.MissingColumn.Error(
            $"There is no column for {what} in {head.Source}. The columns are {Wording.List(head.Names)}. "
                + $"{HeaderAdvice.For(head, cure)}"
        );
    }

    public MmnGException Ambiguous(int[] columns, string option)
    {
        string names = Wording.List(columns.Select(column => head.Names[column]));
        return Problem.AmbiguousColumn.Error(
            $"In {head.Source}, more than one column could be meant: {names}. Choose with -{option}."
        );
    }

    // Six digits are a stamp in some spelling that only -DateFormat can read.
    private static bool LooksLikeStamp(string value) =>
        (value.Length > 1 && StampText.TryRead(value, DateOrder.Unknown, out _)) || value.Count(CellText.IsDigit) >= 6;

    // "Answered" is a flag or a stamp, and "Transferred" or "Hangup" may be a flag or a party.
    private Role RoleByValues(int column)
    {
        Role role = roles[column];
        if (role is not (Role.Answered or Role.Answer or Role.End or Role.Transfer))
            return role;

        bool hasValues = head.Values(column).Any();
        bool hasStamps = head.Values(column).Any(LooksLikeStamp);
        if (role != Role.Answered)
            return hasValues && !hasStamps ? Role.None : role;

        // An empty column beside an end stamp is more likely the stamp of an answer that never came.
        bool isStamp = hasStamps || (!hasValues && roles.Contains(Role.End));
        return isStamp ? Role.Answer : role;
    }

    private int[] Where(Func<int, bool> isMatch) => [.. Enumerable.Range(0, roles.Length).Where(isMatch)];
}

/// <summary>The cure for a missing column, which differs where the first line is no real header.</summary>
internal static class HeaderAdvice
{
    public static string For(TableHead head, string usualCure)
    {
        if (head.Names is [['<', ..], ..])
            return "That looks like a web page or XML, as when a download has failed. Export the log again as CSV.";
        if (head.Names.Any(IsDateAndTime))
            return "That looks like a call, so the header line is missing. Add a first line that names the columns.";
        if (head.Names is not [var only] || only.IndexOfAny([',', ';', '\t', '|', ' ']) < 0)
            return $"{usualCure}.";

        string delimiterCure =
            head.Source == TableHead.PipedRows ? "give the file by -Path, or give -Delimiter" : "give -Delimiter";
        return $"{usualCure}. All of it is one column, so the delimiter may be wrong: {delimiterCure}.";
    }

    private static bool IsDateAndTime(string name) =>
        StampText.TryRead(name, DateOrder.Unknown, out Stamp stamp) && stamp is { HasDate: true, HasClock: true };
}
