namespace MmnG;

/// <summary>
/// The queues with under a call on each day that the centre is open, which share one line of a table.
/// One that was edited or lacks rows keeps its own.
/// </summary>
internal sealed class QuietQueues
{
    private readonly HashSet<QueueName> names;

    public QuietQueues(ReportModel model)
    {
        StaffedRow[] staffed = [.. model.Input.Staffed, .. model.Input.Teams.Service];
        HashSet<QueueName> withRows = [.. staffed.Select(row => new QueueName(row.Queue))];
        (QueueName Queue, DateTime Day, double Calls)[] traffic =
        [
            .. staffed.Select(row => (new QueueName(row.Queue), row.Slot.Day, row.Calls)),
            .. model
                .Input.Forecast.Where(row => !withRows.Contains(row.Queue))
                .Select(row => (new QueueName(row.Queue), row.Slot.Day, row.Calls)),
        ];
        int openDays = traffic.Where(one => one.Calls > 0).Select(one => one.Day).Distinct().Count();
        var calls = traffic.GroupBy(one => one.Queue, one => one.Calls);
        names = [.. calls.Where(queue => queue.Key != "" && queue.Sum() < openDays).Select(queue => queue.Key)];
        names.ExceptWith(model.Queues.Where(queue => queue.HasGaps).Select(queue => new QueueName(queue.Name)));
        names.ExceptWith(staffed.Where(row => row.IsEdited).Select(row => new QueueName(row.Queue)));

        bool cannotBeAdded = model.Queues.Length > 1 && model.Total is null;
        if (names.Count < 2 || cannotBeAdded)
            names.Clear();
    }

    public bool Contains(QueueName queue) => names.Contains(queue);

    /// <summary>The other rows as they came, and then one that <paramref name="together"/> makes under a label.</summary>
    public T[] Fold<T>(IEnumerable<T> rows, Func<T, QueueName> nameOf, Func<string, T[], T> together)
    {
        var byQuiet = rows.ToLookup(row => Contains(nameOf(row)));
        T[] quiet = [.. byQuiet[true]];
        if (quiet.Length < 2)
            return [.. byQuiet[false], .. quiet];
        return [.. byQuiet[false], together($"{Figure.Count(quiet.Length)} queues with under a call a day", quiet)];
    }

    public static QueueStaffing Together(string label, IEnumerable<QueueStaffing> queues) =>
        new(label, Series: null, new([.. queues.SelectMany(queue => queue.Totals.Rows)]), Missing: []);
}
