namespace MmnG;

/// <summary>The calls, their deviation and the handle time of each queue, on any day from an origin on.</summary>
internal sealed class Forecast(OriginModels models, int origin, bool yearOnYear)
{
    private readonly Dictionary<CallSeries, Uncertainty> uncertainties = [];
    private readonly Dictionary<CallSeries, DayUncertainty> dayUncertainties = [];
    private readonly Dictionary<CallSeries, HandleTimes?> handleTimes = [];

    public OriginModel Model { get; } = models.At(origin);

    public DayForecast Of(CallSeries queue, int day)
    {
        if (!handleTimes.TryGetValue(queue, out HandleTimes? times))
            handleTimes[queue] = times = Model.HandleTimesOf(queue);

        double[] ordinary = Model.VolumeOf(queue).CallsOn(day);
        if (yearOnYear)
            ordinary = ordinary.Times(Model.YearOnYear.FactorOn(queue, day));
        double[] calls = ordinary.Times(Model.FactorsOn(day));
        double[] deviations = calls.Times(RelativeDeviations(queue, day, ordinary));
        return new(calls, deviations, times?.On(Model.Past.WeekdayOf(day)));
    }

    /// <summary>With the deviation of the whole day, which a back-test can do without.</summary>
    public DayForecast WithDayDeviation(CallSeries queue, int day)
    {
        DayForecast forecast = Of(queue, day);
        double calls = forecast.Calls.Sum();
        if (calls == 0)
            return forecast;

        if (!dayUncertainties.TryGetValue(queue, out DayUncertainty? uncertainty))
            dayUncertainties[queue] = uncertainty = new(models, Model.ErrorsFor(queue), origin);
        double variance = uncertainty.Variance(calls, day - origin) + HolidayVariance(day) + StepVariance(queue, day);
        return forecast with { DayDeviation = Math.Min(1, Math.Sqrt(variance)) };
    }

    private double HolidayVariance(int day) =>
        Model.Past.Calendar.IsHoliday(Model.Past.History.DateOf(day))
            ? Numeric.Square(Model.Holidays?.RelativeDeviation ?? 0)
            : 0;

    private double StepVariance(CallSeries queue, int day) => Model.TotalsOf(queue).Steps.DoubtOn(day);

    private double[] RelativeDeviations(CallSeries queue, int day, double[] ordinary)
    {
        double further = HolidayVariance(day) + StepVariance(queue, day);

        // A thin queue is as uncertain as the whole, and its share is counted from few calls.
        if (Model.VolumeOf(queue) is SharedVolume thin)
        {
            further += 1 / (1 + thin.CallsSeen);
            queue = Model.Past.History.Whole;
            ordinary = Model.Whole.CallsOn(day);
        }

        if (!uncertainties.TryGetValue(queue, out Uncertainty? uncertainty))
            uncertainties[queue] = uncertainty = new(models, Model.ErrorsFor(queue), origin);

        // A deviation above the forecast would be a statement about a rare flood of calls, which no error has shown.
        double Deviation(double calls) =>
            Math.Min(1, Math.Sqrt(uncertainty.RelativeVariance(calls, day - origin) + further));
        return Array.ConvertAll(ordinary, calls => calls > 0 ? Deviation(calls) : 0);
    }
}

/// <summary>By slot.</summary>
internal sealed record DayForecast(double[] Calls, double[] Deviations, double[]? HandleTimes)
{
    public double? DayDeviation { get; init; }
}
