namespace MmnG;

/// <summary>Reads -Holiday, which mixes dates and countries, and -ClosedOn, which mixes dates and weekdays.</summary>
internal static class SpecialDays
{
    public static DateTime[] Holidays(object? given)
    {
        List<DateTime> dates = [];
        foreach (object? item in Values.Items(given).Where(item => !Values.IsBlank(item)))
        {
            if (item is string country && NationalHolidays.IsCode(country))
                dates.AddRange(NationalHolidays.Of(country));
            else
                dates.Add(Dates.Read(item));
        }
        return [.. dates];
    }

    public static WorkCalendar Calendar(DateTime[]? holidays, object? closedOn, DateTime[]? changes)
    {
        List<DateTime> dates = [];
        List<DayOfWeek> weekdays = [];
        foreach (object? day in Values.Items(closedOn).SelectMany(Values.Items).SelectMany(Parts))
        {
            if (Dates.TryRead(day) is { } date)
                dates.Add(date);
            else
                weekdays.Add(WeekdayOf(day));
        }
        return new(holidays ?? [], dates, weekdays) { Changes = changes ?? [] };
    }

    // A scheduler can pass only one text, such as "Saturday,Sunday".
    private static IEnumerable<object?> Parts(object? value)
    {
        if (Values.Unwrap(value) is string text)
            return text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        return value is null ? [] : [Values.Unwrap(value)];
    }

    private static DayOfWeek WeekdayOf(object? value) =>
        (value is string name ? Weekdays.Named(name) : value as DayOfWeek?)
        ?? throw Problem.InvalidValue.Error(
            $"-ClosedOn has {Values.Show(value)}, which is neither a weekday nor a date. "
                + $"Give days such as Sunday, or dates with the year first, such as '2026-12-25'."
        );
}
