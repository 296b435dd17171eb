namespace MmnG;

/// <summary>The columns that say when an interval is, told by their names and their cells. −1 is none.</summary>
internal sealed class TimeColumns
{
    private readonly TableHead head;
    private readonly IntervalTableOptions options;

    public TimeColumns(
        TableHead head,
        ColumnChooser chooser,
        IntervalTableOptions options,
        bool isGrid,
        bool hasDaysAcross
    )
    {
        this.head = head;
        this.options = options;

        int[] candidates = options.StartColumn is { } named
            ? [.. named.Select(name => chooser.Named(name, nameof(options.StartColumn))).Where(column => column >= 0)]
            : Candidates(chooser, isGrid);
        int[] clocks = Array.FindAll(candidates, HasClock);
        Clock = chooser.Take(IntervalRole.Start, First([.. clocks.Where(HasDate), .. clocks], _ => true));

        int[] others = [.. candidates.Concat(Usual(chooser)).Where(column => column != Clock)];
        bool needsDay = !hasDaysAcross && (Clock < 0 || !HasDate(Clock));
        Date = chooser.Take(IntervalRole.Date, needsDay ? First(others, HasDate) : -1);
        Weekday = chooser.Take(IntervalRole.DayOfWeek, needsDay && Date < 0 ? First(others, HasWeekday) : -1);

        // A column of starts that cannot be read must fail on its first row, and not be passed over.
        int unread = First(others, column => !chooser.Taken.Contains(column) && IsUnreadStart(column));
        if (Clock < 0)
            Clock = chooser.Take(IntervalRole.Start, unread);
        else if (needsDay && Date < 0 && Weekday < 0 && unread >= 0 && RoleOf(unread) == IntervalRole.Date)
            Date = chooser.Take(IntervalRole.Date, unread);

        bool namesEnd = Clock >= 0 && IntervalVocabulary.NamesEnd(head.Names[Clock]) && !HasRange(Clock);
        HasOnlyEnds = namesEnd && !chooser.Free(IntervalRole.Start, IntervalRole.Time).Any(HasClock);

        int[] ends =
        [
            .. chooser.Free(IntervalRole.End),
            .. chooser.Free(IntervalRole.Interval).Where(HasRange),
            .. chooser.Free(IntervalRole.None).Where(IsNamelessEnd),
        ];
        End = chooser.Take(IntervalRole.End, Clock < 0 || HasOnlyEnds ? -1 : First(ends, HasClock));
        Offset = chooser.Take(IntervalRole.UtcOffset, First(chooser.Free(IntervalRole.UtcOffset), HasOffset));
        int[] lengths =
        [
            .. chooser.Free(IntervalRole.Length),
            .. chooser.Free(IntervalRole.Interval).Where(IsConstant),
        ];
        Length = chooser.Take(IntervalRole.Length, First(lengths, column => Values(column).Any()));
    }

    /// <summary>A stamp, a time of day or a range.</summary>
    public int Clock { get; }

    /// <summary>Whether <see cref="Clock"/> tells when each interval ends.</summary>
    public bool HasOnlyEnds { get; }

    public int Date { get; }

    public int Weekday { get; }

    public int End { get; }

    public int Offset { get; }

    public int Zone => Array.FindIndex(head.Names, name => CellText.Is(name, ColumnNames.TimeZone));

    public int Length { get; }

    public DigitClock? DigitsOf(int column)
    {
        if (column < 0)
            return null;
        string[] starts = [.. Values(column).Select(value => IntervalSpelling.Split(value).Start)];

        // Alone, five digits are more likely one of Excel's days than a clock with seconds.
        DigitClock? clock = DigitClock.Of(starts.Where(start => start.Length > 0 && start != "2400"));
        bool mayBeDays = clock == DigitClock.WithSeconds && starts.All(start => start is [not '0', _, _, _, _]);
        return mayBeDays ? null : clock;
    }

    private static int First(int[] columns, Func<int, bool> isMatch) =>
        columns.Where(isMatch).DefaultIfEmpty(-1).First();

    private static int[] Usual(ColumnChooser chooser) => chooser.Free(IntervalRole.Date, IntervalRole.DayOfWeek);

