namespace MmnG;

/// <summary>The likelier order of day and month for dates that all read both ways.</summary>
internal static class DateOrderGuess
{
    private const string ByCulture = "as the current culture writes it";

    /// <summary>The order, and the words that tell a user why.</summary>
    public static (DateOrder Order, string Reason) Of(string[] texts)
    {
        DateOrder customary = DateText.OrderOf(CultureInfo.CurrentCulture);
        if (customary == DateOrder.Unknown)
            return (DateOrder.DayFirst, "as most countries write it");

        // The first of each month would pass for a run of days in January.
        if (DaysOf(texts, customary).All(day => day.Day == 1))
            return (customary, ByCulture);

        DateOrder closest = KeepingDaysTogether(texts);
        return (closest, closest == customary ? ByCulture : "which keeps the days together");
    }

    /// <summary>The order that spans less time. A single day spans nothing either way, so the culture decides.</summary>
    public static DateOrder KeepingDaysTogether(IReadOnlyCollection<string> texts) =>
        (SpanOf(texts, DateOrder.DayFirst) - SpanOf(texts, DateOrder.MonthFirst)) switch
        {
            < 0 => DateOrder.DayFirst,
            > 0 => DateOrder.MonthFirst,
            _ => DateText.OrderOf(CultureInfo.CurrentCulture),
        };

    private static long SpanOf(IEnumerable<string> texts, DateOrder order) =>
        DaysOf(texts, order).ToArray() is [_, ..] days ? (days.Max() - days.Min()).Ticks : 0;

    private static IEnumerable<DateTime> DaysOf(IEnumerable<string> texts, DateOrder order)
    {
        foreach (string text in texts)
        {
            if (StampText.TryRead(text, order, out Stamp stamp) && stamp.HasDate)
                yield return new(stamp.Day);
        }
    }
}

/// <summary>
/// The order of day and month in a CSV of our own rows whose dates all read both ways. The days of a log or of a
/// forecast lie close together, so the order that spans less time is the true one. Other rows may have any dates, so
/// the current culture must agree.
/// </summary>
internal sealed class OwnExportDates(DateOrderAmbiguity dates, TableHead head) : Ambiguity
{
    private readonly HashSet<string> texts = [];

    public override bool IsSettled => dates.IsSettled;

    public override int MostRowsHeld => dates.MostRowsHeld;

    public static bool Fits(TableHead head) =>
        HasRunOfDays(head) || head.HasColumns(nameof(TableInterval.Start), nameof(TableInterval.RowKind));

    public override void Observe(Row row)
    {
        dates.Observe(row);
        foreach (int column in dates.Columns)
            texts.Add(row[column].ToString());
    }

    public override void Conclude(string source)
    {
        dates.AdoptCustom();
        DateOrder closest = DateOrderGuess.KeepingDaysTogether(texts);
        if (HasRunOfDays(head) || closest == DateText.OrderOf(CultureInfo.CurrentCulture))
            dates.Adopt(closest);
        dates.Conclude(source);
    }

    private static bool HasRunOfDays(TableHead head) =>
        head.HasColumns(nameof(IntervalSummary.Start), nameof(IntervalSummary.IntervalSeconds))
        && (
            head.HasColumns(nameof(IntervalSummary.Diverted), nameof(IntervalSummary.ObservedServiceLevel))
            || head.HasColumns("CallsLower", "CallsUpper")
        );
}
