namespace MmnG.Commands;

/// <summary>Makes traffic of the command line and a piped row. The command line wins, as in PowerShell's own binding.</summary>
internal sealed class TrafficBinder
{
    private static readonly string[] CallsNames = ["Calls", "Offered"],
        RateNames = ["CallsPerHour"],
        DeviationNames = ["CallsStandardDeviation"];
    private static readonly string[] IntervalNames = ["Interval"],
        HandleTimeNames = ["HandleTime", "HandleTimeSeconds", "AHT"];
    private static readonly string[] WithinNames = ["Within", "WithinSeconds"],
        ShortAbandonNames = ["ShortAbandon", "ShortAbandonSeconds"];
    private static readonly string[] AgentsNames = ["Agents", "# of agents"],
        PatienceNames = ["Patience"],
        MethodNames = ["Method"];
    private static readonly string[] DefinitionNames = ["ServiceLevelDefinition"];
    private static readonly Method[] ExactAlone = [Method.Exact];

    private readonly double? calls,
        callsPerHour,
        deviation,
        interval,
        handleTime,
        within,
        shortAbandon;
    private readonly double[]? agents;
    private readonly Method[]? methods;
    private readonly ServiceLevelDefinition? definition;
    private readonly PatienceSet? patience;
    private readonly Action<RunWarning> warn;
    private readonly IntervalColumn intervalColumn;
    private (string Text, PatienceSet Set)? lastPatience;

    /// <param name="bound">The cmdlet's bound parameters, which its transformers have read already.</param>
    /// <param name="warn">Takes a warning.</param>
    public TrafficBinder(IDictionary bound, Action<RunWarning> warn)
    {
        (this.warn, intervalColumn) = (warn, new(warn));
        (calls, callsPerHour, deviation) = (
            Given(bound, CallsNames),
            Given(bound, RateNames),
            Given(bound, DeviationNames)
        );
        (interval, handleTime) = (Given(bound, IntervalNames), Given(bound, HandleTimeNames));
        (within, shortAbandon) = (Given(bound, WithinNames), Given(bound, ShortAbandonNames));
        agents = bound[AgentsNames[0]] as double[];
        methods = bound[MethodNames[0]] is string[] names ? Array.ConvertAll(names, Named<Method>) : null;
        definition = bound[DefinitionNames[0]] is string name ? Named<ServiceLevelDefinition>(name) : null;
        patience = bound[PatienceNames[0]] is Patience[] members ? new(members) : null;
        if (calls is not null && callsPerHour is not null)
            throw Problem.ConflictingValues.Error($"-Calls and -CallsPerHour both give the volume. Keep one.");
    }

    public static T Named<T>(string name)
        where T : struct, Enum =>
        Enum.TryParse(name, ignoreCase: true, out T value)
        && name.Length > 0
        && char.IsLetter(name[0])
        && !name.Contains(',')
            ? value
            : throw Problem.InvalidValue.Error(
                $"{Wording.Quote(name)} is not a {typeof(T).Name}. Use one of {string.Join(", ", typeof(T).GetEnumNames())}."
            );

    public static double? AgentsOf(PipedRow? row) => row?.Number(AgentsNames);

    /// <summary>A result that gives its volume by the hour leaves Calls blank, and its carried Offered is not that volume.</summary>
    public static double? CallsOf(PipedRow? row) =>
        row?.Number(CallsNames[0])
        ?? (row?.Has(CallsNames[0]) is true && row.Has(RateNames[0]) ? null : row?.Number(CallsNames));

    /// <summary>A simulated row's method is no way to compute.</summary>
    public Method[] Methods(PipedRow? row) =>
        methods
        ?? (
            row?.Text(MethodNames) is { } name and not SimulatedPerformance.MethodName
                ? [Named<Method>(name)]
                : ExactAlone
        );

    public double[] Agents(PipedRow? row, bool needed) =>
        agents ?? [AgentsOf(row) ?? (needed ? throw Missing(row, "number of agents", "-Agents") : 0)];

