using static MmnG.SheetCell;

namespace MmnG;

/// <summary>The summary's table of paid hours.</summary>
internal static class ShiftSummary
{
    public static IEnumerable<SheetCell[]> Rows(ShiftOverview shifts)
    {
        bool hasService = shifts.Queues.Any(queue => queue.Service is not null);
        string[] service = hasService ? ["Service level", "Hang up"] : [];
        string[] headings = ["Shifts to fill", "Paid hours", "Needed hours", "Spare hours", .. service];
        yield return [Words("Queue", CellRole.Heading), Words("Period", CellRole.Heading), .. headings.Select(Heading)];
        foreach (QueueShifts queue in shifts.Queues)
        {
            SheetCell[] given = hasService ? [Share(queue.Service?.ServiceLevel), Share(queue.Service?.Abandon)] : [];
            yield return [Name(queue.Name), Period(queue), .. Figures([queue]), .. given];
        }
        if (shifts.AddsUp)
        {
            SheetCell[] total = [Words("All shifts"), Blank, .. Figures(shifts.Queues), .. service.Select(_ => Blank)];
            yield return [.. total.Select(cell => cell.As(CellRole.Total))];
        }
    }

    private static SheetCell Period(QueueShifts queue)
    {
        int days = queue.Cover.Select(row => row.Time.Clock.Date).Distinct().Count();
        return days == 1 ? Day(queue.Cover[0].Time).AtLeft() : Words(Figure.Many(days, "day"));
    }

    private static SheetCell[] Figures(QueueShifts[] queues) =>
        [
            People(ShiftOverview.Sum(queues, queue => queue.ShiftsWorked)),
            Of(queues.Sum(queue => queue.PaidHours), Tenths),
            Of(ShiftOverview.Sum(queues, queue => queue.NeededHours), Tenths),
            Of(ShiftOverview.Sum(queues, queue => queue.SpareHours), Tenths),
        ];
}
