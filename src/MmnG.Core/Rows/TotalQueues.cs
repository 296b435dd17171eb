namespace MmnG;

/// <summary>Finds a queue, such as "All", that is the sum of the others and would count every call twice.</summary>
internal sealed class TotalQueues
{
    private const double Tolerance = 1e-6;

    // Without a telling name, fewer sums may agree by chance.
    private const int FewestAgreements = 3;

    private static readonly object NoTime = new();
    private static readonly string[] WordsForAll =
    [
        .. "all alle alles tous toutes todos todas tutti tutte overall combined".Split(' '),
    ];

    private readonly List<(QueueName Queue, object Time, double Calls)> rows = [];
    private readonly HashSet<QueueName> queues = [];

    /// <summary>Whether any queue so far would be left out if it proved to be the sum.</summary>
    public bool HasSuspect { get; private set; }

    /// <summary>Whether some rows without a queue continue the block of the queue above them.</summary>
    public bool HasBlocks()
    {
        (string? Queue, object? Time)[] written =
        [
            .. rows.Select(row => (row.Queue.Text is "" ? null : row.Queue.Text, (object?)row.Time)),
        ];
        return !QueueBlocks.Fill(written).SequenceEqual(written.Select(row => row.Queue));
    }

    /// <param name="queue">A row's queue.</param>
    /// <param name="time">Any value that is equal for the rows of one interval.</param>
    /// <param name="calls">Its calls.</param>
    public void Add(QueueName queue, object? time, double? calls)
    {
        rows.Add((queue, time ?? NoTime, calls ?? 0));
        if (queues.Add(queue))
            HasSuspect |= NamesTotal(queue);
    }

    /// <summary>The queue to leave out, if there is one.</summary>
    public QueueName? Find(string source, Action<RunWarning> warn)
    {
        if (queues.Count < 2)
            return null;

        var sums = rows.GroupBy(row => row.Time).ToDictionary(time => time.Key, time => time.Sum(row => row.Calls));
        foreach (var queue in rows.GroupBy(row => row.Queue, row => (row.Time, row.Calls)))
        {
            int agreements = Agreements(queue, sums);
            string name = queue.Key.Text.Length == 0 ? "without a name" : Wording.Quote(queue.Key.Text);
            string subject = $"In {source}, the queue {name}";
            if (NamesTotal(queue.Key) && agreements > 0)
            {
                warn(new("TotalQueue", $"{subject} is the sum of the other queues, and was left out."));
                return queue.Key;
            }
            if (NamesAll(queue.Key) || (agreements >= FewestAgreements && queues.Count > 2))
            {
                string message =
                    $"{subject} may be a total of other queues, but was kept. If it is, their calls count twice: "
                    + "leave it out with Where-Object.";
                warn(new("PossibleTotalQueue", message));
            }
        }
        return null;
    }

    private static bool NamesAll(QueueName queue) =>
        NameWords.Of(queue.Text) is [var first, ..] && WordsForAll.Contains(first);

    private static bool NamesTotal(QueueName queue) =>
        queue.Text.Length == 0 || NamesAll(queue) || TotalLabels.IsPossible(queue.Text);

    // The intervals with calls in which the queue equals the others together; 0 if it differs in any.
    private static int Agreements(IEnumerable<(object Time, double Calls)> queue, Dictionary<object, double> sums)
    {
        int agreements = 0;
        foreach (var interval in queue.GroupBy(row => row.Time, row => row.Calls))
        {
            double own = interval.Sum();
            double others = sums[interval.Key] - own;
            if (Math.Abs(own - others) > Tolerance)
                return 0;
            agreements += own > 0 ? 1 : 0;
        }
        return agreements;
    }
}
