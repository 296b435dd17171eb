namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Find, "MmnGCapacity")]
[OutputType(typeof(Capacity))]
public sealed class FindCapacityCommand : TargetCommand, IRuleParameters
{
    private StaffingGoal? goal;

    [Parameter, Number(Many = true), Alias("# of agents")]
    public double[]? Agents { get; set; }

    [Parameter, ValidateSet("Exact", "Qed", "QedBalking", "QualityDriven", "EfficiencyDriven")]
    public string[]? Method { get; set; }

    [Parameter, WholeNumber]
    public int? Lines { get; set; }

    [Parameter, Share]
    public double? RedialProbability { get; set; }

    [Parameter, Share]
    public double? BlockedRedialProbability { get; set; }

    [Parameter, WholeNumber]
    public int? Concurrency { get; set; }

    [Parameter, Share]
    public double? ConcurrencySlowdown { get; set; }

    private protected override bool NeedsAgents => true;

    private protected override bool NeedsVolume => false;

    private protected override string[]? GivenMethods => Method;

    private protected override TrafficOptions GivenTraffic() => base.GivenTraffic() with { Agents = Agents };

    private protected override void Begin()
    {
        base.Begin();
        goal = new(Targets(), MinimumAgents, fractional: true);
    }

    private protected override void Evaluate(PipedRow? row)
    {
        double? actual = row?.Calls;
        foreach (double agents in Binder.Agents(row, needed: true))
        {
            Traffic traffic = Binder.Traffic(row, volumeIsAnswer: true, mayBeIdle: agents == 0);
            WriteByMethod(row, traffic, given => Find(given, agents, actual));
        }
    }

    private Capacity Find(Traffic traffic, double agents, double? actualCalls)
    {
        Capacity capacity = Capacity.Find(traffic, agents, goal!, Cancellation);
        capacity.ActualCalls = actualCalls;
        return capacity;
    }
}
