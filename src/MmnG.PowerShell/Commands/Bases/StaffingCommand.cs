namespace MmnG.Commands;

/// <summary>Traffic whose agents are the question.</summary>
public abstract class StaffingCommand : TargetCommand
{
    private protected StaffingCommand() { }

    [Parameter, Number, Alias("Offered")]
    public double? Calls { get; set; }

    [Parameter, Number]
    public double? CallsPerHour { get; set; }

    [Parameter, Share]
    public double Shrinkage { get; set; }

    private protected override double? GivenShrinkage => Shrinkage;

    private protected override TrafficOptions GivenTraffic() =>
        base.GivenTraffic() with
        {
            Calls = Calls,
            CallsPerHour = CallsPerHour,
        };
}
