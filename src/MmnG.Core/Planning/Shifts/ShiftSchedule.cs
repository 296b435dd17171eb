namespace MmnG;

/// <summary>The cheapest shifts that cover the need of each queue or team.</summary>
internal sealed class ShiftSchedule
{
    private const double WasteSteps = 1e6;

    private readonly List<(long Instant, Shift Shift)> shifts = [];
    private readonly HashSet<ShiftKind> fitting = [];
    private readonly ShiftRules rules;
    private readonly IRunObserver observer;

    public ShiftSchedule(IReadOnlyList<Need> needs, ShiftRules rules, IRunObserver observer)
    {
        this.rules = rules;
        this.observer = observer;
        Cover = new long[needs.Count];
        Timeline.RequireOneKind(needs);
        ShiftChecks.RequireStartsOnBorders(needs, rules, observer);

        // A team may have the name of a queue.
        var timelines = needs.GroupBy(need => need.IsOfTeam).SelectMany(alike => Timeline.ByQueue(alike));
        foreach (Timeline<Need> queue in timelines)
        {
            List<Run<Need>> runs = queue.Runs();
            ShiftChecks.RequireWholeIntervals(queue, rules);
            runs.ForEach(Schedule);
        }
        WarnOfUselessLengths();
    }

    /// <summary>The shifts in use, by their start.</summary>
    public IEnumerable<Shift> Shifts => shifts.OrderBy(entry => entry.Instant).Select(entry => entry.Shift);

    /// <summary>The people on shift in each interval, by <see cref="Need.Index"/>.</summary>
    public long[] Cover { get; }

    // A spare person is of most use where the calls are. Without calls, the need stands in for them.
    private static long[] WasteOf(Need[] needs)
    {
        bool hasCalls = needs.Any(need => need.Calls > 0);
        double[] uses = [.. needs.Select(need => hasCalls ? need.Calls ?? 0 : need.People)];
        double most = Math.Max(uses.Max(), double.Epsilon);
        return [.. uses.Select(use => (long)(WasteSteps * (1 - use / most)))];
    }

    private void Schedule(Run<Need> run)
    {
        List<ShiftOption> options = ShiftOption.AllIn(run, rules);
        ShiftChecks.RequireReach(run, options, rules);
        fitting.UnionWith(options.Select(option => option.Kind));

        long[] needed = [.. run.Rows.Select(need => (long)need.People)];
        long[] waste = WasteOf(run.Rows);
        long[] people = run.IsRing
            ? new RingCover(needed, waste, options, observer.Cancellation).Solve()
            : TimeLineFlow.Solve(needed, waste, options, observer.Cancellation)!;

        long[] cover = ShiftOption.Cover(needed.Length, options, people);
        for (int at = 0; at < cover.Length; at++)
            Cover[run.Rows[at].Index] = cover[at];
        for (int i = 0; i < people.Length; i++)
        {
            if (people[i] > 0)
                Add(run, options[i], people[i]);
        }
    }

    private void Add(Run<Need> run, ShiftOption option, long people)
    {
        Need first = run.Rows[option.First];
        var shift = new Shift(first, run.ClockAfter(option.End), option.Kind, people);
        shifts.Add((first.Slot.Instant, shift));
    }

    private void WarnOfUselessLengths()
    {
        foreach (ShiftKind kind in rules.Kinds.Except(fitting))
        {
            observer.Warn(
                $"-ShiftLength {kind} was not used: from every allowed start it is longer than the rest of the "
                    + "opening. Leave it out, or give a shorter one."
            );
        }
    }
}
