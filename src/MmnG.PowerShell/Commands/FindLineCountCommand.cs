namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Find, "MmnGLineCount")]
[OutputType(typeof(LineCount))]
public sealed class FindLineCountCommand : TrafficCommand
{
    // Where every line has an agent, nobody waits and the patience plays no part.
    private static readonly Patience NeverTested = ParametricPatience.Infinite();

    private LineCountSearch? search;

    [Parameter, Share]
    public double? MaxBlocked { get; set; }

    [Parameter, Number, Alias("Offered")]
    public double? Calls { get; set; }

    [Parameter, Number]
    public double? CallsPerHour { get; set; }

    [Parameter, Number(Many = true), Alias("# of agents")]
    public double[]? Agents { get; set; }

    [Parameter, Share]
    public double? RedialProbability { get; set; }

    [Parameter, Share]
    public double? BlockedRedialProbability { get; set; }

    [Parameter, WholeNumber]
    public int? Concurrency { get; set; }

    [Parameter, Share]
    public double? ConcurrencySlowdown { get; set; }

    private protected override TrafficOptions GivenTraffic() =>
        base.GivenTraffic() with
        {
            SeeksLines = true,
            Calls = Calls,
            CallsPerHour = CallsPerHour,
            Agents = Agents,
            RedialProbability = RedialProbability,
            BlockedRedialProbability = BlockedRedialProbability,
            Concurrency = Concurrency,
            ConcurrencySlowdown = ConcurrencySlowdown,
        };

    private protected override void Begin()
    {
        base.Begin();
        search = new(MaxBlocked, Cancellation);
    }

    private protected override void Evaluate(PipedRow? row)
    {
        bool hasAgents = Agents is not null || TrafficBinder.AgentsOf(row) is not null;
        Traffic traffic = Binder.Traffic(row, defaultPatience: hasAgents ? null : NeverTested);
        foreach (double agents in Binder.Agents(row, needed: false))
            WriteResult(row, () => search!.Find(traffic, hasAgents ? agents : null));
    }
}
