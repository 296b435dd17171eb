namespace MmnG;

/// <summary>A cell of weekdays and dates, and of ranges of either.</summary>
internal readonly record struct DaysOff(List<DayOfWeek> Weekdays, List<DateTime> Dates)
{
    private const string Through = "..";
    private const int LongestRangeDays = 366;

    private static readonly Regex RangeMark = new(
        @"\s*(\.\.+|\u2013)\s*|\s+(-|to)\s+|(?<=\p{L})-(?=\p{L})",
        RegexOptions.IgnoreCase
    );

    // A date such as 4 March 2026 is one item, in spite of its spaces.
    private static readonly Regex Item = new(@"([0-9]{1,2} \p{L}{3,9} [0-9]{4}|(?!(?<=\p{L})/\p{L})[^\s,;|&+])+");
    private static readonly Regex Year = new("[0-9]{4}");

    public static DaysOff Read(string text)
    {
        var off = new DaysOff([], []);
        foreach (Match item in Item.Matches(RangeMark.Replace(text, Through)))
        {
            string[] ends = item.Value.Split([Through], 2, StringSplitOptions.None);
            if (DayNames.Weekday(ends[0]) is { } first && DayNames.Weekday(ends[^1]) is { } last)
                off.AddWeekdays(first, last);
            else if (!CellText.Is(item.Value, "and"))
                off.AddDates(DateOf(ends[0]), DateOf(ends[^1]));
        }
        return new([.. off.Weekdays.Distinct()], [.. off.Dates.Distinct()]);
    }

    private static DateTime DateOf(string text)
    {
        bool isDate = StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp) && stamp.HasDate;
        if (!isDate || stamp.TimeOfDay != 0 || !Year.IsMatch(text) || NumberText.Read(text).IsNumber)
        {
            throw Problem.InvalidValue.Error(
                $"{Wording.Quote(text)} is neither a weekday nor a date with its year. Write days like Sat or 2026-03-04."
            );
        }

        var date = new DateTime(stamp.Day);
        if (stamp.OrderAssumed && date.Day != date.Month)
        {
            throw Problem.AmbiguousDate.Error(
                $"{Wording.Quote(text)} could have the day or the month first. Write the year first, like 2026-03-04."
            );
        }
        return date;
    }

    private void AddWeekdays(DayOfWeek first, DayOfWeek last)
    {
        for (DayOfWeek day = first; day != last; day = day == DayOfWeek.Saturday ? DayOfWeek.Sunday : day + 1)
            Weekdays.Add(day);
        Weekdays.Add(last);
    }

    private void AddDates(DateTime first, DateTime last)
    {
        int days = (last - first).Days;
        if (days is < 0 or > LongestRangeDays)
        {
            throw Problem.InvalidValue.Error(
                $"{first:yyyy-MM-dd} to {last:yyyy-MM-dd} runs backwards, or for over a year. Correct the dates."
            );
        }
        Dates.AddRange(Enumerable.Range(0, days + 1).Select(day => first.AddDays(day)));
    }
}
