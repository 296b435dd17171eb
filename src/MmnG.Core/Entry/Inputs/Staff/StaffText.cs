namespace MmnG;

/// <summary>The numbers and times of a staff table. Unlike a call's duration, 8:30 here is hours and minutes.</summary>
internal static class StaffText
{
    private const int MinutesPerHour = 60;
    private const int LongestShiftHours = 16;
    private const int ShortestBreakMinutes = 5;

    private static readonly TimeSpan Day = TimeSpan.FromDays(1);
    private static readonly TimeSpan HalfDay = TimeSpan.FromHours(12);

    private static readonly Regex BareHour = new("^[1-9]([:.][0-5][0-9]){0,2}$");

    private static readonly Regex HoursAndMinutes = new(
        @"^([0-9]{1,2}) ?[:hu] ?([0-5][0-9])(:00)?( ?(h|hrs|uhr))?$",
        RegexOptions.IgnoreCase
    );

    private static readonly Regex DecimalHours = new(
        @"^([0-9]{1,3})(?:[.,]([0-9]+))? ?(h|hrs?|hours?|uhr)?$",
        RegexOptions.IgnoreCase
    );

    private static readonly Regex DigitsOfClock = new("^([0-9]{1,2})[.]?([0-5][0-9])$");
    private static readonly Regex WholeHourOfHalfDay = new(@"^([0-9]{1,2}) ?([ap]\.?m\.?)$", RegexOptions.IgnoreCase);

    public static int Count(string text, int least, int most)
    {
        WrittenNumber number = NumberText.Read(text);
        bool isWhole = !number.IsAmbiguous && number.Value == Math.Floor(number.Value);
        if (!isWhole || number.Value < least || number.Value > most)
            throw Refuse(text, Invariant($"is not a whole number from {least} to {most}. Correct it"));
        return (int)number.Value;
    }

    public static TimeSpan ShiftLength(string text)
    {
        TimeSpan length = Clock(text)
            ?? Hours(text)
            ?? WithUnits(text)
            ?? throw Refuse(text, "is no length. Write 8, 8:30 or 8.5");
        if (length.TotalHours is < 1 or > LongestShiftHours)
        {
            throw Refuse(
                text,
                Invariant($"is not from 1 to {LongestShiftHours} hours. Give the length of one shift, not of the week")
            );
        }
        return length;
    }

    public static TimeSpan Break(string text, TimeSpan shift)
    {
        double bare = NumberText.Read(text).Value;
        TimeSpan length = (double.IsNaN(bare) ? Clock(text) ?? WithUnits(text) : Minutes(bare))
            ?? throw Refuse(text, "is no length of a break. Write minutes, such as 30");
        if (bare > 0 && bare < ShortestBreakMinutes)
            throw Refuse(text, "would be minutes, and may mean hours. Write minutes, such as 30 or 60");
        if (length >= shift)
            throw Refuse(text, "is as long as the shift, or longer. Write minutes, such as 30");
        return length;
    }

    public static TimeSpan Start(string text) => TimeOfDay(text) is var time && time < Day ? time : TimeSpan.Zero;

    public static TimeSpan End(string text) => TimeOfDay(text) is var time && time > TimeSpan.Zero ? time : Day;

    /// <summary>An end that would make a night of "9 to 5" is refused. 05:00 and 5am leave no doubt.</summary>
    public static TimeSpan End(string text, TimeSpan? start)
    {
        TimeSpan end = End(text);
        if (BareHour.IsMatch(text) && MayBeAfternoon(end, start))
        {
            throw Problem.AmbiguousNumber.Error(
                $"{Wording.Quote(text)} could be in the morning or the afternoon. "
                    + $"Write {end + HalfDay:hh\\:mm}, or {end:h\\:mm}am for the morning."
            );
        }
        return end;
    }

    /// <summary>Whether the end, if it is meant twelve hours later, closes a day's window in place of a night's.</summary>
    public static bool MayBeAfternoon(TimeSpan end, TimeSpan? start) =>
        start is { } from ? end <= from && from.Hours <= HalfDay.Hours : end < HalfDay;

    private static TimeSpan TimeOfDay(string text)
    {
        TimeSpan? time = Clock(text) ?? WithoutColon(text);
        if (time is null && DecimalHours.Match(text) is { Success: true } hours && !hours.Groups[2].Success)
            time = TimeSpan.FromHours(Whole(hours.Groups[1]));
        return time <= Day ? time.Value : throw Refuse(text, "is no time of day. Write it like 08:00 or 17:30");
    }

    private static TimeSpan? WithoutColon(string text)
    {
        if (WholeHourOfHalfDay.Match(text) is { Success: true } half)
            return Clock($"{half.Groups[1].Value}:00 {half.Groups[2].Value.Replace(".", "")}");

        // 8.50 and 8.25 may be decimal hours, and 0.35 a spreadsheet's share of a day.
        bool mayBeDecimal = text is [.., '.', '5', '0'] or [.., '.', '2', '5'] or ['0', '.', ..];
        return !mayBeDecimal && DigitsOfClock.Match(text) is { Success: true } digits ? TimeOf(digits) : null;
    }

    private static TimeSpan? Clock(string text)
    {
        if (HoursAndMinutes.Match(text) is { Success: true } clock)
            return TimeOf(clock);

        // AM and PM, a workbook's day zero, and its spelling of 24:00.
        bool isLongForm = text.Count(c => c == ':') > 1 || text is [.., 'M' or 'm'];
        return isLongForm && text.Contains(':') ? WithUnits(text) : null;
    }

    private static TimeSpan? Hours(string text)
    {
        if (DecimalHours.Match(text) is not { Success: true } match)
            return null;

        int hours = Whole(match.Groups[1]);
        string decimals = match.Groups[2].Value.TrimEnd('0').PadRight(2, '0');
        double minutes = Math.Round(MinutesPerHour * double.Parse("0." + decimals, CultureInfo.InvariantCulture));
        bool mayBeMinutes = decimals is [< '6', _] and not ("00" or "25" or "50");
        if (mayBeMinutes && hours is > 0 and < LongestShiftHours)
        {
            throw Problem.AmbiguousNumber.Error(
                $"{Wording.Quote(text)} could be {hours}:{decimals} or {hours}:{minutes:00}. Write the one that is meant."
            );
        }
        return TimeSpan.FromMinutes(hours * MinutesPerHour + minutes);
    }

    private static TimeSpan? WithUnits(string text) => Minutes(DurationText.Seconds(text, ',') / 60);

    private static TimeSpan? Minutes(double minutes) =>
        minutes is >= 0 and <= int.MaxValue ? TimeSpan.FromMinutes(Math.Round(minutes)) : null;

    private static TimeSpan TimeOf(Match match) => new(Whole(match.Groups[1]), Whole(match.Groups[2]), 0);

    private static int Whole(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private static MmnGException Refuse(string text, string fault) =>
        Problem.InvalidValue.Error($"{Wording.Quote(text)} {fault}.");
}
