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

    private static readonly string[] Headings =
    [
        "Model",
        "Weeks",
        "Error by interval",
        "Chance alone",
        "Error by day",
        "Bias",
        "In the 80% band",
        "In the 95% band",
        "Error of handle time",
    ];

    public static Html Of(ForecastAccuracy[] rows)
    {
        if (rows.Length == 0)
            return Html.Empty;
        return Html.Join([Html.WideTable(Caption, Headings, rows.Select(Cells)), Html.Paragraph(Explanation)]);
    }

    private static string[] Cells(ForecastAccuracy row) =>
        [
            row.Model,
            Count(row.Weeks),
            Share(row.IntervalError),
            Share(row.NoiseFloor),
            Share(row.DayError),
            Share(row.Bias),
            Share(row.Coverage80),
            Share(row.Coverage95),
            Share(row.HandleTimeError),
        ];
}
