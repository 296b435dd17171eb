namespace MmnG.Commands;

internal sealed class TimeZoneAttribute : StrictAttribute
{
    private const int WidestOffsetMinutes = 14 * 60;

    protected override object Read(object? value)
    {
        if (Values.Unwrap(value) is TimeZoneInfo zone)
            return zone;
        string name = value?.ToString() ?? "";
        if (UtcOffsetText.TryRead(name, 0, out short minutes) && Math.Abs(minutes) <= WidestOffsetMinutes)
            return TimeZoneInfo.CreateCustomTimeZone(name, TimeSpan.FromMinutes(minutes), name, name);
        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error) when (IsUnknownZone(error))
        {
            throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a time zone on this machine. {ZoneSuggestion.For(name)} "
                    + $"Get-TimeZone -ListAvailable lists every Id. An offset such as UTC+01:00 also serves, "
                    + $"but knows no summer time.",
                error
            );
        }
    }

    private static bool IsUnknownZone(Exception error) =>
        error
            is TimeZoneNotFoundException
                or InvalidTimeZoneException
                or ArgumentException
                or System.Security.SecurityException;
}
