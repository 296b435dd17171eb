namespace MmnG;

/// <summary>
/// Finds columns by the words in their names, where no usual name gives a field. A match counts only if its values
/// fit, and two matches are none, so that it never fails a read.
/// </summary>
internal sealed class WordFinder
{
    private readonly TableHead head;
    private readonly ColumnFinder finder;
    private readonly ColumnSample sample;
    private readonly Role[] roles;

    public WordFinder(TableHead head, ColumnFinder finder, ColumnSample sample)
    {
        this.head = head;
        this.finder = finder;
        this.sample = sample;
        roles = [.. Enumerable.Range(0, head.Names.Length).Select(RoleOf)];
    }

    public Role this[int column] => roles[column];

    public int[] All(Role role) =>
        [.. Enumerable.Range(0, roles.Length).Where(column => roles[column] == role && !finder.IsReserved(column))];

    /// <summary>The only column with the role, else −1.</summary>
    public int One(Role role) => All(role) is [int only] ? only : -1;

    /// <summary>A stamp's column, or its date's and its clock's.</summary>
    public int[] Stamp(Role role)
    {
        int[] columns = All(role);
        int[] clocks = Array.FindAll(columns, sample.HasTimeOfDay);
        int[] dates = [.. columns.Except(clocks).Where(sample.HasDate)];
        if (clocks is not [int clock])
            return [];
        return dates is [int date] && !sample.HasDate(clock) ? [date, clock] : [clock];
    }

    /// <summary>The only column of the first role that has any that fit, else −1.</summary>
    public int Best(Func<int, bool> fits, params Role[] byPreference)
    {
        IEnumerable<int[]> matches = byPreference.Select(role => Array.FindAll(All(role), column => fits(column)));
        return matches.FirstOrDefault(columns => columns.Length > 0) is [int only] ? only : -1;
    }

    private Role RoleOf(int column)
    {
        if (finder.RoleOf(column) is not Role.None and var usual)
            return usual;

        string name = head.Names[column];
        // NICE's "InQueue" is the seconds in the queue, not its name.
        if (CellText.Key(name) == "inqueue" && sample.HasCounts(column))
            return Role.Wait;

        Role role = WordRoles.RoleOf(name);
        if (role == Role.Answered)
            return RoleOfAnswered(column);
        return ValuesFit(column, role) ? role : Role.None;
    }

    // "AgentAnswered" may say whether, when or who.
    private Role RoleOfAnswered(int column)
    {
        if (sample.HasFlags(column))
            return Role.Answered;
        if (sample.HasStamps(column) && sample.HasTimeOfDay(column))
            return Role.Answer;

        bool namesAgent = NameWords.Of(head.Names[column]).Any(word => WordRoles.RoleOf(word) == Role.Agent);
        return namesAgent && !sample.IsEmpty(column) ? Role.Agent : Role.None;
    }

    private bool ValuesFit(int column, Role role) =>
        role switch
        {
            Role.Wait or Role.Handle or Role.Talk or Role.CallDuration => sample.HasDurations(column),
            Role.Hold or Role.WrapUp => sample.HasDurations(column),
            Role.Arrival or Role.Start or Role.Date or Role.Answer or Role.End => sample.HasStamps(column),
            Role.Transfer => sample.HasStamps(column),
            Role.AbandonedFlag => sample.HasFlags(column) || sample.IsEmpty(column),
            _ => true,
        };
}
