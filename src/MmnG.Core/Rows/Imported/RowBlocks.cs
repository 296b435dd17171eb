namespace MmnG;

/// <summary>Carries a day or a queue that is written once for a block down to the rows of that block.</summary>
internal sealed class RowBlocks(IntervalColumns columns)
{
    private readonly int dayColumn = Math.Max(columns.Time.Date, columns.Time.Weekday);
    private string day = "";
    private string headingQueue = "";

    /// <summary>Whether the row last filled took its day from a row above.</summary>
    public bool HasBorrowedDay { get; private set; }

    /// <summary>Names the queues once all times are known, since only those tell a block from a nameless total.</summary>
    public static void FillQueues(TableInterval[] rows)
    {
        string?[] queues = QueueBlocks.Fill([.. rows.Select(row => (row.Queue, (object?)row.Time?.Instant))]);
        for (int i = 0; i < rows.Length; i++)
            rows[i].Queue = queues[i];
    }

    /// <summary>Whether the row has a day or a queue, but neither a time nor figures. They hold for the next row.</summary>
    public bool TryReadHeading(string[] cells)
    {
        string At(int column) => column < 0 ? "" : cells[column];

        bool hasData = columns.Taken.Any(column => column != dayColumn && column != columns.Queue && At(column) != "");
        if (columns.Time.Clock < 0 || hasData || At(dayColumn) + At(columns.Queue) == "")
            return false;

        if (At(dayColumn).Length > 0)
            day = At(dayColumn);
        if (At(columns.Queue).Length > 0)
            headingQueue = At(columns.Queue);
        return true;
    }

    public void Fill(string[] cells)
    {
        if (columns.Queue >= 0 && cells[columns.Queue].Length == 0)
            cells[columns.Queue] = headingQueue;
        else
            headingQueue = "";

        HasBorrowedDay = false;
        if (dayColumn < 0 || columns.Time.Clock < 0 || cells[columns.Time.Clock].Length == 0)
            return;

        HasBorrowedDay = cells[dayColumn].Length == 0;
        if (HasBorrowedDay)
            cells[dayColumn] = day;
        day = cells[dayColumn];
    }
}
