using static MmnG.SheetCell;

namespace MmnG;

/// <summary>The people needed and on shift in every interval.</summary>
internal sealed class CoverSheet(IReadOnlyList<QueueShifts> queues) : ISheet
{
    private static readonly string[] Figures = ["Start", "Minutes", "Needed", "On shift", "Spare"];

    public string Name => "Cover";

    public SheetLayout Layout =>
        new([SheetLayout.WidthOf(queues.Select(queue => queue.Name)), 18, 9, 11, 11, 12, 10], FrozenRows: 1)
        {
            HasFilter = true,
        };

    public IEnumerable<SheetCell[]> Rows() =>
        queues
            .SelectMany(queue => queue.Cover.Select(row => IntervalsSheet.UnderHeadings(Cells(queue.Name, row))))
            .Prepend(IntervalsSheet.Headings(Figures));

    private static SheetCell[] Cells(string queue, CoverRow row) =>
        [
            .. IntervalsSheet.Place(queue, row.Time, 3600 * row.Hours),
            People(row.Needed),
            People(row.OnShift),
            People(row.OnShift - row.Needed).As(row.IsShort ? CellRole.Alert : CellRole.Body),
        ];
}
