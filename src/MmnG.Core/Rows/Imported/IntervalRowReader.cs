namespace MmnG;

/// <summary>Turns the rows of one table into intervals: one a row, or in a grid one for each of its days.</summary>
internal sealed class IntervalRowReader : IRowReader
{
    private const string ClockAdvice =
        "If minutes and seconds were taken for hours and minutes, as Excel does, write them as 0:04:30.";

    private const string ColonAdvice =
        "which could be minutes and seconds or a decimal number. If 4.30 means 4 min 30 s, write it with a colon. "
        + "Only if it means 4.3 minutes, give -DurationUnit Minutes.";

    private readonly TableHead writtenHead;
    private readonly TableLayout layout;
    private readonly RowBlocks blocks;
    private readonly TableHead head;
    private readonly TableContext context;
    private readonly IntervalTableOptions options;
    private readonly Action<IntervalTable> deliver;
    private readonly IntervalColumns columns;
    private readonly TimeCells times;
    private readonly Dictionary<int, DurationColumn> durations;
    private readonly List<(int Column, TableInterval Interval)> read = [];

    public IntervalRowReader(
        TableHead written,
        TableContext context,
        IntervalTableOptions options,
        Action<IntervalTable> deliver
    )
    {
        writtenHead = written;
        layout = new(written, options, context);
        head = layout.Head;
        this.context = context;
        this.options = options;
        this.deliver = deliver;
        columns = new(head, options);
        blocks = new(columns);
        Cells = new(head, context) { LongClockAdvice = ClockAdvice };
        times = new(Cells, columns.Time, canDoWithoutDates: layout.Titles.GivesDate);
        int[] timed = [.. columns.Handle, columns.Wait, columns.SpeedOfAnswer];
        durations = timed.Where(column => column >= 0).Distinct().ToDictionary(column => column, Duration);

        int[] numbers = [.. CallsColumns, columns.Answered, columns.Abandoned, columns.AbandonShare, columns.Agents];
        Cells.DecimalMark.Columns.AddRange(numbers.Where(column => column >= 0));

        // Export-Csv writes our rows in the current culture, and without thousands marks.
        if (OwnExportDates.Fits(head))
            Cells.DecimalMark.NeverGroups = NumberText.DecimalMarkOf(CultureInfo.CurrentCulture);
        Cells.Stamps.Dates.Respell = text =>
            IntervalSpelling.Plain(IntervalSpelling.Split(TitleFields.WithoutLabel(text)).Start, null);
        layout.Titles.ShowTo(Cells.Stamps.Dates);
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
        if (layout.CellsOf(row) is not { } cells || IsTotalOrNote(row, cells))
            return null;
        if (!row.IsCutOff && blocks.TryReadHeading(cells))
            return null;
        blocks.Fill(cells);

        Cells.Fault = layout.WidthFault(row, columns.Taken);
        (IntervalTime? time, double? seconds) = times.Read(cells);
        if (time is null && Cells.Fault is { Ambiguity: null } && TotalLabels.Begins(row))
            return null;

        var intervals = Array.ConvertAll(CallsColumns, column => (column, Interval(row, cells, column, time, seconds)));
        if (Cells.Fault is null)
        {
            WarnOfBlockPastMidnight(intervals[0].Item2);
            read.AddRange(intervals);
        }
        return Cells.Fault is null || Decorations.IsDecoration(row, writtenHead) ? null : Cells.Fault;
    }

    public void Finish()
    {
        foreach (var column in read.GroupBy(entry => entry.Column, entry => entry.Interval))
            RowBlocks.FillQueues([.. column]);

        // A grid comes out day by day.
        var ordered = read.OrderBy(entry => columns.HasDaysAcross ? entry.Column : 0);
        List<TableInterval> intervals = [.. ordered.Select(entry => entry.Interval)];
        var counts = new CountFigures(head, columns, context);
        counts.SettleBlanks(intervals);
        RemoveTotalQueue(intervals);
        CarriedNumbers.Settle(intervals, DecimalMarkOfTable());
        Cells.WarnOfGuesses();
        WarnOfUnreadTitle();
        WarnOfEndingDates();
        deliver(
            new(head.Source, intervals, counts, new(head, columns, context))
            {
                HasOnlyEnds = columns.Time.HasOnlyEnds,
                LacksYear = layout.LacksYear,
                HasTitleDates = layout.Titles.GivesDate,
                HasGuessedDates = times.HasGuessedDates,
            }
        );
    }

    private void WarnOfEndingDates()
    {
        if (
            columns.Time is not { Date: >= 0 and int date, Clock: < 0 }
            || !IntervalVocabulary.NamesEnd(head.Names[date])
        )
        {
            return;
        }

        context.WarnOnce(
            "EndingDates",
            $"In {head.Source}, the dates in {Wording.Quote(head.Names[date])} were read as the days on which the rows "
                + "start. If they are their last days, add a column Start with the first ones."
        );
    }

    private void WarnOfUnreadTitle()
    {
        if (!times.HasGuessedDates && !layout.Titles.HasUnfitDate)
            return;

        string trouble = times.HasGuessedDates
            ? "could have the day or the month first"
            : "does not fit -Culture or -DateFormat";
        context.WarnOnce(
            "TitleDate",
            $"In {head.Source}, the date in the title {trouble}, so Start is left empty and the rows have only their "
                + "times of day. Give the -Culture of that date, such as en-US for the month first or en-GB for the day."
        );
    }

