namespace MmnG.Commands;

/// <summary>Traffic with targets. Targets never bind from the pipeline, where a column of that name is a measure.</summary>
public abstract class TargetCommand : TrafficCommand
{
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

    private protected List<Target> Targets()
    {
        List<Target> targets = [];
        void Add(double? limit, Func<double, Target> create)
        {
            if (limit is { } given)
                targets.Add(create(given));
        }
        Add(ServiceLevel, Target.ServiceLevel);
        Add(MaxAbandon, Target.MaxAbandon);
        Add(MaxAverageWait, Target.MaxAverageWait);
        Add(MaxAverageSpeedOfAnswer, Target.MaxAverageSpeedOfAnswer);
        Add(MaxDelayProbability, Target.MaxDelayProbability);
        Add(MaxOccupancy, Target.MaxOccupancy);
        return targets;
    }
}
