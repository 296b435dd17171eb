namespace MmnG;

/// <summary>Gathers the columns that a table lacks, so that one message names them all.</summary>
internal sealed class MissingColumns(TableHead head, ColumnFinder finder, ColumnSample sample)
{
    private static readonly string[] VolumeWords = (
        "offered offer volume forecast calls contacts anrufe appels llamadas oproepen"
    ).Split(' ');

    private static readonly string[] MeanWords = "avg average mean aht asa interval".Split(' ');

    private readonly List<string> fields = [];
    private readonly List<string> cures = [];
    private string? doubt;

    // A row with a number of calls and a mean sums up many calls.
    public bool IsIntervalTable =>
        Enumerable.Range(0, head.Names.Length).Any(IsVolume)
        && head.Names.Any(name => NameWords.Of(name).Intersect(MeanWords).Any() || IsHandling(name));

    public void Add(string field, string cure)
    {
        fields.Add(field);
        cures.Add(cure);
    }

    /// <summary>For a column that may be the missing one, in full sentences.</summary>
    public void AddDoubt(string question) => doubt = question;

    public void ThrowIfAny()
    {
        if (fields.Count == 0 && doubt is null)
            return;
        if (IsIntervalTable)
            throw NotALog();
        if (doubt is null)
            throw Missing();
        throw Problem.AmbiguousColumn.Error($"{doubt}{(fields.Count == 0 ? "" : " " + Missing().Message)}");
    }

    public MmnGException NotALog() =>
        Problem.MissingColumn.Error(
            $"The rows of {head.Source} look like intervals, not like single calls: the columns are "
                + $"{Wording.List(head.Names)}. Read such a table with Import-MmnGInterval. "
                + $"If each row is one call, name its columns with -WaitColumn and -OutcomeColumn."
        );

    private static bool IsHandling(string name) => WordRoles.RoleOf(name) is Role.Handle or Role.Talk;

    private bool IsVolume(int column) =>
        NameWords.Of(head.Names[column]).Intersect(VolumeWords).Any() && sample.HasCounts(column);

    private MmnGException Missing() => finder.Missing(string.Join(", nor for ", fields), string.Join(". ", cures));
}
