using static MmnG.SheetCell;

namespace MmnG;

/// <summary>Every interval of a forecast in one list, with its band.</summary>
internal sealed class ForecastSheet(IReadOnlyList<ForecastRow> forecast) : ISheet
{
    private static readonly string[] Figures =
    [
        "Start",
        "Minutes",
        "Calls",
        "Low",
        "High",
        "Handle time (s)",
        "Holiday",
    ];

    public string Name => "Forecast";

    public SheetLayout Layout =>
        new(
            [SheetLayout.WidthOf(forecast.Select(row => row.Queue ?? "")), 18, 9, 11, 10, 10, 10, 18, 11],
            FrozenRows: 1
        )
        {
            HasFilter = true,
        };

    public IEnumerable<SheetCell[]> Rows() =>
        forecast
            .GroupBy(row => row.Queue ?? "", StringComparer.OrdinalIgnoreCase)
            .OrderByDescending(queue => queue.Sum(row => row.Calls))
            .SelectMany(queue => queue.OrderBy(row => row.Time.Instant))
            .Select(Cells)
            .Prepend(IntervalsSheet.Headings(Figures));

    private static SheetCell[] Cells(ForecastRow row) =>
        [
            .. IntervalsSheet.Place(Figure.QueueName(row.Queue), row.Time, row.IntervalSeconds),
            Of(row.Calls, Tenths),
            Of(row.Lower, Whole),
            Of(row.Upper, Whole),
            Of(row.HandleTime, Whole),
            Blank with
            {
                Text = row.IsHoliday ? "Yes" : null,
            },
        ];
}
