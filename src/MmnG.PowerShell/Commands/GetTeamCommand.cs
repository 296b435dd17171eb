namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGTeam")]
[OutputType(typeof(ObservedSkill), typeof(TeamInterval))]
public sealed class GetTeamCommand : LogCommand
{
    private TeamJob? job;

    [Parameter]
    public int MaxTeams { get; set; } = TeamOptions.DefaultMaxTeams;

    [Parameter]
    public SwitchParameter AsInterval { get; set; }

    [Parameter, Duration(IsInterval = true), Alias("IntervalSeconds")]
    public double Interval { get; set; } = 1800;

    [Parameter, Duration]
    public double IdleGap { get; set; } = 600;

    private protected override ICallSink CreateSink()
    {
        job = new(new(MaxTeams, CountsWholeLog: From is not null), new(Interval, IdleGap: IdleGap), this);
        return job.Sink;
    }

    private protected override void Complete(LogReader reader)
    {
        IEnumerable<object> rows = AsInterval ? job!.OnDuty(reader, TimeZone) : job!.Teams(reader).Rows();
        foreach (object row in rows)
            WriteObject(row);
    }
}
