namespace MmnG;

/// <summary>
/// The order of day and month in a CSV of Measure-MmnGInterval whose dates all read both ways. Its rows are the
/// days of a log, which lie close together, so the order that spans less time is the true one.
/// </summary>
internal sealed class OwnExportDates(DateOrderAmbiguity dates) : Ambiguity
{
    private readonly HashSet<long> dayFirst = [];
    private readonly HashSet<long> monthFirst = [];

    public override bool IsSettled => dates.IsSettled;

    public override int MostRowsHeld => dates.MostRowsHeld;

    public static bool Fits(TableHead head) =>
        head.HasColumns(
            nameof(IntervalSummary.Start),
            nameof(IntervalSummary.IntervalSeconds),
            nameof(IntervalSummary.Diverted),
            nameof(IntervalSummary.ObservedServiceLevel)
        );

    public override void Observe(Row row)
    {
        dates.Observe(row);
        foreach (int column in dates.Columns)
        {
            if (StampText.TryRead(row[column], DateOrder.DayFirst, out Stamp stamp))
                dayFirst.Add(stamp.Day);
            if (StampText.TryRead(row[column], DateOrder.MonthFirst, out stamp))
                monthFirst.Add(stamp.Day);
        }
    }

    // A single day spans nothing either way. Export-Csv writes in the current culture.
    public override void Conclude(string source)
    {
        dates.AdoptCustom();
        long difference = SpanOf(dayFirst) - SpanOf(monthFirst);
        DateOrder order = difference switch
        {
            < 0 => DateOrder.DayFirst,
            > 0 => DateOrder.MonthFirst,
            _ => DateText.OrderOf(CultureInfo.CurrentCulture),
        };
        dates.Adopt(order);
        dates.Conclude(source);
    }

    private static long SpanOf(HashSet<long> days) => days.Count == 0 ? 0 : days.Max() - days.Min();
}
