namespace MmnG.Commands;

/// <summary>Times of day, such as 08:00. A bare number is refused, since PowerShell would take it for ticks.</summary>
internal sealed class TimesOfDayAttribute : StrictAttribute
{
    protected override object Read(object? value)
    {
        TimeSpan[] times = [.. Values.Items(value).Select(ReadOne).Distinct()];
        if (times.Length == 0)
            throw Problem.InvalidValue.Error($"The list is empty. Give at least one time of day, such as '08:00'.");
        return times;
    }

    private static TimeSpan ReadOne(object? value) =>
        Values.Unwrap(value) switch
        {
            TimeSpan { Days: 0, Ticks: >= 0 } time => time,
            DateTime clock => clock.TimeOfDay,
            { } other when TimeIn(CellText.Of(other).Trim()) is { } time => time,
            _ => throw Problem.InvalidValue.Error($"{Values.Show(value)} is no time of day. Write it like '08:00'."),
        };

    private static TimeSpan? TimeIn(string text)
    {
        bool isRead = StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp);
        return isRead && stamp is { HasClock: true, HasOffset: false } ? new(stamp.TimeOfDay) : null;
    }
}
