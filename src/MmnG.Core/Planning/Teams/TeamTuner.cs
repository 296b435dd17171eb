namespace MmnG;

/// <summary>
/// Tunes the agents of every interval at once. Each round simulates them on the same random numbers, and moves to
/// those that are likely just to keep the promises. Early rounds are cheap and may take agents away. The last ones
/// have all the replications and only add, so they end.
/// </summary>
internal sealed class TeamTuner
{
    private const int FewestReplications = 24;

    // Rough rounds go on while they still add more than this share of the agents.
    private const int FewestRoughRounds = 2;
    private const int MostRoughRounds = 12;
    private const double SettledGrowth = 0.02;

    // In simulations of all the replications, the work that tuning usually takes.
    private const double UsualWork = 4;

    private readonly StaffedStretch[] stretches;
    private readonly SlotPromise[] slots;
    private readonly DayPromise[] days;
    private readonly TeamSimulator simulator;
    private readonly int replications;
    private readonly IRunObserver observer;
    private double work;

    public TeamTuner(StaffedStretch[] stretches, StaffingGoal goal, SimulationOptions options, IRunObserver observer)
    {
        this.stretches = stretches;
        this.observer = observer;
        replications = options.Replications ?? 1;
        simulator = new(options, new SilentObserver(observer.Cancellation));
        slots = [.. stretches.SelectMany(stretch => stretch.Slots)];
        days =
        [
            .. stretches
                .SelectMany(stretch => stretch.Cells)
                .Where(cell => cell.Row.ExpectedCalls > 0)
                .GroupBy(cell => (new QueueName(cell.Row.Queue), cell.Stretch.Stretch.Slots[cell.Slot].Day))
                .Where(day => day.Sum(cell => cell.Row.ExpectedCalls) >= DayPromise.FewestCalls - 1e-9)
                .Select(day => new DayPromise(day.Key.Day, [.. day], goal.Targets)),
        ];
    }

    private IEnumerable<Promise> Promises => slots.Concat<Promise>(days);

    private double AllAgents => slots.Sum(slot => (double)slot.Agents);

    /// <summary>True if every promise is kept with its margin. Otherwise some are kept only just.</summary>
    public bool Tune()
    {
        TuneRoughly();
        Calm();
        Round(Part(3), mayCut: true);
        Calm();
        do Round(replications, mayCut: false);
        while (slots.Any(slot => slot.HasChanged));

        Array.ForEach(days, day => day.RequireReachable());
        Array.ForEach(slots, slot => slot.RequireReachable());
        return !Promises.Any(promise => promise.IsUnsafe);
    }

    private int Part(int parts) => Math.Min(replications, Math.Max(FewestReplications, replications / parts));

    private void Calm()
    {
        foreach (Promise promise in Promises)
            promise.Calm();
    }

    private void TuneRoughly()
    {
        for (int round = 1; round <= MostRoughRounds; round++)
        {
            double before = AllAgents;
            Round(Part(8), mayCut: true);
            if (round >= FewestRoughRounds && AllAgents <= before * (1 + SettledGrowth))
                return;
        }
    }

    private void Round(int count, bool mayCut)
    {
        double share = (double)count / replications;
        double errorScale = Math.Sqrt(share);
        foreach (StaffedStretch stretch in stretches)
        {
            observer.Progress("Tuning the plan", 1 - Math.Exp(-2 * work / UsualWork));
            stretch.Try(simulator, count, errorScale);
            work += share / stretches.Length;
        }

        foreach (DayPromise day in days)
            day.Judge(errorScale);
        foreach (SlotPromise slot in slots)
            slot.Step(mayCut);

        // The worst go first, since their agents often mend the others too.
        IEnumerable<DayPromise> mended = days.Where(day => mayCut || day.IsUnsafe);
        foreach (DayPromise day in mended.OrderByDescending(day => day.WorstLoss))
            day.Step();
    }
}
