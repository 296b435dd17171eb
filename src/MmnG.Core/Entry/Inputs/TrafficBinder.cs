namespace MmnG;

/// <summary>Makes traffic of the command line and a piped row. The command line wins, as in PowerShell.</summary>
internal sealed class TrafficBinder(TrafficOptions options, Action<RunWarning> warn)
{
    private const double DefaultWithin = 20;
    private const double DefaultShortAbandon = 5;

    private static readonly Method[] ExactAlone = [Method.Exact];

    private readonly PatienceBinder patience = new(options.Patience);
    private readonly VolumeBinder volumes = new(options, warn);
    private readonly IntervalColumn intervalColumn = new(warn);
    private readonly HandleTimeColumn handleTimes = new(warn);
    private readonly AgentFactorBinder factors = new(options.AgentFactor, warn);
    private readonly RulesBinder rules = new(options, warn);
    private readonly OverlapWatch overlaps = new(warn);

    /// <summary>The row's own agents, whatever the command line says.</summary>
    public static double? AgentsOf(PipedRow? row) => row?.Number(row.Shape.Agents);

    /// <summary>What neither the command line nor any column of the row gives, each with its cure.</summary>
    public IEnumerable<string> LackOf(PipedRow row, bool needsVolume, bool needsAgents)
    {
        RowShape shape = row.Shape;
        bool hasRate = options.CallsPerHour is not null || (options.Calls is null && shape.HasAny(ColumnNames.Rate));
        bool hasCount = options.Calls is not null || shape.HasAny(shape.Count);
        if (needsVolume && !hasRate && !hasCount)
            yield return $"the volume ({shape.CureFor(IntervalRole.Calls, "Calls", "name one Calls or CallsPerHour")})";
        if (needsVolume && !hasRate && options.Interval is null && !TellsLength(row))
            yield return "the interval (give -Interval, such as 30m, or let Import-MmnGInterval find it)";
        if (options.HandleTime is null && !shape.HasHandleTime)
        {
            string usual = shape.HasSummedPart
                ? "some of it is a sum, so read the table with Import-MmnGInterval"
                : "name one HandleTime or give -HandleTime";
            string cure = shape.CureFor(IntervalRole.HandleTime, "HandleTime", usual);
            yield return $"the handle time ({cure})";
        }
        if (needsAgents && options.Agents is null && shape.Agents.Length == 0)
            yield return $"the number of agents ({shape.CureFor(IntervalRole.Agents, "Agents", "give -Agents")})";
    }

    public Method[] Methods(PipedRow? row)
    {
        if (options.Methods is { } given)
            return given;

        // A simulated row's method is no way to compute.
        string? name = row?.Text(ColumnNames.Method);
        return name is null or SimulatedPerformance.MethodName ? ExactAlone : [Choice.Named<Method>(name)];
    }

    public double[] Agents(PipedRow? row, bool needed)
    {
        if (options.Agents is { } given)
            return given;
        double? own = AgentsOf(row);
        if (own is null && needed)
            throw MissingInput.Error(row, "number of agents", "-Agents");
        return [own ?? 0];
    }

    /// <param name="row">The piped row, if there is one.</param>
    /// <param name="volumeIsAnswer">Whether the volume is sought rather than given.</param>
    /// <param name="mayBeIdle">Whether that answer is known to be no calls.</param>
    /// <param name="defaultPatience">Stands in where no patience is given. Without it, that is an error.</param>
    public Traffic Traffic(
        PipedRow? row,
        bool volumeIsAnswer = false,
        bool mayBeIdle = false,
        Patience? defaultPatience = null
    )
    {
        TeamCells.RefuseAsTraffic(row);
        double? interval = IntervalOf(row) ?? ImpliedIntervalOf(row, volumeIsAnswer);
        Volume volume = volumeIsAnswer ? Volume.Sought(interval) : volumes.Read(row, interval);
        double? handleTime = options.HandleTime ?? (row is null ? null : HandleTimeColumn.Read(row));
        if (row is not null)
            WarnOfOutrankedColumns(row, volume, handleTime);

        bool hasCalls = volume.PerSecond > 0 || (volumeIsAnswer && !mayBeIdle);
        if (hasCalls)
            RequireHandleTime(row, handleTime);
        if (row is not null && hasCalls && options.HandleTime is null && handleTime is { } own)
            handleTimes.CheckUnit(row, own, volume.Count ?? 1);
        if (row is not null && options.WarnsOfOverlaps && volume.Count is not null && interval is { } length)
            overlaps.See(row, length);

        return new(patience.For(row, hasCalls, defaultPatience))
        {
            ArrivalRate = volume.PerSecond,
            RateDeviation = hasCalls ? volumes.RateDeviation(row, volume, interval) : 0,
            DayDeviation = row is null ? null : DayDeviationOf(row),
            IsClosed = !hasCalls && row?.Flag(nameof(ForecastInterval.Closed)) == true,
            Calls = volume.Count,
            CallsPerHour = volume.PerHour,
            Interval = interval,
            HandleTime = handleTime,
            Thresholds = new(WithinOf(row), ShortAbandonOf(row)),
            Definition = DefinitionOf(row),
            AgentFactor = factors.For(row),
            Rules = rules.For(row),
        };
    }

