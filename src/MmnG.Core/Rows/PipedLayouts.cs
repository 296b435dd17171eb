namespace MmnG;

/// <summary>Warns of piped rows that are laid out in a way that only Import-MmnGInterval puts together.</summary>
internal sealed class PipedLayouts(Action<RunWarning> warn)
{
    private RowShape? shape;
    private string[] dayColumns = [];
    private bool hasSeenDay;

    public void See(PipedRow row)
    {
        if (row.Shape != shape)
        {
            shape = row.Shape;

            // A team's dated rows have a blank DayOfWeek, and none of the figures that mark our other rows.
            bool isOurs = shape.IsOurs || row.Has(nameof(RowKind));
            dayColumns = isOurs ? [] : [ColumnNames.Date, ColumnNames.DayOfWeek, .. shape.OtherDay];
            if (!shape.IsOurs && OddityOf(row) is { } oddity)
                Warn(oddity);
        }

        if (row.Find(dayColumns) is not null)
            hasSeenDay = true;
        else if (hasSeenDay && shape.HasAny(dayColumns) && row.TimeCell is not null)
            Warn("name a day only on the first row of its block");
    }

    public void WarnOfQueueBlocks() => Warn("name a queue only on the first row of its block");

    private static string? OddityOf(PipedRow row)
    {
        string[] names = row.Shape.Names;
        if (row.TimeCell is null && row.Shape.End is [var end])
            return $"tell only when each interval ends, under {Wording.Quote(end)}";

        bool IsDayOfMonth(string name) => IntervalVocabulary.NamesDayOfMonth(name) && row.Text(name)?.Length <= 2;
        bool hasDateParts = names.Any(IntervalVocabulary.NamesMonth) && names.Any(IsDayOfMonth);
        bool hasClockParts = names.Any(IntervalVocabulary.NamesHour) && names.Any(IntervalVocabulary.NamesMinute);
        if ((hasDateParts || hasClockParts) && row.Find("Start") is null)
            return "have their dates or times in several columns";

        bool IsDashAfterTime(string name, int column) =>
            column > 0
            && ColumnNames.IsUnnamed(name)
            && row.Text(name) == "-"
            && row.Shape.Start.Contains(names[column - 1]);
        return names.Where(IsDashAfterTime).Any() ? "have each range of time in three cells" : null;
    }

    private void Warn(string oddity) =>
        warn(
            new(
                "Layout " + oddity,
                $"The piped rows {oddity}, which this cmdlet does not follow. Read the table with Import-MmnGInterval."
            )
        );
}
