namespace MmnG;

/// <summary>The handle time: a recent level, times factors for the time of day and the weekday.</summary>
internal sealed class HandleTimes
{
    private const double LevelHalfLifeDays = 7;
    private const double ShapeHalfLifeDays = 56;
    private const double SlotPriorCalls = 200;
    private const double WeekdayPriorCalls = 1000;

    // Without this, a queue of a few calls a month would take the length of its last one.
    private const double LevelPriorCalls = 20;

    private readonly double[][] byWeekday;

    private HandleTimes(double[][] byWeekday) => this.byWeekday = byWeekday;

    public double[] On(int weekday) => byWeekday[weekday];

    /// <summary>Null if no call has a handle time.</summary>
    public static HandleTimes? Of(CallSeries series, Past past)
    {
        (double[][] calls, double[][] work) = Sums(series, past, ShapeHalfLifeDays);
        if (Profiles.Total(calls) == 0)
            return null;

        double mean = Profiles.Total(work) / Profiles.Total(calls);
        double[] shape = Profiles.ShrunkRatios(
            Profiles.OverWeekdays(work).Times(1 / mean),
            Profiles.OverWeekdays(calls),
            SlotPriorCalls
        );
        double[][] factors = new double[7][];
        for (int weekday = 0; weekday < factors.Length; weekday++)
        {
            double came = work[weekday].Sum() / mean;
            double expected = calls[weekday].Times(shape).Sum();
            factors[weekday] = shape.Times((came + WeekdayPriorCalls) / (expected + WeekdayPriorCalls));
        }

        (double[][] recentCalls, double[][] recentWork) = Sums(series, past, LevelHalfLifeDays);
        double weighedCalls = recentCalls.Select((day, weekday) => day.Times(factors[weekday]).Sum()).Sum();
        double level = (Profiles.Total(recentWork) + LevelPriorCalls * mean) / (weighedCalls + LevelPriorCalls);
        return new(Array.ConvertAll(factors, day => day.Times(level)));
    }

    private static (double[][] Calls, double[][] Work) Sums(CallSeries series, Past past, double halfLife)
    {
        double[][] calls = Profiles.ForEachWeekday(series.Slots);
        double[][] work = Profiles.ForEachWeekday(series.Slots);
        foreach (int day in past.Days)
        {
            double weight = past.Recency(day, halfLife);
            calls[past.WeekdayOf(day)].Add(series[day].Timed, weight);
            work[past.WeekdayOf(day)].Add(series[day].Work, weight);
        }
        return (calls, work);
    }
}
