namespace MmnG;

/// <summary>Calls that must meet the targets together: those of an interval, or of a queue's day.</summary>
internal abstract class Promise
{
    // Teams may gain far less from an agent than one queue would, so steps grow while a promise stays broken.
    private const int PlainSteps = 2;
    private const double StepGrowth = 1.6;

    private int timesUnsafe;

    /// <summary>By target, in the last simulation.</summary>
    public Loss[] Losses { get; private set; } = [];

    public bool IsUnsafe => Losses.Any(loss => loss.IsUnsafe);

    public double WorstLoss => Losses.Select(loss => loss.ToAimBy).DefaultIfEmpty().Max();

    /// <summary>How many times the agents that seem enough are to be added.</summary>
    protected double Boldness => Math.Pow(StepGrowth, Math.Max(0, timesUnsafe - PlainSteps));

    /// <summary>Forgets the steps so far, since other replications are about to judge.</summary>
    public void Calm() => timesUnsafe = 0;

    protected void Judge(IEnumerable<Target> targets, Traffic traffic, CallTally[] samples, double errorScale)
    {
        Losses = [.. targets.Select(target => Loss.Of(target, traffic, samples, errorScale))];
        timesUnsafe = IsUnsafe ? timesUnsafe + 1 : 0;
    }

    protected static MmnGException Unreachable(string? queue, Target target, Traffic traffic, string when) =>
        Problem.UnreachableTarget.Error(
            $"With this mix of teams, the queue '{queue}' cannot get {target.InWords(traffic)} {when}, even with "
                + $"twice the agents that all queues would need as one. Give the teams that take it a larger Share, "
                + $"let more teams take it, or ease the target."
        );
}
