namespace MmnG.Commands;

/// <summary>Traffic whose volume and agents are both given.</summary>
public abstract class StaffedTrafficCommand : TrafficCommand, IRuleParameters
{
    private protected StaffedTrafficCommand() { }

    [Parameter, Number, Alias("Offered")]
    public double? Calls { get; set; }

    [Parameter, Number]
    public double? CallsPerHour { get; set; }

    [Parameter, Number(Many = true), Alias("# of agents")]
    public double[]? Agents { get; set; }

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

    private protected override TrafficOptions GivenTraffic() =>
        base.GivenTraffic() with
        {
            Calls = Calls,
            CallsPerHour = CallsPerHour,
            Agents = Agents,
        };
}
