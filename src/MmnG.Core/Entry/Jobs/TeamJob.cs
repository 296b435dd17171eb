namespace MmnG;

/// <param name="MaxTeams">The most teams that there may be.</param>
/// <param name="CountsWholeLog">Otherwise the last four weeks count.</param>
internal sealed record TeamOptions(int MaxTeams = TeamOptions.DefaultMaxTeams, bool CountsWholeLog = false)
{
    public const int DefaultMaxTeams = 6;
}

/// <summary>From the calls of a log to its teams, for a cmdlet or a program.</summary>
internal sealed class TeamJob
{
    private readonly TeamOptions options;
    private readonly IRunObserver observer;
    private readonly IntervalTallies intervals;
    private readonly AgentTallies tallies;

    public TeamJob(TeamOptions options, IntervalOptions intervalOptions, IRunObserver observer)
    {
        if (options.MaxTeams is < 1 or > Limits.Teams)
        {
            throw Problem.InvalidValue.Error(
                $"-MaxTeams is {options.MaxTeams}. Give a number from 1 to {Limits.Teams}."
            );
        }

        this.options = options;
        this.observer = observer;
        intervals = new(intervalOptions with { ByQueue = false });
        tallies = new(intervals);
    }

    public ICallSink Sink => tallies;

    public LogTeams Teams(LogReader reader)
    {
        reader.RequireCalls();
        return new(tallies, options.MaxTeams, options.CountsWholeLog, observer);
    }

    /// <summary>Each team's agents in every interval of the log's days.</summary>
    public IEnumerable<TeamInterval> OnDuty(LogReader reader, TimeZoneInfo? zone)
    {
        LogTeams teams = Teams(reader);
        var log = new CountedLog(intervals, reader.Zone, reader.Selection);
        TimeSlot[] slots =
        [
            .. log
                .Days.SelectMany(log.SlotsOf)
                .Select(slot => new TimeSlot(
                    new(slot.Start, slot.Offset, TimeKind.Dated) { Zone = zone?.Id },
                    slot.Length
                )),
        ];
        if ((long)slots.Length * teams.Table.Teams.Count > Limits.Intervals)
            throw IntervalTallies.TooMany();
        return teams.OnDuty(slots);
    }
}
