namespace MmnG;

/// <summary>Tells a queue that is named only on the first row of its block from rows that have no queue.</summary>
internal static class QueueBlocks
{
    /// <summary>The queue of each row. A blank at a time that the queue above has already is no part of it.</summary>
    /// <param name="rows">In the table's order, with any value that is equal for the rows of one interval.</param>
    public static string?[] Fill(IReadOnlyList<(string? Queue, object? Time)> rows)
    {
        string?[] queues = [.. rows.Select(row => row.Queue)];
        bool namesEveryRow = queues.Skip(1).Where((queue, above) => queue is not null && queue == queues[above]).Any();
        if (namesEveryRow || !queues.Contains(null))
            return queues;

        HashSet<(string? Queue, object? Time)> taken = [.. rows];
        for (int i = 1; i < queues.Length; i++)
        {
            if (queues[i] is null && taken.Add((queues[i - 1], rows[i].Time)))
                queues[i] = queues[i - 1];
        }
        return queues;
    }
}
