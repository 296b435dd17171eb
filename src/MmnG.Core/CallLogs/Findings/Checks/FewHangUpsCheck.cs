namespace MmnG;

internal sealed class FewHangUpsCheck : Check
{
    private readonly List<QueueCount> spellings = [];
    private readonly CellMap<QueueCount> byName;

    public FewHangUpsCheck(CheckContext context)
        : base(context) => byName = new(AddSpelling, int.MaxValue);

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        // This costs a look-up for every call, and other cmdlets tell of a thin queue when they meet one.
        if (!Context.ListsFindings)
            return;

        for (int i = 0; i < calls.Count; i++)
        {
            QueueCount queue = byName[calls[i].Queue ?? ""];
            queue.Calls++;
            queue.HangUps += calls[i].Outcome == Outcome.Abandoned ? 1 : 0;
        }
    }

    public override CallLogFinding? Conclude()
    {
        const int Enough = Limits.HangUpsForOwnPatience;
        var queues = spellings.GroupBy(queue => queue.Name, StringComparer.OrdinalIgnoreCase).ToList();
        var thin = queues.Where(queue => queue.Sum(count => count.HangUps) < Enough).ToList();
        if (thin.Count == 0)
            return null;

        long calls = thin.SelectMany(queue => queue).Sum(count => count.Calls);
        long allHangUps = spellings.Sum(count => count.HangUps);
        if (allHangUps < Enough)
        {
            return Finding(
                calls,
                $"The log has {CheckContext.Count(allHangUps, "hang-up")}, and a patience takes about {Enough}. Read a "
                    + $"longer period. With so few in all, -Pool cannot make up for them."
            );
        }
        string names = Wording.List(thin.Select(queue => queue.Key).OrderBy(name => name, StringComparer.Ordinal));
        return Finding(
            calls,
            $"There are fewer than {Enough} hang-ups in {CheckContext.Count(thin.Count, "queue")}: {names}. "
                + $"That is too few for a patience of their own. Give Get-PatienceFromSurvival -GroupBy Queue -Pool, "
                + $"and they take that of all calls."
        );
    }

    private static CallLogFinding Finding(long calls, InvariantText message) =>
        new("FewHangUps", Severity.Information, calls, [], message);

    private QueueCount AddSpelling(string name)
    {
        spellings.Add(new(name));
        return spellings[^1];
    }

    private sealed class QueueCount(string name)
    {
        public string Name => name;

        public long Calls { get; set; }

        public long HangUps { get; set; }
    }
}
