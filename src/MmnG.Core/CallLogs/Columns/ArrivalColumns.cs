namespace MmnG;

/// <summary>Where a table keeps the arrival: in one stamp, or in a date, a clock and perhaps AM or PM.</summary>
internal sealed class ArrivalColumns(TableHead head, ColumnFinder finder, WordFinder words, ColumnSample sample)
{
    private const string Option = nameof(LogOptions.ArrivalColumn);

    /// <summary>Whether a column of it has no usual name, and was not named by the user.</summary>
    public bool IsByWords { get; private set; }

    /// <summary>What the stamp lacks, if it has only a clock.</summary>
    public string? MissingDate { get; private set; }

    /// <summary>What the stamp lacks, if it has only a date.</summary>
    public string? MissingClock { get; private set; }

    // Only by its name, since a column of shifts may say AM and PM as well.
    public int Meridiem => Enumerable.Range(0, head.Names.Length).Where(IsMeridiem).ToArray() is [int only] ? only : -1;

    public int[] Find(string[]? given)
    {
        if (given is null && StampBesideCallTime() is int whole)
            return [whole];

        int[] stamp = finder.Stamp(given, Option, Role.Arrival, Role.Start, Role.Date);
        if (stamp.Length == 0)
        {
            Role[] roles = [Role.Arrival, Role.Start, Role.Date];
            stamp = roles.Select(words.Stamp).FirstOrDefault(found => found.Length > 0) ?? DateAlone();
            IsByWords = true;
        }
        if (stamp is not [int column])
            return stamp;
        if (sample.CanRead(column))
            return Completed(column);

        // 915 is a time of day only beside a date.
        bool isClock = sample.HasDigitClocks(column) && finder.RoleOf(column) != Role.Date;
        return isClock && finder.All(Role.Date) is [int date] && IsDateAlone(date) ? [date, column] : stamp;
    }

    // Beside a whole stamp, and with no date of its own, "Call Time" is the length of the call, as in Five9's log.
    private int? StampBesideCallTime()
    {
        if (finder.All(Role.Arrival, Role.Date).Length > 0 || finder.Like("Call Time") is not [int callTime])
            return null;
        if (finder.All(Role.Start).Where(column => column != callTime).ToArray() is not [int stamp])
            return null;

        bool isLength = sample.HasDurations(callTime) && !sample.HasDate(callTime);
        return isLength && sample.HasDate(stamp) && sample.HasTimeOfDay(stamp) ? stamp : null;
    }

    private int[] DateAlone() =>
        words.Best(IsDateAlone, Role.Arrival, Role.Start, Role.Date) is >= 0 and int date ? [date] : [];

    private bool IsMeridiem(int column)
    {
        string key = CellText.Key(head.Names[column]);
        bool isNamedSo = key is "" or "amorpm" or "meridiem" or "meridian" or "period" || key.Contains("ampm");
        return isNamedSo && sample.HasMeridiems(column);
    }

    private bool IsDateAlone(int column) => sample.HasDate(column) && !sample.HasTimeOfDay(column);

    // One column may hold only the date or only the clock, which its first values show.
    private int[] Completed(int column)
    {
        if (!sample.HasDate(column))
            return WithDate(column);

        bool isNamedDate = ColumnVocabulary.RoleOf(head.Names[column]) == Role.Date || words[column] == Role.Date;
        bool hasClock = isNamedDate ? sample.HasTimeOfDay(column) : sample.HasClock(column);
        return hasClock ? [column] : WithClock(column);
    }

    private int[] WithDate(int clock)
    {
        int date = finder.One(null, Option, Role.Date);
        if (date < 0)
        {
            date = words.Best(IsDateAlone, Role.Arrival, Role.Start, Role.Date);
            IsByWords |= date >= 0;
        }
        if (date >= 0)
            return [date, clock];

        MissingDate = $"the date that goes with {Wording.Quote(head.Names[clock])}";
        return [clock];
    }

    private int[] WithClock(int date)
    {
        int clock = words.Best(sample.HasTimeOfDay, Role.Arrival, Role.Start);
        IsByWords |= clock >= 0;
        if (clock >= 0)
            return [date, clock];

        MissingClock = $"the time of day that goes with {Wording.Quote(head.Names[date])}";
        return [date];
    }
}
