namespace MmnG;

/// <summary>Turns the rows of one table into intervals: one a row, or in a grid one for each of its days.</summary>
internal sealed class IntervalRowReader : IRowReader
{
    private const string ClockAdvice =
        "If minutes and seconds were taken for hours and minutes, as Excel does, write them as 0:04:30.";

    private readonly TableHead head;
    private readonly TableContext context;
    private readonly IntervalTableOptions options;
    private readonly Action<string, List<TableInterval>> deliver;
    private readonly IntervalColumns columns;
    private readonly TimeCells times;
    private readonly DurationColumn[] handle;
    private readonly DurationColumn[] wait;
    private readonly DurationColumn[] speedOfAnswer;
    private readonly List<(int Column, TableInterval Interval)> read = [];

    public IntervalRowReader(
        TableHead head,
        TableContext context,
        IntervalTableOptions options,
        Action<string, List<TableInterval>> deliver
    )
    {
        this.head = head;
        this.context = context;
        this.options = options;
        this.deliver = deliver;
        columns = new(head, options);
        Cells = new(head, context) { LongClockAdvice = ClockAdvice };
        times = new(Cells, columns.Time);
        handle = Durations(columns.Handle);
        wait = Durations(columns.Wait);
        speedOfAnswer = Durations(columns.SpeedOfAnswer);

        int[] numbers = [.. CallsColumns, columns.Answered, columns.Abandoned, columns.AbandonShare, columns.Agents];
        Cells.DecimalMark.Columns.AddRange(numbers.Where(column => column >= 0));
        Cells.Stamps.Dates.Respell = text => IntervalSpelling.Plain(IntervalSpelling.Split(text).Start, null);
        if (columns.HasDaysAcross)
        {
            Cells.Stamps.Dates.Columns.AddRange(columns.Grid);
            Cells.Stamps.Dates.Observe(new TextRow(head.Names));
        }
    }

    public CellReader Cells { get; }

    public string Description => columns.Description;

    private int[] CallsColumns => columns.Grid.Length > 0 ? columns.Grid : [VolumeColumn];

    private int VolumeColumn => columns.SumsOutcomes ? columns.Answered : columns.Calls;

    public RowFault? Read(Row row)
    {
        string[] cells = [.. Enumerable.Range(0, head.Names.Length).Select(column => row[column].ToString())];
        if (IsTotalOrNote(row, cells))
            return null;

        Cells.Fault = RowWidth.Fault(row, head.Names.Length, columns.LeastWidth);
        (IntervalTime? time, double? seconds) = times.Read(cells);
        if (time is null && Cells.Fault is { Ambiguity: null } && TotalLabels.Begins(row))
            return null;

        var intervals = Array.ConvertAll(CallsColumns, column => (column, Interval(row, cells, column, time, seconds)));
        if (Cells.Fault is null)
            read.AddRange(intervals);
        return Cells.Fault is null || Decorations.IsDecoration(row, head) ? null : Cells.Fault;
    }

    public void Finish()
    {
        // A grid comes out day by day.
        var ordered = read.OrderBy(entry => columns.HasDaysAcross ? entry.Column : 0);
        List<TableInterval> intervals = [.. ordered.Select(entry => entry.Interval)];
        BlankCounts.Settle(intervals, context);
        CheckFigures(intervals);
        WarnOfHandleTime(intervals);
        Cells.WarnOfGuesses();
        deliver(head.Source, intervals);
    }

    private static double? Seconds(Row row, DurationColumn[] parts)
    {
        // Wrap-up alone, where the talk is blank, is no handle time.
        if (parts.Length > 1 && row[parts[0].Column].IsNone())
            return null;
        long ticks = DurationColumn.Sum(row, parts, CellReader.NoValue);
        return ticks < 0 ? null : (double)ticks / TimeSpan.TicksPerSecond;
    }

    private DurationColumn[] Durations(params int[] wanted)
    {
        string[] implying = options.DurationUnit is null ? head.Names : [];
        return
        [
            .. wanted
                .Where(column => column >= 0)
                .Select(column => Cells.Duration(column, IntervalVocabulary.UnitOf(head.Names[column], implying))),
        ];
    }

