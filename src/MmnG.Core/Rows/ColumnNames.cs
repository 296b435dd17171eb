namespace MmnG;

/// <summary>The names that the columns of piped rows go by. Of several, the first that has a value is used.</summary>
internal static class ColumnNames
{
    public const string Calls = "Calls";
    public const string Offered = "Offered";
    public const string CallsPerHour = "CallsPerHour";
    public const string HandleTimeSeconds = "HandleTimeSeconds";
    public const string Aht = "AHT";
    public const string Interval = "Interval";
    public const string IntervalSeconds = "IntervalSeconds";
    public const string Queue = "Queue";
    public const string Date = "Date";
    public const string DayOfWeek = "DayOfWeek";
    public const string TimeZone = "TimeZone";
    public const string UtcOffset = "UtcOffset";
    public const string PlanFormat = "PlanFormat";
    public const string OfferedLoad = "OfferedLoad";
    public const string ObservedAbandon = "ObservedAbandonProbability";
    public const string ObservedWait = "ObservedAverageWaitSeconds";
    public const string ObservedServiceLevel = "ObservedServiceLevel";

    public static readonly string[] Count = [Calls, Offered];
    public static readonly string[] Rate = [CallsPerHour];
    public static readonly string[] Deviation = ["CallsStandardDeviation"];
    public static readonly string[] HandleTime = ["HandleTime", HandleTimeSeconds, Aht];
    public static readonly string[] Within = ["Within", "WithinSeconds"];
    public static readonly string[] ShortAbandon = ["ShortAbandon", "ShortAbandonSeconds"];
    public static readonly string[] Agents = ["Agents", "# of agents"];
    public static readonly string[] Patience = ["Patience"];
    public static readonly string[] Method = ["Method"];
    public static readonly string[] Definition = ["ServiceLevelDefinition"];
    public static readonly string[] Start = ["Start", "TimeOfDay", "Time"];

    /// <summary>The columns that say when a row is, in the order in which a message shows them.</summary>
    public static readonly string[] When = ["Start", Date, DayOfWeek, "TimeOfDay", "Time"];

    /// <summary>A blank heading, which Import-Csv names H1, H2 and so on.</summary>
    public static bool IsUnnamed(string name) => name is "" or ['H', >= '0' and <= '9', ..];
}
