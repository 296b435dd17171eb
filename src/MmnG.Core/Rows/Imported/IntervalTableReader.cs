namespace MmnG;

/// <summary>Reads forecasts and interval reports, from files and piped rows.</summary>
internal sealed class IntervalTableReader : ITableKind, IGridShape
{
    private readonly IntervalTableOptions options;
    private readonly TableContext context;
    private readonly TableReader reader;
    private readonly List<IntervalTable> tables = [];

    public IntervalTableReader(IntervalTableOptions options, IRunObserver observer)
    {
        if (options.Interval <= 0)
            throw Problem.InvalidValue.Error($"-Interval is 0. Give its length, such as 30m.");
        this.options = options;
        context = new(options, observer) { ReadsNames = true };
        reader = new(this, context);
    }

    public JsonRecordFormat? JsonFormat => null;

    public void Read(IRecord record) => reader.Read(record);

    public void Read(IReadOnlyList<string> paths) => reader.Read(paths);

    /// <summary>All intervals, since a length or a blank is known only after the last row.</summary>
    public List<TableInterval> Finish()
    {
        reader.Finish();
        List<TableInterval> all = [.. tables.SelectMany(table => table.Rows)];
        reader.Faults.Summarize(Invariant($"{all.Count} intervals"));
        RequireRows(all);
        DoubtSharedTitleDates();

        // Files without dates may each be a day of their own.
        IEnumerable<TableInterval> sure = tables.Where(table => !table.HasGuessedDates).SelectMany(table => table.Rows);
        List<TableInterval> dated = [.. sure.Where(row => row.Start is not null)];
        var commonSpacing = new Lazy<double?>(() => IntervalLengths.Spacing(dated));
        var lengths = new IntervalLengths(options.Interval, context);
        foreach (IntervalTable table in tables)
        {
            (string source, List<TableInterval> rows, CountFigures counts, DurationFigures durations) = table;
            WarnOfTwelveHourClock(source, rows);
            if (table.HasOnlyEnds)
                IntervalEnds.CloseDays(rows);
            lengths.Settle(source, rows, IntervalLengths.Spacing(rows) ?? commonSpacing.Value);
            if (table.HasOnlyEnds)
                IntervalEnds.MoveToStarts(source, rows);
            IntervalLengths.RefuseOverlaps(rows.Where(row => row.Start is null || table.HasGuessedDates));
            counts.Settle(rows);
            durations.Settle(rows);
        }
        IntervalLengths.RefuseOverlaps(dated);
        tables.FindAll(table => table.LacksYear || table.HasGuessedDates).ForEach(DropDates);
        return all;
    }

    // A title such as "Forecast" is a known name too, but stands alone.
    public int CountKnownColumns(string[] cells)
    {
        if (cells.Count(cell => cell.Length > 0) < 2)
            return 0;
        int byRole = cells
            .Select(IntervalVocabulary.RoleOf)
            .Where(role => role != IntervalRole.None)
            .Distinct()
            .Count();
        return byRole + options.NamedColumns().Select(CellText.Key).Intersect(cells.Select(CellText.Key)).Count();
    }

    // A title such as "From, 2 March, To, 8 March" has dates too, but not side by side.
    public int CountGridColumns(string[] cells)
    {
        if (GridTimes.InHeader(cells) is [var first, ..] times && !cells.Take(first).Any(IsDay))
            return times.Length;

        int[] days = DayNames.InHeader(cells, options);
        bool isGrid = days.Any(column => days.Contains(column + 1)) && !cells.Any(cell => cell is [_, _, ':', _, _]);
        if (!isGrid)
            return 0;

        // Of two header rows, that of the dates says more than that of the weekdays.
        return days.Length + days.Count(column => DayNames.IsDate(cells[column], options));
    }

    public bool IsKnownColumn(string name) => IntervalVocabulary.RoleOf(name) != IntervalRole.None;

    public HeaderlessFormat? HeaderlessFormatOf(string line) => null;

    public string[]? NestedColumnsOf(string[] properties) => null;

    public IRowReader CreateReader(TableHead head) => new IntervalRowReader(head, context, options, tables.Add);

