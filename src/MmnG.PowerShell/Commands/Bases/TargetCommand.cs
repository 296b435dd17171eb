namespace MmnG.Commands;

/// <summary>
/// Traffic with targets. Targets never bind from the pipeline, where a column of that name is a measure.
/// </summary>
public abstract class TargetCommand : TrafficCommand
{
    private UnappliedColumns? unapplied;

    private protected TargetCommand() { }

    [Parameter, Share]
    public double? ServiceLevel { get; set; }

    [Parameter, Share]
    public double? MaxAbandon { get; set; }

    [Parameter, Duration]
    public double? MaxAverageWait { get; set; }

    [Parameter, Duration, Alias("MaxASA")]
    public double? MaxAverageSpeedOfAnswer { get; set; }

    [Parameter, Share]
    public double? MaxDelayProbability { get; set; }

    [Parameter, Share]
    public double? MaxOccupancy { get; set; }

    [Parameter, Number]
    public double MinimumAgents { get; set; }

    /// <summary>Null for a cmdlet without -Shrinkage.</summary>
    private protected virtual double? GivenShrinkage => null;

    private protected override void Inspect(PipedRow row)
    {
        unapplied ??= new(GivenValueOf, hasShrinkage: GivenShrinkage is not null, Warn);
        unapplied.See(row);
    }

    private protected List<Target> Targets() => TargetKind.CreateAll(LimitOf);

    private double? GivenValueOf(string parameter) =>
        parameter == nameof(StaffingCommand.Shrinkage) ? GivenShrinkage : LimitOf(parameter);

    private double? LimitOf(string parameter) =>
        parameter switch
        {
            nameof(ServiceLevel) => ServiceLevel,
            nameof(MaxAbandon) => MaxAbandon,
            nameof(MaxAverageWait) => MaxAverageWait,
            nameof(MaxAverageSpeedOfAnswer) => MaxAverageSpeedOfAnswer,
            nameof(MaxDelayProbability) => MaxDelayProbability,
            nameof(MaxOccupancy) => MaxOccupancy,
            _ => throw new ArgumentOutOfRangeException(nameof(parameter), parameter, "The target has no parameter."),
        };
}
