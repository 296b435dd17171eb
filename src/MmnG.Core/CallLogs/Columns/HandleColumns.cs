namespace MmnG;

/// <summary>Where a table keeps the handle time: in one column, or as talk, hold and wrap-up.</summary>
internal sealed class HandleColumns(TableHead head, ColumnFinder finder, WordFinder words)
{
    private const string Option = nameof(LogOptions.HandleTimeColumn);

    /// <summary>Summed.</summary>
    public int[] Parts { get; private set; } = [];

    /// <summary>Whether a call is read without its handle time if that is unreadable.</summary>
    public bool IsOptional { get; private set; }

    /// <summary>Whether the only part is the length of the call, which may include the wait.</summary>
    public bool MayIncludeWait { get; private set; }

    /// <summary>What the files with these columns have shown of that.</summary>
    public HangUpDurations HangUps { get; } = new();

    /// <summary>The talk among several parts.</summary>
    public int Talk => Parts.Length > 1 ? Parts.Where(IsTalk).DefaultIfEmpty(-1).First() : -1;

    public bool IsNamedByWords => PartsBy(words.One).Length > 0;

    public void FindByUsualNames(string[]? given)
    {
        if (given is null)
            Parts = PartsBy(role => finder.One(null, Option, role));
        else
            Parts = [.. given.Select(name => finder.Named(name, Option)).Distinct()];
    }

    public void FindByWords()
    {
        IsOptional = true;
        Parts = PartsBy(words.One);
        if (Parts.Length == 0 && words.One(Role.CallDuration) is >= 0 and int duration)
        {
            Parts = [duration];
            MayIncludeWait = true;
        }
    }

    private static int[] PartsBy(Func<Role, int> find)
    {
        int total = find(Role.Handle);
        if (total >= 0)
            return [total];

        int talk = find(Role.Talk);
        if (talk < 0)
            return [];

        int[] parts = [talk, find(Role.Hold), find(Role.WrapUp)];
        return Array.FindAll(parts, column => column >= 0);
    }

    private bool IsTalk(int column) =>
        ColumnVocabulary.RoleOf(head.Names[column]) == Role.Talk || (IsOptional && words[column] == Role.Talk);
}

/// <summary>Whether hang-ups have a length of call.</summary>
internal sealed class HangUpDurations
{
    public bool AnyWith { get; set; }

    public int Without { get; set; }
}
