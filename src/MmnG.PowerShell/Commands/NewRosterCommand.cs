namespace MmnG.Commands;

[Cmdlet(VerbsCommon.New, "MmnGRoster")]
[OutputType(typeof(RosterShift))]
public sealed class NewRosterCommand : RosterCommand
{
    [Parameter]
    public SwitchParameter AsInterval { get; set; }

    private protected override void End()
    {
        RosterDemand demand = Binder.Demand(this);
        var job = new RosterJob(demand, StaffTable.People, Rules, this);
        if (AsInterval)
            WriteCover(job, demand.IsOfTeams);
        else
            WriteObject(job.Shifts(), enumerateCollection: true);
    }

    private void WriteCover(RosterJob job, bool isOfTeams)
    {
        if (isOfTeams)
        {
            WriteWarning(
                "Teams share their calls, so their cover has no service figures. For those, pipe the forecast and this "
                    + "cover together into Invoke-MmnGSimulation, with the plan's -Team and -Patience."
            );
        }

        bool isPooled = !isOfTeams && Binder.Rows.Select(row => new QueueName(row.Queue)).Distinct().Count() > 1;
        foreach ((DemandInterval interval, double present) in job.Cover())
        {
            var covered = new PSObject();
            covered.TypeNames.Insert(0, CoveredRow.TypeName);
            if (!isOfTeams)
                covered.TypeNames.Insert(0, "MmnG.RosterInterval");
            if (interval.Traffic?.Rules.Lines is not null)
                covered.TypeNames.Insert(0, "MmnG.RosterInterval#Lines");
            WriteObject(covered.With(CoveredRow.Of(Binder.Rows, interval, present, isPooled)));
        }
    }
}