    private bool IsDay(string cell) => DayNames.Weekday(cell) is not null || cell.Any(CellText.IsDigit);

    private void RequireRows(List<TableInterval> all)
    {
        if (!reader.HasInput)
            throw Problem.NoInput.Error($"No table came in. Give -Path, or pipe in files or rows.");

        string[] empty = [.. tables.Where(table => table.Rows.Count == 0).Select(table => table.Source)];
        string name = empty.FirstOrDefault() ?? "the table";
        if (all.Count == 0)
            throw Problem.NoInput.Error($"There are no rows of intervals in {name}. Check the period exported.");
        if (empty.Length > 0)
            context.Observer.Warn($"There are no rows of intervals in {name}.");
    }

    // A report that is exported once for each queue may name its day and not its queue.
    private void DoubtSharedTitleDates()
    {
        static bool HasOnlyDate(IntervalTable table) =>
            table is { HasTitleDates: true, HasGuessedDates: false } && table.Rows.TrueForAll(row => row.Queue is null);

        int[] unnamed = [.. Enumerable.Range(0, tables.Count).Where(i => HasOnlyDate(tables[i]))];
        var byStart = unnamed
            .SelectMany(i => tables[i].Rows.Select(row => (row.Start, Table: i)).Distinct())
            .GroupBy(row => row.Start, row => row.Table);
        if (byStart.FirstOrDefault(same => same.Key is not null && same.Count() > 1) is not { } shared)
            return;

        context.Observer.Warn(
            $"The titles of {tables[shared.First()].Source} and {tables[shared.Last()].Source} have the same date and no "
                + "queue, so Start is left empty and the rows have only their times of day. Name the queue in each, "
                + "or import them one by one."
        );
        foreach (int i in unnamed)
            tables[i] = tables[i] with { HasGuessedDates = true };
    }

    private void DropDates(IntervalTable table)
    {
        foreach (TableInterval row in table.Rows)
            row.MoveTo(IntervalTime.Of(new() { Ticks = row.Time!.Value.Clock.TimeOfDay.Ticks }));
        if (!table.LacksYear)
            return;

        context.WarnOnce(
            "NoYear",
            $"In {table.Source}, the year is missing, so Start is left empty and the rows have only their times of "
                + "day. Add a Year column."
        );
    }

    // A smaller step back is rather that of a table in another order.
    private static bool FallsBack(TableInterval above, TableInterval row) =>
        above.Queue == row.Queue
        && above.Time?.Clock.Date == row.Time?.Clock.Date
        && above.Time?.Clock.Hour - row.Time?.Clock.Hour >= 4;

    // As 12:30-1:00 does, which seems to last until the night.
    private static bool EndsPastNoon(TableInterval row) =>
        row.IntervalSeconds / 3600 is > 12 and <= 13 && row.Time?.Clock.Hour == 12;

    private void WarnOfTwelveHourClock(string source, List<TableInterval> rows)
    {
        bool fallsBack = rows.Skip(1).Where((row, above) => FallsBack(rows[above], row)).Any();
        if ((fallsBack || rows.Exists(EndsPastNoon)) && rows.TrueForAll(row => row.Time?.Clock.Hour <= 12))
        {
            context.WarnOnce(
                "TwelveHourClock",
                $"In {source}, the clock falls back without AM or PM, so the afternoon was read as the night. "
                    + "Write the times with AM and PM, or on the 24-hour clock."
            );
        }
    }
}

/// <summary>The rows of one file or sheet, whose figures can be settled only when their lengths are.</summary>
internal sealed record IntervalTable(
    string Source,
    List<TableInterval> Rows,
    CountFigures Counts,
    DurationFigures Durations
)
{
    /// <summary>Whether the rows' times are still the ends of their intervals.</summary>
    public bool HasOnlyEnds { get; init; }

    /// <summary>Whether the rows' dates only keep their days apart.</summary>
    public bool LacksYear { get; init; }

    public bool HasTitleDates { get; init; }

    /// <inheritdoc cref="TimeCells.HasGuessedDates"/>
    public bool HasGuessedDates { get; init; }
}
