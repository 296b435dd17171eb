namespace MmnG;

/// <summary>One queue's day, whose calls together must meet the targets.</summary>
/// <param name="day">Its date.</param>
/// <param name="cells">Its intervals with calls.</param>
/// <param name="targets">The goal's.</param>
internal sealed class DayPromise(DateTime day, DayPromise.Cell[] cells, IReadOnlyList<Target> targets) : Promise
{
    /// <summary>A queue that expects fewer calls in a day is reported, but not judged.</summary>
    public const double FewestCalls = 5;

    private readonly ScheduledInterval first = cells[0].Row;

    public void Judge(double errorScale)
    {
        // A day with a break in it lies in several stretches.
        CallTally[][] parts =
        [
            .. cells.GroupBy(cell => cell.Stretch).Select(part => part.Key.Trial.OfDay(day, part.First().Queue)),
        ];
        var samples = new CallTally[parts.Min(part => part.Length)];
        foreach (CallTally[] part in parts)
        {
            for (int i = 0; i < part.Length; i++)
                samples[i % samples.Length].Add(part[i]);
        }
        Judge(targets, first.Traffic, samples, errorScale);
    }

    /// <summary>Adds agents where they save the queue most, until its day is likely to meet the targets.</summary>
    public void Step()
    {
        for (int target = 0; target < Losses.Length; target++)
        {
            if (Losses[target].Value > 0)
                Step(target);
        }
    }

    /// <summary>Refuses a target that is missed though no more agents can help.</summary>
    public void RequireReachable()
    {
        int missed = Array.FindIndex(Losses, loss => loss.IsMiss);
        if (missed < 0 || cells.Any(cell => cell.CanGrow && cell.Promise.LossOf(cell.Queue, missed) > 0))
            return;

        throw Unreachable(first.Queue, targets[missed], first.Traffic, $"over the day that begins at {first.Time}");
    }

    private void Step(int target)
    {
        double[] simulated = [.. cells.Select(cell => cell.Promise.LossOf(cell.Queue, target))];
        double LossWith(int i, int agents) => simulated[i] * cells[i].Promise.ShareLeft(cells[i].Queue, target, agents);
        double LossNow(int i) => LossWith(i, cells[i].Promise.Agents);
        double SavingPerAgent(int i)
        {
            SlotPromise slot = cells[i].Promise;
            int next = slot.NextTotalFor(cells[i].Queue);
            return next > slot.Agents ? (LossNow(i) - LossWith(i, next)) / (next - slot.Agents) : 0;
        }

        int[] all = [.. Enumerable.Range(0, cells.Length)];
        double excess = all.Sum(LossNow) - simulated.Sum() / Math.Pow(Losses[target].ToAimBy, Boldness);
        if (excess <= 0)
            return;

        double[] savings = [.. all.Select(SavingPerAgent)];
        while (excess > 0 && savings.Max() > 0)
        {
            int best = Array.IndexOf(savings, savings.Max());
            double before = LossNow(best);
            cells[best].Promise.Agents = cells[best].Promise.NextTotalFor(cells[best].Queue);
            excess -= before - LossNow(best);
            savings[best] = SavingPerAgent(best);
        }
    }

    /// <summary>One queue in one interval of a stretch.</summary>
    internal sealed record Cell(StaffedStretch Stretch, int Slot, int Queue, ScheduledInterval Row)
    {
        public SlotPromise Promise => Stretch.Slots[Slot];

        public bool CanGrow => Promise.Agents < Promise.Most;
    }
}