    private void WarnOfBlockPastMidnight(TableInterval next)
    {
        if (!blocks.HasBorrowedDay || columns.Time.HasOnlyEnds || read is not [.., (_, var above)])
            return;
        bool isSameQueue = next.Queue is null || next.Queue == above.Queue;
        if (isSameQueue && above.Time?.Clock - next.Time?.Clock > TimeSpan.FromHours(12))
        {
            context.WarnOnce(
                "BlockPastMidnight",
                $"{next.Place} has no day, and was read as {next.Time}, which is before the row above. "
                    + "If it is past midnight, write its day."
            );
        }
    }

    private void RemoveTotalQueue(List<TableInterval> intervals)
    {
        var totals = new TotalQueues();
        foreach (TableInterval row in intervals)
            totals.Add(row.Queue, row.Time?.Instant, row.Calls);

        if (totals.Find(head.Source, warning => context.WarnOnce(warning.Kind, warning.Message)) is { } total)
            intervals.RemoveAll(row => row.Queue == total);
    }

    // Between commas, a dot is the decimal mark.
    private char DecimalMarkOfTable() =>
        !Cells.DecimalMark.IsSettled && head.Delimiter == ',' ? '.' : Cells.DecimalMark.Mark;

    private DurationColumn Duration(int column)
    {
        string name = head.Names[column];
        double unit = IntervalVocabulary.UnitOf(name, options.DurationUnit is null ? head.Names : []);
        if (!IntervalVocabulary.NamesSum(name))
            return Cells.Duration(column, unit);

        // A sum may well last hours, so its unit is judged only after the division.
        Cells.DecimalMark.Columns.Add(column);
        return new(Cells, column, unit, options.DurationUnit);
    }

    private double? Seconds(Row row, int column)
    {
        if (column < 0)
            return null;
        if (MayBeClockWithoutColon(row[column], column))
        {
            Cells.Fail(column, row[column], ColonAdvice);
            return null;
        }

        long ticks = durations[column].Read(row[column]);
        return ticks < 0 ? null : (double)ticks / TimeSpan.TicksPerSecond;
    }

    // Under "AHT (mm:ss)", 4.30 is 270 s or 258 s.
    private bool MayBeClockWithoutColon(Cell text, int column) =>
        options.DurationUnit is null
        && NumberText.Read(text) is { Value: > 0 and < 60, Decimals: 1 or 2 }
        && IntervalVocabulary.NamesMinutesAndSeconds(head.Names[column]);

    // Under a blank heading to the right of the table, the word is a note.
    private bool LabelsTotal(string cell, int column) =>
        TotalLabels.IsCertain(cell.TrimEnd(':'))
        && !(ColumnNames.IsUnnamed(head.Names[column]) && column > CallsColumns.Max());

    // These rows would not fail, and so would pass as intervals.
    private bool IsTotalOrNote(Row row, string[] cells)
    {
        int first = row.FirstFilled();
        if (first < 0 || cells.Where(LabelsTotal).Any())
            return true;

        TimeColumns time = columns.Time;
        bool hasTimes = time.Clock >= 0 || time.Date >= 0 || time.Weekday >= 0;
        if (!hasTimes && first != columns.Queue && TotalLabels.Begins(row))
            return true;
        if (columns.HasDaysAcross && columns.Grid.All(column => DayNames.Weekday(cells[column]) is not null))
            return true;
        return CallsColumns.All(column => cells[column].Length == 0) && Decorations.IsDecoration(row, writtenHead);
    }

    private TableInterval Interval(Row row, string[] cells, int callsColumn, IntervalTime? time, double? seconds)
    {
        if (columns.HasDaysAcross && time is { } timeOfDay)
            time = times.OnDayOf(callsColumn, timeOfDay);
        else if (columns.HasTimesAcross && time is { } day)
            time = times.AtTimeOf(callsColumn, day);
        if (layout.LacksYear && time is { } inStandInYear)
            time = inStandInYear with { LacksYear = true };

        return new(row.Place, time)
        {
            Queue = columns.Queue < 0 ? null : Cells.Name(cells[columns.Queue], columns.Queue),
            TimeZone = Cells.Name(row, columns.Time.Zone),
            IntervalSeconds = seconds,
            Calls = columns.SumsOutcomes ? SumOfOutcomes(cells) : Count(cells, callsColumn),
            Answered = Count(cells, columns.Answered),
            Abandoned = Count(cells, columns.Abandoned),
            Agents = Figure(cells, columns.Agents),
            ObservedAbandonProbability = Figure(cells, columns.AbandonShare),
            HandleParts = Array.ConvertAll(columns.Handle, column => Seconds(row, column)),
            ObservedAverageWaitSeconds = Seconds(row, columns.Wait),
            ObservedAverageSpeedOfAnswerSeconds = Seconds(row, columns.SpeedOfAnswer),
            Carried = Array.ConvertAll(columns.Carried, column => Carried(column, cells[column])),
        };
    }

    private double? SumOfOutcomes(string[] cells)
    {
        double? CountOrZero(int column) => Count(cells, column) is CountFigures.Blank ? 0 : Figure(cells, column);

        return CountOrZero(columns.Answered) + CountOrZero(columns.Abandoned);
    }

    private double? Count(string[] cells, int column)
    {
        bool isBlank = column >= 0 && (CellText.IsBlank(cells[column]) || CellText.IsDash(cells[column]));
        return isBlank ? CountFigures.Blank : Figure(cells, column);
    }

    private double? Figure(string[] cells, int column) =>
        column < 0 || CellText.IsNone(cells[column]) ? null : Cells.Number(column, cells[column]);

    private KeyValuePair<string, object?> Carried(int column, string text) =>
        new(head.Names[column], text.Length == 0 ? null : text);
}
