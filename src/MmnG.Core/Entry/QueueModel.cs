namespace MmnG;

/// <summary>What holds for every interval: the callers' patience, and how their waits are judged.</summary>
public sealed record QueueModel
{
    private readonly PatienceSet set;

    /// <summary>Takes the patience of all callers.</summary>
    public QueueModel(Patience patience)
        : this([Require.Given(patience)]) { }

    /// <summary>Takes a patience for each queue, as <see cref="CallCentre.EstimatePatienceByQueue"/> gives.</summary>
    public QueueModel(IEnumerable<Patience> patience) =>
        set = new(Require.Items(Require.Given(patience), nameof(patience))!);

    /// <summary>The patience of each queue. One without a queue serves all others.</summary>
    public IReadOnlyList<Patience> Patience => set.Members;

    /// <summary>The service level is the share of all calls answered within this time. The default is 20 s.</summary>
    public TimeSpan Within
    {
        get;
        init => field = Require.Duration(value);
    } = Require.Duration(new Thresholds().Within);

    /// <summary>What one person is worth to the model, as Measure-MmnGModelFit finds; 1 by default.</summary>
    public double AgentFactor
    {
        get;
        init => field = Traffic.CheckedFactor(value, nameof(AgentFactor));
    } = 1;

    /// <summary>The calls in service and waiting together, beyond which one gets a busy tone. Null for no limit.</summary>
    public int? Lines
    {
        get;
        init => field = RuleColumns.Count(value, nameof(Lines), Limits.Lines);
    }

    /// <summary>The share of those who hang up that try again. A demand then counts first attempts.</summary>
    public double RedialProbability
    {
        get;
        init => field = Require.Share(value);
    }

    /// <summary>The share of those who get a busy tone that try again. It needs <see cref="Lines"/>.</summary>
    public double BlockedRedialProbability
    {
        get;
        init => field = Require.Share(value);
    }

    /// <summary>The chats that an agent holds at once; 1 by default. A handle time is that of a chat alone.</summary>
    public int Concurrency
    {
        get;
        init => field = RuleColumns.Count(value, nameof(Concurrency), Limits.Concurrency) ?? 1;
    } = 1;

    /// <summary>The share by which each further chat lengthens all of an agent's chats; 0 by default.</summary>
    public double ConcurrencySlowdown
    {
        get;
        init => field = Require.Share(value);
    }

    internal Traffic TrafficOf(Demand demand)
    {
        bool hasCalls = demand.Calls > 0;
        if (hasCalls && demand.HandleTimeSeconds is not > 0)
        {
            Problem problem = demand.HandleTimeSeconds is null ? Problem.MissingValue : Problem.InvalidValue;
            throw problem.Error($"There are calls, but no HandleTime above 0. Give the mean time that a call takes.");
        }

        Patience patience = set.ForInterval(demand.Queue, hasCalls);
        double length = Require.Seconds(demand.Interval);
        return new(patience)
        {
            ArrivalRate = demand.Calls / length,
            RateDeviation = hasCalls ? demand.CallsStandardDeviation / length : 0,
            IsClosed = !hasCalls && demand.Closed,
            Calls = demand.Calls,
            Interval = length,
            HandleTime = demand.HandleTimeSeconds,
            Thresholds = new(Require.Seconds(Within)),
            AgentFactor = AgentFactor,
            Rules = Rules(),
        };
    }

    private QueueRules Rules()
    {
        if (BlockedRedialProbability > 0 && Lines is null)
        {
            throw Problem.ConflictingValues.Error(
                $"There is a BlockedRedialProbability, but without Lines nobody gets a busy tone. Give Lines too."
            );
        }

        if (ConcurrencySlowdown > 0 && Concurrency == 1)
        {
            throw Problem.ConflictingValues.Error(
                $"There is a ConcurrencySlowdown, but an agent holds one chat. Give a Concurrency above 1."
            );
        }

        return new()
        {
            Lines = Lines,
            Redial = RedialProbability,
            BlockedRedial = BlockedRedialProbability,
            Concurrency = Concurrency,
            Slowdown = ConcurrencySlowdown,
        };
    }
}
