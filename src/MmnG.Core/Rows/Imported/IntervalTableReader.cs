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

        // Files without dates may each be a day of their own.
        List<TableInterval> dated = all.FindAll(row => row.Start is not null);
        var commonSpacing = new Lazy<double?>(() => IntervalLengths.Spacing(dated));
        var lengths = new IntervalLengths(options.Interval, context);
        foreach ((string source, List<TableInterval> rows, CountFigures counts, DurationFigures durations) in tables)
        {
            WarnOfTwelveHourClock(source, rows);
            lengths.Settle(source, rows, IntervalLengths.Spacing(rows) ?? commonSpacing.Value);
            IntervalLengths.RefuseOverlaps(rows.Where(row => row.Start is null));
            counts.Settle(rows);
            durations.Settle(rows);
        }
        IntervalLengths.RefuseOverlaps(dated);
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

    private void WarnOfTwelveHourClock(string source, List<TableInterval> rows)
    {
        int[] hours = [.. rows.Select(row => row.Time?.Clock.Hour ?? 0)];
        bool fallsBack = hours.Skip(1).Where((hour, before) => hour == 1 && hours[before] == 12).Any();
        if (fallsBack && hours.All(hour => hour is >= 1 and <= 12))
        {
            context.WarnOnce(
                "TwelveHourClock",
                $"In {source}, 1 o'clock follows 12 without AM or PM, so the afternoon was read as the night. "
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
);
