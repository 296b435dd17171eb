namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGWaitDistribution")]
[OutputType(typeof(WaitDistributionPoint))]
public sealed class GetWaitDistributionCommand : StaffedTrafficCommand
{
    [Parameter, ValidateSet("Exact", "Qed", "QedBalking", "QualityDriven", "EfficiencyDriven")]
    public string[]? Method { get; set; }

    [Parameter, Duration(Many = true)]
    public double[]? At { get; set; }

    [Parameter, Share(Many = true)]
    public double[]? Quantile { get; set; }

    private protected override string[]? GivenMethods => Method;

    private protected override void Begin()
    {
        base.Begin();
        At = TypedDurations.Restore(MyInvocation, nameof(At), At);
        if (At is null && Quantile is null)
        {
            throw Problem.MissingValue.Error(
                $"The waits to report on are missing. Give -At with times such as 20s, 1m, or -Quantile "
                    + $"with shares such as 90%."
            );
        }
    }

    private protected override void Evaluate(PipedRow? row)
    {
        Traffic traffic = Binder.Traffic(row);
        foreach (double agents in Binder.Agents(row, needed: traffic.ArrivalRate > 0))
        {
            foreach (double seconds in At ?? [])
                WriteByMethod(row, traffic, given => WaitDistributionPoint.At(given, agents, seconds));
            foreach (double quantile in Quantile ?? [])
                WriteByMethod(row, traffic, given => WaitDistributionPoint.OfQuantile(given, agents, quantile));
        }
    }
}
