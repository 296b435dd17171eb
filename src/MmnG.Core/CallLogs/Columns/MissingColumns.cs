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

    public void AddWait(bool hasAnswerStamp)
    {
        if (finder.All(Role.Hold) is [int hold, ..])
        {
            doubt =
                $"In {head.Source}, {Wording.Quote(head.Names[hold])} is the wait in the queue on some phone "
                + "systems and part of handling on others. If it is the wait, say so with -WaitColumn.";
        }
        else if (hasAnswerStamp)
        {
            Add(
                "the end of the call",
                "Without the end, the wait of a hang-up is unknown. Name the end with -EndColumn or the wait with "
                    + "-WaitColumn; if the log has neither, export it again with one of them"
            );
        }
        else
        {
            Add(
                "the wait",
                "Name the wait with -WaitColumn, or name the stamps with -ArrivalColumn, -AnswerColumn and -EndColumn"
            );
        }
    }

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
