namespace MmnG;

/// <summary>The tables that the job writes for other programs.</summary>
internal static class JobCsv
{
    // Programs read these by name and by place, so a new column goes last.
    private static readonly string[] TimeColumns = [ColumnNames.Date, ColumnNames.DayOfWeek, nameof(TeamRow.TimeOfDay)];
    private static readonly string[] ReleasedColumns =
    [
        nameof(TeamRow.Queue),
        nameof(TeamRow.IntervalSeconds),
        nameof(TeamRow.Calls),
        nameof(TeamRow.CallsStandardDeviation),
        nameof(TeamRow.HandleTimeSeconds),
        nameof(TeamRow.Agents),
        nameof(TeamRow.ScheduledAgents),
        nameof(TeamRow.ServiceLevel),
        nameof(TeamRow.AbandonProbability),
    ];

    public static Action<Stream> Staffing(IReadOnlyList<PipedRow> rows)
    {
        bool hasTeams = rows.Any(row => RowKinds.TeamOf(row) is not null);
        string[] columns = hasTeams ? [.. ReleasedColumns, nameof(TeamRow.Team)] : ReleasedColumns;
        return CsvText.WriterOf(
            [.. TimeColumns, .. columns],
            rows.Select(row => TimeCells(StartOf(row)).Concat(Cells(row, columns)))
        );
    }

    public static Action<Stream> Review(IReadOnlyList<PipedRow> rows)
    {
        string[] columns = CsvText.ColumnsOf(rows);
        return CsvText.WriterOf(columns, rows.Select(row => Cells(row, columns)));
    }

    /// <summary>The job plans dated intervals alone.</summary>
    public static DateTime StartOf(PipedRow row) =>
        WrittenTime.Of(row).Read(DateOrder.Unknown) is { Kind: TimeKind.Dated } time
            ? time.Clock
            : throw Problem.InvalidSchedule.Error($"{row.Place} has no date. Give each row a Start with its date.");

    private static string?[] TimeCells(DateTime start) =>
        [Invariant($"{start:yyyy-MM-dd}"), start.DayOfWeek.ToString(), Invariant($"{start:HH:mm:ss}")];

    private static IEnumerable<string?> Cells(PipedRow row, string[] columns) =>
        columns.Select(column => CsvText.Of(CsvText.ValueOf(row, column)));
}