    // These rows would not fail, and so would pass as intervals.
    private bool IsTotalOrNote(Row row, string[] cells)
    {
        int first = row.FirstFilled();
        if (first < 0 || cells.Any(cell => TotalLabels.IsCertain(cell.TrimEnd(':'))))
            return true;

        TimeColumns time = columns.Time;
        bool hasTimes = time.Clock >= 0 || time.Date >= 0 || time.Weekday >= 0;
        if (!hasTimes && first != columns.Queue && TotalLabels.Begins(row))
            return true;
        if (columns.HasDaysAcross && columns.Grid.All(column => DayNames.Weekday(cells[column]) is not null))
            return true;
        return CallsColumns.All(column => cells[column].Length == 0) && Decorations.IsDecoration(row, head);
    }

    private TableInterval Interval(Row row, string[] cells, int callsColumn, IntervalTime? time, double? seconds)
    {
        if (columns.HasDaysAcross && time is { } timeOfDay)
            time = times.OnDayOf(callsColumn, timeOfDay);
        else if (columns.HasTimesAcross && time is { } day)
            time = times.AtTimeOf(callsColumn, day);

        return new(row.Place, time)
        {
            Queue = Cells.Name(row, columns.Queue),
            IntervalSeconds = seconds,
            Calls = columns.SumsOutcomes ? SumOfOutcomes(cells) : Count(cells, callsColumn),
            Answered = Count(cells, columns.Answered),
            Abandoned = Count(cells, columns.Abandoned),
            Agents = Figure(cells, columns.Agents),
            ObservedAbandonProbability = Figure(cells, columns.AbandonShare),
            HandleTimeSeconds = Seconds(row, handle),
            ObservedAverageWaitSeconds = Seconds(row, wait),
            ObservedAverageSpeedOfAnswerSeconds = Seconds(row, speedOfAnswer),
            Carried = Array.ConvertAll(columns.Carried, column => Carried(column, cells[column])),
        };
    }

    private double? SumOfOutcomes(string[] cells)
    {
        double? CountOrZero(int column) => Count(cells, column) is BlankCounts.Blank ? 0 : Figure(cells, column);

        return CountOrZero(columns.Answered) + CountOrZero(columns.Abandoned);
    }

    private double? Count(string[] cells, int column)
    {
        bool isBlank = column >= 0 && (CellText.IsBlank(cells[column]) || CellText.IsDash(cells[column]));
        return isBlank ? BlankCounts.Blank : Figure(cells, column);
    }

    private double? Figure(string[] cells, int column) =>
        column < 0 || CellText.IsNone(cells[column]) ? null : Cells.Number(column, cells[column]);

    // The next cmdlet does not know the table's decimal mark, so a number that depends on it is carried as a number.
    private KeyValuePair<string, object?> Carried(int column, string text)
    {
        WrittenNumber number = NumberText.Read(text);
        char mark = Cells.DecimalMark.Mark;
        bool isRead = number.IsAmbiguous ? Cells.DecimalMark.IsSettled : number is { IsNumber: true, Mark: ',' };
        if (isRead)
            return new(head.Names[column], number.With(mark));
        return new(head.Names[column], text.Length == 0 ? null : text);
    }

    private void CheckFigures(List<TableInterval> intervals)
    {
        var figures = new MistakenFigures(head, context, intervals);
        figures.RefuseShare(columns.Answered, interval => interval.Answered);
        figures.RefuseShare(columns.Abandoned, interval => interval.Abandoned);
        if (columns.Handle.Length > 0)
            figures.WarnOfSum(columns.Handle[0]);
        if (columns.Calls >= 0)
            figures.WarnOfRate(columns.Calls);
        if (columns.SumsOutcomes)
        {
            context.WarnOnce(
                "SummedOutcomes",
                $"In {head.Source}, no column of calls offered was found, so Calls is the answered plus the abandoned "
                    + "calls. If the table has such a column, name it with -CallsColumn."
            );
        }
    }

    private void WarnOfHandleTime(List<TableInterval> intervals)
    {
        double mean = intervals.Select(interval => interval.HandleTimeSeconds).Where(time => time > 0).Average() ?? 0;
        if (HandleTimeUnit.IsSuspect(mean))
        {
            string column = head.Names[columns.Handle[0]];
            context.WarnOnce("DurationUnit", HandleTimeUnit.Warning($"In {head.Source}", column, mean));
        }
    }
}
