using static MmnG.Figure;

namespace MmnG;

/// <summary>Takes the place of a section for each queue where there are too many: charts of a few, and tables of all.</summary>
internal static class ManyQueuesSection
{
    private const int MostListed = 10;

    private static readonly (string, Func<Patience, string>)[] PatienceColumns =
    [
        ("Queue", patience => NameOf(patience.Queue)),
        ("Still waiting after a minute", patience => Share(patience.Law.Survival(60))),
    ];

    public static Html Of(ReportModel model, QueueName[] busiestFirst)
    {
        const string Advice = "For every chart and table of a queue, make a report of its rows alone.";
        IEnumerable<Html> charts = busiestFirst
            .Where(queue => queue != "")
            .Take(Limits.ChartedQueues)
            .Select(queue => Html.Subsection(queue.Text, Html.Grid([.. Charts(model, queue)])));
        ForecastAccuracy[] accuracy = [.. model.Input.Accuracy.Where(row => row.Queue is not null)];
        FitRow[] fits = [.. model.Input.Fits.Where(row => row.Queue is not null)];
        return Html.Join([
            Html.Section("The busiest queues", Html.Join([.. charts, Html.Paragraph(Advice)])),
            Html.Section("Forecast", ForecastSection.OfAll([.. model.Forecasts.Where(one => one.Queue is not null)])),
            Html.Section(
                "How far to trust the forecast",
                AccuracySection.ByQueue(accuracy, busiestFirst.Take(MostListed))
            ),
            Html.Section("Callers' patience", Patiences(model, busiestFirst)),
            Html.Section("Back-test of all queues", BackTestSection.Of(fits, withCharts: false)),
        ]);
    }

    private static IEnumerable<Html> Charts(ReportModel model, QueueName queue)
    {
        if (model.Staffed.FirstOrDefault(series => series.Queue == queue) is { } staffed)
            return DayCharts.Of(staffed);
        if (model.Shifts.Queues.FirstOrDefault(own => queue == own.Queue) is { Cover.Length: > 0 } shifts)
            return new CoverCharts(shifts).Draw();
        return model.Forecasts.Where(own => queue == own.Queue).SelectMany(ForecastSection.Charts);
    }

    private static Html Patiences(ReportModel model, QueueName[] busiestFirst)
    {
        var ofQueue = model.Patiences.Where(one => one.Queue is not null).ToLookup(one => new QueueName(one.Queue));
        Patience[] listed = [.. busiestFirst.SelectMany(queue => ofQueue[queue]).Take(MostListed)];
        const string Caption = "The busiest queues with a patience of their own, if nobody answered";
        return listed.Length == 0 ? Html.Empty : Html.Grid(Html.Table(Caption, listed, PatienceColumns));
    }
}
