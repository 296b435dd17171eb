namespace MmnG;

/// <summary>Finds a queue, such as "All", that is the sum of the others and would count every call twice.</summary>
internal static class TotalQueues
{
    private const double Tolerance = 1e-6;

    // Without a telling name, fewer sums may agree by chance.
    private const int FewestAgreements = 3;

    private static readonly string[] WordsForAll =
    [
        .. "all alle alles tous toutes todos todas tutti tutte overall combined".Split(' '),
    ];

    public static void Remove(string source, List<TableInterval> rows, TableContext context)
    {
        string[] queues = [.. rows.Select(NameOf).Distinct()];
        if (queues.Length < 2)
            return;

        ILookup<long?, TableInterval> byTime = rows.ToLookup(row => row.Time?.Instant);
        foreach (string queue in queues)
        {
            bool namesAll = NameWords.Of(queue) is [var first, ..] && WordsForAll.Contains(first);
            bool namesTotal = namesAll || queue.Length == 0 || TotalLabels.IsPossible(queue);
            int agreements = Agreements(queue, byTime);
            string subject = $"In {source}, the queue {(queue.Length == 0 ? "without a name" : Wording.Quote(queue))}";
            if (namesTotal && agreements > 0)
            {
                rows.RemoveAll(row => NameOf(row) == queue);
                context.WarnOnce("TotalQueue", $"{subject} is the sum of the other queues, and was left out.");
                return;
            }
            if (namesAll || (agreements >= FewestAgreements && queues.Length > 2))
            {
                context.WarnOnce(
                    "PossibleTotalQueue",
                    $"{subject} may be a total of other queues, but was kept. If it is, their calls count twice: "
                        + "leave it out with Where-Object."
                );
            }
        }
    }

    private static string NameOf(TableInterval row) => row.Queue ?? "";

    // The intervals with calls in which the queue equals the others together; 0 if it differs in any.
    private static int Agreements(string queue, ILookup<long?, TableInterval> byTime)
    {
        int agreements = 0;
        foreach (var interval in byTime.Where(interval => interval.Any(row => NameOf(row) == queue)))
        {
            double own = interval.Where(row => NameOf(row) == queue).Sum(row => row.Calls ?? 0);
            double others = interval.Sum(row => row.Calls ?? 0) - own;
            if (Math.Abs(own - others) > Tolerance)
                return 0;
            agreements += own > 0 ? 1 : 0;
        }
        return agreements;
    }
}
