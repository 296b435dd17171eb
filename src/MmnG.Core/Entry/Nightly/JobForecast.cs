namespace MmnG;

/// <summary>Forecasts the open days after today, with the planner's adjustments.</summary>
internal static class JobForecast
{
    public static List<ForecastInterval> Of(List<IntervalSummary> history, JobOptions options, IRunObserver observer)
    {
        ForecastOptions given = options.Forecast;
        DateTime[] days =
        [
            .. Enumerable
                .Range(1, given.Days)
                .Select(ahead => options.Today.AddDays(ahead))
                .Where(day => !given.Calendar.IsClosed(day)),
        ];
        if (days.Length == 0)
        {
            throw Problem.InvalidValue.Error(
                $"-ClosedOn closes every day up to {options.Today.AddDays(given.Days):yyyy-MM-dd}, "
                    + $"so there is nothing to staff."
            );
        }

        List<PastInterval> past = history.ConvertAll(row => Demand.Of(row).ToPastInterval());
        ForecastOptions settled = given with { Start = days[0], Zone = given.Zone ?? options.Reading.TimeZone };
        List<ForecastInterval> forecast =
        [
            .. Forecaster.Run(past, settled, observer).Where(row => days.Contains(row.Start.Date)),
        ];
        RequireCallsOn(days.Where(given.Calendar.IsOrdinary), forecast);

        foreach (ForecastEdit edit in options.Adjustments)
            forecast = MmnGException.Naming("Adjustments", () => edit.Apply(forecast, observer));
        return forecast;
    }

    private static void RequireCallsOn(IEnumerable<DateTime> days, List<ForecastInterval> forecast)
    {
        IEnumerable<DateTime> busy = forecast.Where(row => row.Calls > 0).Select(row => row.Start.Date);
        DayOfWeek[] idle = [.. days.Except(busy).Select(day => day.DayOfWeek).Distinct()];
        if (idle.Length == 0)
            return;
        throw Problem.ShortHistory.Error(
            $"Recent weeks have no calls on {string.Join(" or ", idle)}, which would get no agents. "
                + $"Add the logs, or give -ClosedOn."
        );
    }
}
