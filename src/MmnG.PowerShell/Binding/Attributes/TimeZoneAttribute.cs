namespace MmnG.Commands;

internal sealed class TimeZoneAttribute : StrictAttribute
{
    protected override object Read(object? value)
    {
        if (value is TimeZoneInfo zone)
            return zone;

        string name = value?.ToString() ?? "";
        return Zones.Find(name)
            ?? throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a time zone on this machine. {Zones.Suggestion(name)} "
                    + $"Get-TimeZone -ListAvailable lists every Id. An offset such as UTC+01:00 also serves, "
                    + $"but knows no summer time."
            );
    }
}
