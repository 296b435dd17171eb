namespace MmnG;

/// <summary>Which days are forecast, and which days are not ordinary. The time of day of a date is ignored.</summary>
public sealed record ForecastSettings
{
    private static readonly ForecastOptions Defaults = new();

    /// <summary>The number of days, from 1 to 366. The default is 7.</summary>
    public int Days
    {
        get;
        init => field = (Defaults with { Days = value }).Checked().Days;
    } = Defaults.Days;

    /// <summary>The first day, or null for the day after the history. History from that day on is not used.</summary>
    public DateTime? Start { get; init; }

    /// <summary>Holidays, past and future. Those ahead are forecast from those behind.</summary>
    public IReadOnlyList<DateTime>? Holiday
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>A country's code, such as NL or US, whose national holidays count beside <see cref="Holiday"/>.</summary>
    public string? HolidayCountry { get; init; }

    /// <summary>Dates, past and future, on which the call centre is closed, as in -ClosedOn.</summary>
    public IReadOnlyList<DateTime>? ClosedOnDates
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>Days on which it is closed every week, as in -ClosedOn.</summary>
    public IReadOnlyList<DayOfWeek>? ClosedOnWeekdays
    {
        get;
        init => field = CheckedWeekdays(Require.Items(value));
    }

    /// <summary>Past dates on which the volume moved to a new level.</summary>
    public IReadOnlyList<DateTime>? ChangeOn
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>Whether the days ahead follow last year's seasons, which takes 13 months of history.</summary>
    public bool YearOnYear { get; init; }

    /// <summary>The share of outcomes that lie between CallsLower and CallsUpper. The default is 0.8.</summary>
    public double Confidence
    {
        get;
        init => field = CheckedConfidence(Require.Share(value));
    } = Defaults.Confidence;

    /// <summary>The zone whose clock changes apply to the days ahead, or null for that of the log.</summary>
    public TimeZoneInfo? TimeZone { get; init; }

    internal ForecastOptions ToOptions(TimeZoneInfo? zoneOfLog) =>
        new()
        {
            Days = Days,
            Start = Start?.Date,
            Calendar = new(Holidays(), DaysOf(ClosedOnDates), ClosedOnWeekdays ?? [])
            {
                Changes = [.. DaysOf(ChangeOn)],
            },
            YearOnYear = YearOnYear,
            Confidence = Confidence,
            Zone = TimeZone ?? zoneOfLog,
        };

    private IEnumerable<DateTime> Holidays() =>
        DaysOf(Holiday).Concat(HolidayCountry is null ? [] : NationalHolidays.Of(HolidayCountry));

    private static IEnumerable<DateTime> DaysOf(IEnumerable<DateTime>? dates) => dates?.Select(date => date.Date) ?? [];

    private static double CheckedConfidence(double share) =>
        (Defaults with { Confidence = share }).Checked().Confidence;

    private static IReadOnlyList<DayOfWeek>? CheckedWeekdays(IReadOnlyList<DayOfWeek>? days)
    {
        if (days is null || days.All(day => day is >= DayOfWeek.Sunday and <= DayOfWeek.Saturday))
            return days;
        throw Problem.InvalidValue.Error(
            $"ClosedOnWeekdays has a number that is no weekday. Give days such as DayOfWeek.Sunday."
        );
    }
}
