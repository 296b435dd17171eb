using static MmnG.Figure;

namespace MmnG;

/// <summary>How one queue's forecast, and its two simple rivals, would have done on past weeks.</summary>
internal static class AccuracySection
{
    private const string Caption = "Each past week, forecast from the days before it";
    private const string Explanation =
        "An error is the distance between forecast and actual, as a share of the actual. Chance alone is the error by "
        + "interval that a perfect forecast would leave. A bias above 0 means too many calls. The two bands should "
        + "hold about 80% and 95% of the intervals. TypicalWeek is the mean of the last four like weekdays, and "
        + "LastWeek is the last one.";

    private static readonly (string, Func<ForecastAccuracy, string>)[] Columns =
    [
        ("Model", row => row.Model),
        ("Weeks", row => Count(row.Weeks)),
        ("Error by interval", row => Share(row.IntervalError)),
        ("Chance alone", row => Share(row.NoiseFloor)),
        ("Error by day", row => Share(row.DayError)),
        ("Bias", row => Share(row.Bias)),
        ("In the 80% band", row => Share(row.Coverage80)),
        ("In the 95% band", row => Share(row.Coverage95)),
        ("Error of handle time", row => Share(row.HandleTimeError)),
    ];

    public static Html Of(ForecastAccuracy[] rows) =>
        rows.Length == 0
            ? Html.Empty
            : Html.Join([Html.Table(Caption, rows, Columns).Wide(), Html.Paragraph(Explanation)]);
}