    private int[] Candidates(ColumnChooser chooser, bool isGrid)
    {
        int[] named = chooser.Free(IntervalRole.Start, IntervalRole.Time, IntervalRole.Interval, IntervalRole.Date);
        int[] starts = [.. named.Where(column => !IsLength(column))];
        if (starts.Any(HasClock))
            return starts;

        // A first column of times needs no known name, and the corner of a grid often has none.
        bool beginsWithTimes =
            chooser.Free(IntervalRole.None).Contains(0)
            && (isGrid || Values(0).Any(value => !NumberText.Read(value).IsNumber))
            && !IsConstant(0);
        bool takesFirst = (beginsWithTimes && (HasClock(0) || HasDate(0))) || (isGrid && starts.Length == 0);
        int[] ends = Array.FindAll(chooser.Free(IntervalRole.End), HasClock);
        return takesFirst ? [.. starts, 0, .. ends] : [.. starts, .. ends];
    }

    private IntervalRole RoleOf(int column) => IntervalVocabulary.RoleOf(head.Names[column]);

    private IEnumerable<string> Values(int column) =>
        head.Values(column).Where(value => !TotalLabels.IsPossible(value)).Select(IntervalSpelling.WithoutZeroDecimal);

    private bool IsConstant(int column) => head.Sample.Count > 1 && Values(column).Distinct().Count() == 1;

    // Starts change from row to row, and a length does not.
    private bool IsLength(int column) =>
        RoleOf(column) == IntervalRole.Interval
        && !HasRange(column)
        && !HasDate(column)
        && Values(column).Distinct().ToArray() is [var only]
        && (only.IndexOf(':') < 0 || only.StartsWith("00:", StringComparison.Ordinal) || only == "01:00:00");

    private bool IsUnreadStart(int column)
    {
        if (!Values(column).Any() || HasDate(column) || HasWeekday(column))
            return false;

        // Bare numbers may count the days or the intervals.
        bool isNamed = options.StartColumn?.Any(name => CellText.Key(name) == CellText.Key(head.Names[column])) is true;
        return isNamed || (RoleOf(column) != IntervalRole.DayOfWeek && !Values(column).Any(IsSmallNumber));
    }

    private static bool IsSmallNumber(string value) => value.Length <= 3 && value.All(CellText.IsDigit);

    // Avaya CMS gives the end no name, and only the end has AM or PM.
    private bool IsNamelessEnd(int column)
    {
        bool EndsRow(string[] row) =>
            row.Length > Math.Max(column, Clock) && IntervalSpelling.JustBefore(row[column], row[Clock]) != row[Clock];

        return Clock >= 0
            && ColumnNames.IsUnnamed(head.Names[column])
            && head.Sample.Count(EndsRow) == Values(column).Count();
    }

    private bool HasRange(int column) => Values(column).Any(value => IntervalSpelling.Split(value).End is not null);

    private bool HasWeekday(int column) => Values(column).Any(value => DayNames.Weekday(value) is not null);

    private bool HasOffset(int column) => Values(column).Any(value => UtcOffsetText.TryRead(value, 0, out _));

    private bool HasDate(int column) => Stamps(column).Any(stamp => stamp.HasDate);

    // A date that is exported with 00:00:00 on every row has no clock.
    private bool HasClock(int column) =>
        Stamps(column).Any(stamp => stamp.HasClock && (!stamp.HasDate || stamp.TimeOfDay > 0));

    private IEnumerable<Stamp> Stamps(int column)
    {
        DigitClock? digits = DigitsOf(column);
        bool mayBeHours = RoleOf(column) is not (IntervalRole.Date or IntervalRole.Interval or IntervalRole.DayOfWeek);
        bool mayEndDay = IntervalVocabulary.NamesEnd(head.Names[column]);
        bool areHours =
            mayBeHours && IntervalSpelling.AreHours(Values(column).Where(value => !(mayEndDay && value == "24")));
        foreach (string value in Values(column))
        {
            if (digits is null && !areHours && IsSmallNumber(value))
                continue;
            string start = IntervalSpelling.Split(value).Start;
            string plain = RoleOf(column) == IntervalRole.Date ? start : IntervalSpelling.Plain(start, digits);
            if (StampCells.TryPeek(plain, options, out Stamp stamp))
                yield return stamp;
        }
    }
}
