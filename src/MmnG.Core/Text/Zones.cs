using TimeZoneConverter;

namespace MmnG;

/// <summary>Time zones by their names in Windows or at IANA.</summary>
internal static class Zones
{
    private const int WidestOffsetMinutes = 14 * 60;

    // Fewer letters would fit many zones by chance.
    private const int ShortestPlace = 4;

    // The first zone that has such a word in its name may know no summer time.
    private static readonly Dictionary<string, string> American = new()
    {
        ["eastern"] = "America/New_York",
        ["central"] = "America/Chicago",
        ["mountain"] = "America/Denver",
        ["pacific"] = "America/Los_Angeles",
    };

    /// <summary>The zone with this id, or a fixed offset such as UTC+01:00. Null if it is neither.</summary>
    public static TimeZoneInfo? Find(string name)
    {
        if (UtcOffsetText.TryRead(name, 0, out short minutes) && Math.Abs(minutes) <= WidestOffsetMinutes)
            return TimeZoneInfo.CreateCustomTimeZone(name, TimeSpan.FromMinutes(minutes), name, name);
        return OfSystem(name) ?? ByWindowsName(name, OfSystem);
    }

    /// <summary>
    /// Windows PowerShell knows only Windows' names. The zone keeps the id that was given, so that rows are the same
    /// in every edition.
    /// </summary>
    public static TimeZoneInfo? ByWindowsName(string ianaName, Func<string, TimeZoneInfo?> findInSystem)
    {
        if (!TZConvert.TryIanaToWindows(ianaName, out string? windowsName) || findInSystem(windowsName) is not { } zone)
            return null;

        try
        {
            return TimeZoneInfo.CreateCustomTimeZone(
                ianaName,
                zone.BaseUtcOffset,
                zone.DisplayName,
                zone.StandardName,
                zone.DaylightName,
                zone.GetAdjustmentRules()
            );
        }
        catch (InvalidTimeZoneException)
        {
            // Outside Windows, a zone's rules cannot always be copied. Its Windows name serves every edition too.
            return zone;
        }
    }

    /// <summary>A sentence that proposes a known zone.</summary>
    public static string Suggestion(string unknown)
    {
        string region = Regex.Replace(CellText.Key(unknown), "^us|(standard|daylight)?time$", "");
        if (American.TryGetValue(region, out string? id))
            return $"Did you mean -TimeZone '{id}'?";

        IReadOnlyList<TimeZoneInfo> known = TimeZoneInfo.GetSystemTimeZones();
        if (Naming(unknown.Split('/')[^1], known) is { } alike)
            return $"Did you mean -TimeZone '{alike.Id}'?";
        TimeZoneInfo example = Naming("Berlin", known) ?? TimeZoneInfo.Utc;
        return $"Write it like -TimeZone '{example.Id}'.";
    }

    private static TimeZoneInfo? OfSystem(string name)
    {
        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error) when (IsUnknownZone(error))
        {
            return null;
        }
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
