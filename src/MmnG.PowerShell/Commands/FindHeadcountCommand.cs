namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Find, "MmnGHeadcount")]
[OutputType(typeof(Headcount))]
public sealed class FindHeadcountCommand : RosterCommand
{
    private HeadcountSearch? search;

    [Parameter, Share]
    public double? ServiceLevel { get; set; }

    [Parameter, Share]
    public double? MaxAbandon { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        search = new(new(ServiceLevel, MaxAbandon), Rules, this);
    }

    private protected override void End()
    {
        foreach (Headcount week in search!.Find(Binder.Demand(this), StaffTable.People))
        {
            var shown = PSObject.AsPSObject(week);
            if (week.Team is not null)
                shown.TypeNames.Insert(0, "MmnG.Headcount#Team");
            WriteObject(shown);
        }
    }
}
