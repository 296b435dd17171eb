namespace MmnG;

/// <summary>The files of a call log, and how to read them. Whatever is left null is recognised.</summary>
public sealed record CallLog
{
    /// <summary>Names the files, which are opened only when the log is used.</summary>
    /// <param name="paths">One or more files. Wildcards are not expanded.</param>
    public CallLog(params string[] paths) => Paths = Require.Texts(Require.Given(paths), nameof(paths))!;

    /// <summary>The files.</summary>
    public IReadOnlyList<string> Paths { get; }

    /// <summary>The phone system that wrote the log, as -Format names it, such as AsteriskCdr.</summary>
    public string? Format { get; init; }

    /// <summary>The column of the time that each caller waited in the queue.</summary>
    public string? WaitColumn { get; init; }

    /// <summary>The column that says whether a call was answered or the caller hung up.</summary>
    public string? OutcomeColumn { get; init; }

    /// <summary>The column of the moment when a call reached the queue, or its date and time columns.</summary>
    public IReadOnlyList<string>? ArrivalColumn
    {
        get;
        init => field = Require.Texts(value);
    }

    /// <summary>The column of the moment when a call was answered, or its date and time columns.</summary>
    public IReadOnlyList<string>? AnswerColumn
    {
        get;
        init => field = Require.Texts(value);
    }

    /// <summary>The column of the moment when a call ended, or its date and time columns.</summary>
    public IReadOnlyList<string>? EndColumn
    {
        get;
        init => field = Require.Texts(value);
    }

    /// <summary>The columns that add up to the handle time, such as talk, hold and wrap-up.</summary>
    public IReadOnlyList<string>? HandleTimeColumn
    {
        get;
        init => field = Require.Texts(value);
    }

    /// <summary>The column of the queue's name.</summary>
    public string? QueueColumn { get; init; }

    /// <summary>The column of the agent who answered.</summary>
    public string? AgentColumn { get; init; }

    /// <summary>The column of the id that the rows of one call share.</summary>
    public string? CallIdColumn { get; init; }

    /// <summary>The outcomes that mean that the caller hung up.</summary>
    public IReadOnlyList<string>? AbandonedValue
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>The outcomes that mean that an agent answered.</summary>
    public IReadOnlyList<string>? ServedValue
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>The outcomes that mean that the system sent the call elsewhere, such as to voicemail.</summary>
    public IReadOnlyList<string>? DivertedValue
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>The outcomes of rows that are no calls to the queue.</summary>
    public IReadOnlyList<string>? IgnoredValue
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>Work after each call that the log lacks. It is added to every handle time.</summary>
    public TimeSpan WrapUp
    {
        get;
        init => field = Require.Duration(value);
    }

    /// <summary>What 1 means in a column of durations: a millisecond, a second, a minute or a day.</summary>
    public TimeSpan? DurationUnit
    {
        get;
        init => field = UnitOf(value) is null ? null : value;
    }

    /// <summary>The files' encoding.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The culture in which the files' numbers and dates are written.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>The .NET formats of the stamps, such as dd.MM.yyyy HH:mm:ss.</summary>
    public IReadOnlyList<string>? DateFormat
    {
        get;
        init => field = Require.Texts(value);
    }

    /// <summary>The call centre's zone. Stamps that carry an offset are moved to its clock.</summary>
    public TimeZoneInfo? TimeZone { get; init; }

    /// <summary>The sheet to read, if the log is a workbook.</summary>
    public string? Worksheet { get; init; }

    /// <summary>Passes over unreadable rows with a warning, where the first would end the read.</summary>
    public bool SkipInvalid { get; init; }

    /// <summary>Takes each row as a call of its own, so that none is dropped as a repeat or joined.</summary>
    public bool EveryRow { get; init; }

    /// <summary>The first day to use.</summary>
    public DateTime? From { get; init; }

    /// <summary>The last day to use.</summary>
    public DateTime? To { get; init; }

    /// <summary>Days to leave out, such as those of an outage.</summary>
    public IReadOnlyList<DateTime>? ExcludeDate
    {
        get;
        init => field = Require.Items(value);
    }

    /// <summary>Each file once, however it was spelled.</summary>
    internal List<string> FullPaths() => [.. Paths.Select(FullPath).Distinct()];

    internal LogOptions ToOptions()
    {
        bool limitsDays = From is not null || To is not null || ExcludeDate is { Count: > 0 };
        return new()
        {
            Format = string.Equals(Format, "Auto", StringComparison.OrdinalIgnoreCase) ? null : Format,
            WaitColumn = WaitColumn,
            OutcomeColumn = OutcomeColumn,
            ArrivalColumn = ArrivalColumn?.ToArray(),
            AnswerColumn = AnswerColumn?.ToArray(),
            EndColumn = EndColumn?.ToArray(),
            HandleTimeColumn = HandleTimeColumn?.ToArray(),
            QueueColumn = QueueColumn,
            AgentColumn = AgentColumn,
            CallIdColumn = CallIdColumn,
            AbandonedValue = AbandonedValue?.ToArray(),
            ServedValue = ServedValue?.ToArray(),
            DivertedValue = DivertedValue?.ToArray(),
            IgnoredValue = IgnoredValue?.ToArray(),
            WrapUp = Require.Seconds(WrapUp),
            DurationUnit = UnitOf(DurationUnit),
            Encoding = Encoding,
            Culture = Culture,
            DateFormat = DateFormat?.ToArray(),
            TimeZone = TimeZone,
            Worksheet = Worksheet,
            SkipInvalid = SkipInvalid,
            EveryRow = EveryRow,
            Selection = new(limitsDays ? new DaySelection(From, To, ExcludeDate ?? []) : null),
        };
    }

    private static DurationUnit? UnitOf(TimeSpan? unit) =>
        unit?.Ticks switch
        {
            null => null,
            TimeSpan.TicksPerMillisecond => MmnG.DurationUnit.Milliseconds,
            TimeSpan.TicksPerSecond => MmnG.DurationUnit.Seconds,
            TimeSpan.TicksPerMinute => MmnG.DurationUnit.Minutes,
            TimeSpan.TicksPerDay => MmnG.DurationUnit.Days,
            _ => throw Problem.InvalidValue.Error(
                $"DurationUnit is {unit}. Give one millisecond, one second, one minute or one day."
            ),
        };

    internal static string FullPath(string path)
    {
        try
        {
            return Path.GetFullPath(path);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException or IOException)
        {
            throw Problem.FileNotFound.Error($"{Wording.Quote(path)} is not a path: {error.Message}", error);
        }
    }
}
