namespace MmnG.Commands;

/// <summary>Finds a time zone to suggest. Windows PowerShell knows only Windows' names, and others mostly IANA's.</summary>
internal static class ZoneSuggestion
{
    // Fewer letters would fit many zones by chance.
    private const int ShortestPlace = 4;

    public static string For(string unknown)
    {
        IReadOnlyList<TimeZoneInfo> known = TimeZoneInfo.GetSystemTimeZones();
        if (Naming(unknown.Split('/')[^1], known) is { } alike)
            return $"Did you mean -TimeZone '{alike.Id}'?";
        TimeZoneInfo example = Naming("Berlin", known) ?? TimeZoneInfo.Utc;
        return $"Write it like -TimeZone '{example.Id}'.";
    }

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
