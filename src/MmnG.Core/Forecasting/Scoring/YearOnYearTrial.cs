namespace MmnG;

/// <summary>Forecasts a quarter ahead from each past week, with and without last year's seasons, to say which is better.</summary>
internal static class YearOnYearTrial
{
    private const int WeeksAhead = 13;

    // A smaller gain than this share of the error may well be chance.
    private const double ClearGain = 0.1;

    /// <summary>Null if no model has a year behind it.</summary>
    public static string? Verdict(IEnumerable<OriginModel> models)
    {
        List<Errors> days = [.. models.Where(model => model.YearOnYear.IsPossible).SelectMany(ErrorsOf)];
        double calls = days.Sum(day => day.Calls);
        if (calls == 0)
            return null;

        double without = days.Sum(day => day.Without) / calls;
        double with = days.Sum(day => day.With) / calls;
        string verdict = with < (1 - ClearGain) * without ? "helps" : "does not clearly help";
        int reach = days.Max(day => day.Ahead) + 1;
        return Invariant(
            $"-YearOnYear {verdict} on this history. Forecast up to {reach} days ahead, a day's calls were "
                + $"{with:0.0%} off with it, and {without:0.0%} without."
        );
    }

    private static IEnumerable<Errors> ErrorsOf(OriginModel model)
    {
        Past past = model.Past;
        CallHistory history = past.History;
        bool IsScored(int day) => history.Whole[day].Total > 0 && past.Calendar.IsOrdinary(history.DateOf(day));

        foreach (int day in Enumerable.Range(past.Origin, 7 * WeeksAhead).Where(IsScored))
        {
            foreach (CallSeries queue in history.Queues)
            {
                double actual = queue[day].Total;
                double usual = model.VolumeOf(queue).CallsOn(day).Sum();
                double seasonal = usual * model.YearOnYear.FactorOn(queue, day);
                yield return new(day - past.Origin, actual, Math.Abs(usual - actual), Math.Abs(seasonal - actual));
            }
        }
    }

    private sealed record Errors(int Ahead, double Calls, double Without, double With);
}
