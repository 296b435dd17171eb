namespace MmnG;

/// <summary>Time zones by name. Windows PowerShell knows only Windows' names, and others mostly IANA's.</summary>
internal static class Zones
{
    private const int WidestOffsetMinutes = 14 * 60;

    // Fewer letters would fit many zones by chance.
    private const int ShortestPlace = 4;

    /// <summary>The zone with this id, or a fixed offset such as UTC+01:00. Null if it is neither.</summary>
    public static TimeZoneInfo? Find(string name)
    {
        if (UtcOffsetText.TryRead(name, 0, out short minutes) && Math.Abs(minutes) <= WidestOffsetMinutes)
            return TimeZoneInfo.CreateCustomTimeZone(name, TimeSpan.FromMinutes(minutes), name, name);

        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error) when (IsUnknownZone(error))
        {
            return null;
        }
    }

    /// <summary>A sentence that proposes a known zone.</summary>
    public static string Suggestion(string unknown)
    {
        IReadOnlyList<TimeZoneInfo> known = TimeZoneInfo.GetSystemTimeZones();
        if (Naming(unknown.Split('/')[^1], known) is { } alike)
            return $"Did you mean -TimeZone '{alike.Id}'?";
        TimeZoneInfo example = Naming("Berlin", known) ?? TimeZoneInfo.Utc;
        return $"Write it like -TimeZone '{example.Id}'.";
    }

    private static bool IsUnknownZone(Exception error) =>
        error
            is TimeZoneNotFoundException
                or InvalidTimeZoneException
                or ArgumentException
                or System.Security.SecurityException;

    // Windows names its cities in the display name alone.
    private static TimeZoneInfo? Naming(string place, IReadOnlyList<TimeZoneInfo> known)
    {
        string key = CellText.Key(place);
        if (key.Length < ShortestPlace)
            return null;
        return known.FirstOrDefault(zone => CellText.Key(zone.Id).Contains(key))
            ?? known.FirstOrDefault(zone => CellText.Key(zone.DisplayName).Contains(key));
    }
}
