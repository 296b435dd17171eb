using static MmnG.SheetCell;

namespace MmnG;

/// <summary>Every shift in one list. It has no row of totals, which a filter or a pivot would count again.</summary>
internal sealed class ShiftsSheet(IReadOnlyList<QueueShifts> queues) : ISheet
{
    private static readonly string[] Figures = ["Start", "End", "Hours", "People", "Paid hours", "Cost", "Note"];

    public string Name => "Shifts";

    public SheetLayout Layout =>
        new([SheetLayout.WidthOf(queues.Select(queue => queue.Name)), 18, 9, 9, 10, 11, 14, 12, 50], FrozenRows: 1)
        {
            HasFilter = true,
        };

    public IEnumerable<SheetCell[]> Rows() => queues.SelectMany(RowsOf).Prepend(IntervalsSheet.Headings(Figures));

    private static IEnumerable<SheetCell[]> RowsOf(QueueShifts queue) =>
        queue.Shifts.Select(shift => IntervalsSheet.UnderHeadings(Cells(queue.Name, shift)));

    private static SheetCell[] Cells(string queue, ShiftRow shift) =>
        [
            SheetCell.Name(queue),
            Day(shift.Time).AtLeft(),
            Time(shift.Time.Clock.TimeOfDay),
            Time(shift.End.Clock.TimeOfDay),
            Of(shift.Hours, "General"),
            People(shift.People),
            Of(shift.PaidHours, Hundredths),
            Of(shift.Cost, Hundredths),
            Words(string.Join(" ", Notes(shift))),
        ];

    private static IEnumerable<string> Notes(ShiftRow shift)
    {
        if (shift.End.Clock > shift.Time.Clock.Date.AddDays(1))
            yield return "It runs past midnight.";
        if (shift.ClockChange > TimeSpan.Zero)
            yield return "The clocks go forward.";
        if (shift.ClockChange < TimeSpan.Zero)
            yield return "The clocks go back.";
    }
}
