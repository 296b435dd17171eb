namespace MmnG;

/// <summary>The fewest lines that an interval needs, and its measures with them.</summary>
public sealed class LineCount : Performance
{
    internal LineCount(Traffic traffic, double agents, QueueMeasures? measures)
        : base(traffic, agents, measures) { }
}

/// <summary>Finds the fewest lines at which few enough attempts get a busy tone.</summary>
internal sealed class LineCountSearch
{
    private readonly MaxBlockedTarget target;
    private readonly CancellationToken cancellation;

    public LineCountSearch(double? maxBlocked, CancellationToken cancellation = default)
    {
        double most = maxBlocked
            ?? throw Problem.NoTarget.Error(
                $"There is nothing to aim for. Give -{MaxBlockedTarget.Parameter}, the share of calls that may get a "
                    + $"busy tone, such as 1%."
            );
        target = new(most);
        this.cancellation = cancellation;
    }

    /// <param name="traffic">The traffic. Its own lines play no part.</param>
    /// <param name="agents">Null if every line has an agent, so that nobody waits.</param>
    public LineCount Find(Traffic traffic, double? agents)
    {
        if (traffic.ArrivalRate == 0)
            return new(WithLines(traffic, 1), agents ?? 0, measures: null);

        traffic.RequireLoadWithinLimits();
        if (agents is null)
            traffic = WithoutQueue(traffic);

        double deviation = Math.Sqrt(traffic.Load) + 1 + traffic.RateDeviation * (traffic.HandleTime ?? 0);
        var search = new MonotoneSearch(lines => Attempt(traffic, agents, lines), 1, Limits.Agents)
        {
            Scale = deviation,
        };
        if (search.Run(traffic.Load + deviation).Pass is not { } pass)
            throw Unreachable(traffic, agents, search.Fail!.Measures);
        return new(WithLines(traffic, pass.Position), agents ?? pass.Position, pass.Measures);
    }

    private static Traffic WithLines(Traffic traffic, double lines) =>
        traffic with
        {
            Rules = traffic.Rules with { Lines = (int)lines },
        };

    private static Traffic WithoutQueue(Traffic traffic)
    {
        if (traffic.Rules.Concurrency > 1)
        {
            throw Problem.MissingValue.Error(
                $"With -Concurrency, the lines depend on how many agents share the chats. "
                    + $"Give -Agents and -Patience, or leave -Concurrency out."
            );
        }
        return traffic with { AgentFactor = 1 };
    }

    private Trial Attempt(Traffic traffic, double? agents, double lines)
    {
        cancellation.ThrowIfCancellationRequested();
        Traffic limited = WithLines(traffic, lines);
        QueueSystem queue = limited.With(agents ?? lines);
        if (agents != 0 && !queue.IsStable)
            return Trial.Flooded(lines, targets: 1);
        queue.RequireSteadyState();
        QueueMeasures measures = limited.Solver().Measures(queue, traffic.Thresholds);
        return new(lines, [target.Slack(measures, limited)], measures);
    }

    private MmnGException Unreachable(Traffic traffic, double? agents, QueueMeasures withMostLines)
    {
        if (agents is null || traffic.Load > Limits.Agents)
        {
            return Problem.UnreachableTarget.Error(
                $"-{target.Name} cannot be met at an offered load of {traffic.Load:G6} within the limit of "
                    + $"{Limits.Agents:N0} lines. Check the units of the volume and the handle time."
            );
        }

        return Problem.UnreachableTarget.Error(
            $"More lines cannot bring the busy tones down to -{target.Name} {target.Limit:0.###%}. {agents:G6} agents "
                + $"cannot keep up with an offered load of {traffic.Load:G6}, so waiting callers fill the lines: even "
                + $"with {Limits.Agents:N0}, {withMostLines.Blocked:0.#%} of calls are blocked. Add agents, or ease "
                + $"the target."
        );
    }

    private sealed class MaxBlockedTarget(double most) : ShareTarget(Parameter, most, sought: "lines")
    {
        public const string Parameter = "MaxBlocked";

        public override double FluidShare(Traffic traffic) => 1 - Limit;

        public override string InWords(Traffic traffic) => $"at most {LimitInWords} of calls getting a busy tone";

        protected override double Measure(QueueMeasures measures, Traffic traffic) => measures.Blocked;
    }
}