    private static double? DayDeviationOf(PipedRow row) =>
        PipedRow.IfReadable(row, static source => source.Number(nameof(ForecastInterval.DayDeviation)))
            is <= 1
                and var deviation
            ? deviation
            : null;

    private static void RequireHandleTime(PipedRow? row, double? handleTime)
    {
        if (handleTime is null)
            throw MissingInput.Error(row, "handle time", "-HandleTime");
        if (handleTime <= 0)
        {
            throw Problem.InvalidValue.Error(
                $"The handle time is 0, though there are calls. Give the mean time that a call takes."
            );
        }
    }

    private static bool TellsLength(PipedRow row)
    {
        bool hasColumn =
            row.Shape.HasAny(ColumnNames.Interval, ColumnNames.IntervalSeconds) || row.Shape.Length is not null;
        return hasColumn || IntervalColumn.ImpliedLengthOf(row) is not null;
    }

    // Only a count needs a length. Results by the hour stay by the hour, whatever else the row has.
    private double? ImpliedIntervalOf(PipedRow? row, bool volumeIsAnswer)
    {
        if (row is null || (volumeIsAnswer && !row.Shape.HasOtherNames))
            return null;
        bool hasRate =
            options.CallsPerHour is not null || (options.Calls is null && row.Find(ColumnNames.Rate) is not null);
        return !hasRate && IntervalColumn.ImpliedLengthOf(row) is > 0 and var length ? length : null;
    }

    private double WithinOf(PipedRow? row) => options.Within ?? row?.Duration(ColumnNames.Within) ?? DefaultWithin;

    private double ShortAbandonOf(PipedRow? row) =>
        options.ShortAbandon ?? row?.Duration(ColumnNames.ShortAbandon) ?? DefaultShortAbandon;

    private ServiceLevelDefinition DefinitionOf(PipedRow? row) =>
        options.Definition ?? Choice.NamedOrNull<ServiceLevelDefinition>(row?.Text(ColumnNames.Definition)) ?? default;

    public double? IntervalOf(PipedRow? row)
    {
        double? length = options.Interval;
        if (length is null && row is not null)
            length = intervalColumn.LengthOf(row);
        if (length == 0)
            throw Problem.InvalidValue.Error($"The interval is 0. Give its length, such as 30m.");

        if (options.Interval is { } given && row?.Interval(ColumnNames.IntervalSeconds) is { } own && own != given)
            warn(IntervalLengths.Overridden(row.Place, own, given));
        return length;
    }

    // Results keep a report's column beside their own, and an edit of the former must not pass unnoticed.
    private void WarnOfOutrankedColumns(PipedRow row, Volume volume, double? handleTime)
    {
        const string Aht = ColumnNames.Aht;
        const string Offered = ColumnNames.Offered;
        if (options.HandleTime is null)
            WarnIfOutranked(row, Aht, handleTime, static source => source.Duration(Aht));
        if (options.Calls is null && volume.Count is not null)
            WarnIfOutranked(row, Offered, volume.Count, static source => source.Number(Offered));
    }

    private void WarnIfOutranked(PipedRow row, string alias, double? used, Func<PipedRow, double?> read)
    {
        if (PipedRow.IfReadable(row, read) is not { } stated || stated == used)
            return;
        string message = Invariant(
            $"{row.Place} has {alias} {row.Text(alias)}, but another column gives {used} for the same, "
                + $"and that was used. Keep one of them."
        );
        warn(new(alias, message));
    }
}

/// <summary>
/// Warns of an interval that is longer than the step to the next start, since its calls are then spread too thin.
/// It is no error: rolling windows overlap on purpose, and rows with the same start are what-ifs.
/// </summary>
internal sealed class OverlapWatch(Action<RunWarning> warn)
{
    private readonly Dictionary<QueueName, IntervalTime> lastStarts = [];
    private bool hasWarned;

    public void See(PipedRow row, double length)
    {
        // A date misread for want of an order lies a month from its neighbours, and so raises no false alarm.
        if (hasWarned || WrittenTime.Of(row).Read(DateOrder.Unknown) is not { } time)
            return;
        QueueName queue = row.Queue;
        bool hasLast = lastStarts.TryGetValue(queue, out IntervalTime last);
        lastStarts[queue] = time;

        (IntervalTime first, IntervalTime second) = last.Instant < time.Instant ? (last, time) : (time, last);
        double step = (double)(second.Instant - first.Instant) / TimeSpan.TicksPerSecond;
        if (!hasLast || step == 0 || !TimeSlot.OfSeconds(first, length).Overlaps(new(second, 0)))
            return;
        hasWarned = true;
        string message = Invariant(
            $"{row.Place} overlaps the row before it: they start {step} s apart, but the interval is {length} s. "
                + $"If each row counts the calls of {step} s, too few agents follow; give -Interval {step}s."
        );
        warn(new("Overlap", message));
    }
}