    /// <param name="row">The piped row, if there is one.</param>
    /// <param name="volumeIsAnswer">Whether the volume is sought rather than given.</param>
    /// <param name="mayBeIdle">Whether that answer is known to be no calls.</param>
    public Traffic Traffic(PipedRow? row, bool volumeIsAnswer = false, bool mayBeIdle = false)
    {
        double? length = interval ?? (row is null ? null : intervalColumn.LengthOf(row));
        if (length == 0)
            throw Problem.InvalidValue.Error($"The interval is 0. Give its length, such as 30m.");
        if (interval is not null && row?.Interval("IntervalSeconds") is { } own && own != interval)
            warn(
                new(
                    "Interval",
                    Invariant(
                        $"{row.Place} has IntervalSeconds {own}, but -Interval {interval}s overrides it, which changes the calls per hour. Leave out -Interval to use the row's."
                    )
                )
            );

        (double? count, double? perHour) = volumeIsAnswer ? (null, null) : Volume(row, length);
        double unit = count is not null || (volumeIsAnswer && length is not null) ? length ?? 0 : 3600,
            rate = (count ?? perHour ?? 0) / unit;
        double? service = handleTime ?? row?.Duration(HandleTimeNames);
        if (handleTime is null && row?.Find("AHT") is not null)
            WarnIfOutranked(row, "AHT", service, () => row.Duration("AHT"));
        if (calls is null && count is not null && row?.Find("Offered") is not null)
            WarnIfOutranked(row, "Offered", count, () => row.Number("Offered"));
        bool hasCalls = rate > 0 || (volumeIsAnswer && !mayBeIdle);
        if (hasCalls && !(service > 0))
            throw service is null
                ? Missing(row, "handle time", "-HandleTime")
                : Problem.InvalidValue.Error(
                    $"The handle time is 0, though there are calls. Give the mean time that a call takes."
                );

        return new(PatienceFor(row, hasCalls))
        {
            ArrivalRate = rate,
            RateDeviation = hasCalls ? Deviation(row, unit, length) : 0,
            Calls = count,
            CallsPerHour = perHour,
            Interval = length,
            HandleTime = service,
            Thresholds = new(
                within ?? row?.Duration(WithinNames) ?? 20,
                shortAbandon ?? row?.Duration(ShortAbandonNames) ?? 5
            ),
            Definition = definition
                ?? (row?.Text(DefinitionNames) is { } name ? Named<ServiceLevelDefinition>(name) : default),
        };
    }

    private static double? Given(IDictionary bound, string[] names) => bound[names[0]] as double?;

    private static MmnGException Missing(PipedRow? row, string what, string parameter) =>
        row is null
            ? Problem.MissingValue.Error($"The {what} is missing. Give {parameter}.")
            : Problem.MissingValue.Error(
                $"the {what} is missing or blank. Give {parameter}, or a column of that name; the row has {row.Columns}."
            );

    // Results keep a report's column beside their own, and an edit of the former must not pass unnoticed.
    private void WarnIfOutranked(PipedRow row, string alias, double? used, Func<double?> read)
    {
        try
        {
            if (read() != used)
                warn(
                    new(
                        alias,
                        Invariant(
                            $"{row.Place} has {alias} {row.Text(alias)}, but another column gives {used} for the same, and that was used. Keep one of them."
                        )
                    )
                );
        }
        catch (MmnGException)
        {
            // A column that is not used need not be readable.
        }
    }

    private (double? Count, double? PerHour) Volume(PipedRow? row, double? length)
    {
        double? count = calls ?? (callsPerHour is null ? CallsOf(row) : null),
            perHour = callsPerHour ?? (calls is null ? row?.Number(RateNames) : null);
        if (count is null || (length is null && perHour is not null))
            return (null, perHour ?? throw Missing(row, "volume", "-Calls with -Interval, or -CallsPerHour"));
        if (length is null)
            throw Missing(row, "interval in which the calls come", "-Interval, such as 30m");
        if (interval is null && Math.Abs(count.Value * 3600 / length.Value - perHour ?? 0) > 1e-3 * perHour + 0.5)
            warn(
                new(
                    "Volume",
                    Invariant(
                        $"{row?.Place} has {count} Calls in {length} s, but {perHour} CallsPerHour. Calls was used; drop that column to use the other."
                    )
                )
            );
        return (count, null);
    }

    // A row's deviation is in the unit of the row's own volume, even when the command line replaces that.
    private double Deviation(PipedRow? row, double unit, double? length) =>
        deviation / unit
        ?? (
            row?.Number(DeviationNames) is > 0 and double own
                ? own
                    / (
                        CallsOf(row) is not null ? length ?? unit
                        : row.Find(RateNames) is not null ? 3600
                        : unit
                    )
                : 0
        );

    // A row without calls needs no patience, so its queue needs no estimate.
    private Patience PatienceFor(PipedRow? row, bool hasCalls)
    {
        PatienceSet set = patience ?? OwnPatience(row);
        return set.Members is [{ Queue: null } only] ? only
            : hasCalls || set.Has(row?.Queue) ? set.For(row?.Queue)
            : set.Members[0];
    }

    private PatienceSet OwnPatience(PipedRow? row)
    {
        if (row?.Input.BaseObject is TrafficResult earlier)
            return new([earlier.Traffic.Patience]);
        object value = row?.Find(PatienceNames)?.Value
            ?? throw Problem.NoPatience.Error(
                $"The patience is missing. Give -Patience an estimate from Get-PatienceFromSurvival, a mean such as 4m, or Infinite for Erlang C."
            );
        if (Values.Unwrap(value) is not string text)
            return new(PatienceValues.Many(value, row));
        if (lastPatience?.Text != text)
            lastPatience = (text, new(PatienceValues.Many(text, row)));
        return lastPatience.Value.Set;
    }
}
