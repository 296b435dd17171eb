namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGPerformance")]
[OutputType(typeof(Performance))]
public sealed class GetPerformanceCommand : StaffedTrafficCommand
{
    [Parameter, ValidateSet("Exact", "Qed", "QedBalking", "QualityDriven", "EfficiencyDriven")]
    public string[]? Method { get; set; }

    private protected override string[]? GivenMethods => Method;

    private protected override void Evaluate(PipedRow? row)
    {
        Traffic traffic = Binder.Traffic(row);
        bool isCover = row is not null && RowKinds.HasCover(row);
        foreach (double agents in Binder.Agents(row, needed: traffic.ArrivalRate > 0))
            WriteByMethod(row, traffic, given => isCover ? RosterService.Of(given, agents) : new(given, agents));
    }
}
