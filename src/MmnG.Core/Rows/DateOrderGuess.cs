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
        if (Array.TrueForAll(texts, text => !IsPastFirstOfMonth(text, customary)))
            return (customary, ByCulture);

        DateOrder closest = KeepingDaysTogether(texts);
        return (closest, closest == customary ? ByCulture : "which keeps the days together");
    }

    private static bool IsPastFirstOfMonth(string text, DateOrder order) =>
        StampText.TryRead(text, order, out Stamp stamp) && stamp.HasDate && new DateTime(stamp.Day).Day > 1;

    private static DateOrder KeepingDaysTogether(string[] texts)
    {
        var dates = new DateOrderAmbiguity(null) { Columns = { 0 } };
        var spans = new OwnExportDates(dates);
        foreach (string text in texts.Where(HasDate))
            spans.Observe(new TextRow([text]));
        spans.Conclude("the piped rows");
        return dates.Order;
    }

    private static bool HasDate(string text) =>
        StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp) && stamp.HasDate;
}
