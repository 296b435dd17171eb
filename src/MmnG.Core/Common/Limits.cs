namespace MmnG;

/// <summary>The bounds on input and work. docs/limits.md lists them for users.</summary>
internal static class Limits
{
    public const int Agents = 1_000_000;
    public const int Lines = 1_000_000_000;
    public const int Concurrency = 100;
    public const double AgentFactor = 100;
    public const double OfferedLoad = 1e9;
    public const double DurationSeconds = 1e9;

    public const int LineLength = 1 << 20;
    public const int Columns = 2_000;
    public const int JsonDepth = 64;
    public const long WorkbookBytes = 2L << 30;
    public const long WorkbookTextBytes = 512L << 20;
    public const long PatienceFileBytes = 256L << 20;
    public const int CallDays = 7;
    public const int Intervals = 2_000_000;
    public const int Queues = 10_000;
    public const int HistoryDays = 365;
    public const int ForecastDays = 366;
    public const int HistoryQueueDays = 20_000_000;
    public const int HangUpsForOwnPatience = 30;
    public const int ChartedQueues = 2;

    /// <summary>A report of more queues or teams than this has charts only of <see cref="ChartedQueues"/>.</summary>
    public const int DetailedQueues = 4;
    public const int AgentNames = 1_000_000;
    public const int Teams = 64;
    public const int TeamQueues = 500;
    public const int TeamAgents = 20_000;
    public const int RosterPeople = 10_000;
    public const int RosterWeeks = 13;

    public const double SimulatedCalls = 2e9;
    public const double PlannedCalls = 3e8;
    public const int WaitingCalls = 1 << 18;
    public const int SimulatedAttempts = 100;
    public const int Replications = 100_000;
    public const double PlanAgentStates = 1e8;
}
