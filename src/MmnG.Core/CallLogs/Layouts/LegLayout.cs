namespace MmnG;

/// <summary>A row that is part of a call. It is held until every file is read, since the rest may be anywhere.</summary>
internal abstract record Leg
{
    public Stamp Start { get; set; }

    /// <summary>The start on a clock that summer time does not move, once <see cref="Place"/> has set it.</summary>
    public long Instant { get; private set; }

    public int Source { get; set; }

    public string Id { get; set; } = "";

    public ulong IdKey { get; set; }

    public string? Caller { get; set; }

    /// <summary>A copy of the row shares this, even if a spreadsheet has dropped its seconds.</summary>
    public long Minute => Start.Ticks / TimeSpan.TicksPerMinute;

    /// <summary>In an hour that comes twice, the legs of a call are taken to lie close together.</summary>
    public static void Place(IReadOnlyList<Leg> legsOfCall, ZoneClock? zone)
    {
        const long HalfAnHour = TimeSpan.TicksPerHour / 2;

        long InstantOf(Stamp start, long notBefore) =>
            zone?.Instant(start.Ticks, start.Offset, notBefore) ?? Stamp.Instant(start.Ticks, start.Offset);

        long latest = legsOfCall.Max(leg => InstantOf(leg.Start, notBefore: 0));
        foreach (Leg leg in legsOfCall)
            leg.Instant = InstantOf(leg.Start, latest - HalfAnHour);
    }

    /// <summary>A call that arrives with this leg.</summary>
    public LoggedCall BeginCall(ReadContext context)
    {
        var call = new LoggedCall { Arrival = Start.Ticks, Offset = Start.Offset };
        context.SetId(ref call, Id);
        context.SetCaller(ref call, Caller ?? "");
        call.IdKey = IdKey;
        call.Source = Source;
        return call;
    }
}

/// <summary>A table with several rows for each call, in columns that a vendor has fixed.</summary>
internal abstract class LegLayout(TableHead head, ReadContext context, string format) : Layout(head, context)
{
    private readonly ColumnFinder finder = new(head);
    private int[] start = [];

    /// <summary>The options that can name a column of this layout.</summary>
    protected abstract string[] UsedOptions { get; }

    public override string? WhyUnused(ColumnOption option) =>
        UsedOptions.Contains(option.Name) ? null : base.WhyUnused(option);

    /// <summary>The column that an option names, else the vendor's own, else −1.</summary>
    protected int Optional(string name, string? given = null, string option = "")
    {
        if (given is not null)
            return finder.Named(given, option);
        return Cells.Head.HasColumns(name) ? finder.Named(name, "Format " + format) : -1;
    }

    protected int Required(string name, string? given = null, string option = "")
    {
        int column = Optional(name, given, option);
        return column >= 0 ? column : throw finder.Missing($"'{name}'", "Export the log again with that column");
    }

    protected void FindStart(string name)
    {
        string[]? given = Context.Options.ArrivalColumn;
        start = given is null ? [Required(name)] : finder.Stamp(given, nameof(LogOptions.ArrivalColumn));
        if (given is null)
            start = WithClock(start[0]);
        Cells.Stamps.Dates.Columns.AddRange(start);
    }

    /// <summary>Fills in what every leg has. False if any cell of the row has faulted.</summary>
    protected bool TryComplete(Leg leg, Row row, int callerColumn)
    {
        if (!Cells.Stamps.TryRead(row, start, out Stamp stamp) || !stamp.HasDate)
            Cells.Fail(start[^1], row[start[^1]], "where a date and a time are needed. Correct it.");
        else if (stamp.OrderAssumed)
            Cells.WaitFor(Cells.Stamps.Dates);

        leg.Start = stamp;
        leg.Source = Context.Source;
        leg.Caller = callerColumn < 0 ? null : row[callerColumn].ToString();
        return Cells.Fault is null;
    }

    protected long Length(Row row, DurationColumn durations)
    {
        Cell text = row[durations.Column];
        long ticks = durations.Read(text);
        return ticks >= 0 ? ticks : Cells.Fail(durations.Column, text, "where a duration is needed. Correct it.");
    }

    // A spreadsheet may have split the stamp, or cut it down to its date.
    private int[] WithClock(int column)
    {
        TableHead head = Cells.Head;
        var sample = new ColumnSample(head, Context.Options);
        var arrival = new ArrivalColumns(head, finder, new(head, finder, sample), sample);
        int[] columns = arrival.Find([head.Names[column]]);
        if ((arrival.MissingDate ?? arrival.MissingClock) is { } missing)
            throw finder.Missing(missing, "Name the date and the time with -ArrivalColumn, or export the log again");
        return columns;
    }
}
