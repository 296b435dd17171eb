namespace MmnG;

/// <summary>Some phone systems fill the wait only for answered calls, and keep that of a hang-up apart.</summary>
internal static class HangUpWaitColumn
{
    /// <summary>An "Abandon Time" may be the moment of the hang-up, and as a duration that is longer.</summary>
    public const double LongestSeconds = 3600;

    /// <summary>The only such column, else −1.</summary>
    public static int Find(TableHead head, ColumnFinder finder) =>
        finder.All(Role.HangUpWait) is [int column] && !HoldsMoments(head, column) ? column : -1;

    private static bool HoldsMoments(TableHead head, int column) =>
        head.Values(column).Any(value => value.Contains(':') && DurationText.Seconds(value, '.') >= LongestSeconds);
}
