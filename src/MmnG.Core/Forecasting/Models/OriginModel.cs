namespace MmnG;

/// <summary>
/// All that is learned from the days before one origin. Each part is fitted when it is first asked for.
/// </summary>
internal sealed class OriginModel
{
    // Below this, in a slot that is far from the centre's peak, the centre is usually silent.
    private const double LeastCalls = 0.5;
    private const double SilentShareOfPeak = 0.1;

    private readonly Lazy<OwnVolume> whole;
    private readonly Lazy<HolidayModel?> holidays;
    private readonly Dictionary<CallSeries, Lazy<VolumeModel>> volumes;

    /// <param name="past">With at least one day.</param>
    public OriginModel(Past past)
    {
        Past = past;
        whole = new(() => new OwnVolume(past.History.Whole, past));
        holidays = new(() => HolidayModel.Of(past, Whole));
        volumes = past.History.Queues.ToDictionary(queue => queue, queue => new Lazy<VolumeModel>(() => Fit(queue)));
    }

    public Past Past { get; }

    public OwnVolume Whole => whole.Value;

    public HolidayModel? Holidays => holidays.Value;

    public YearOnYear YearOnYear => field ??= new(this);

    public VolumeModel VolumeOf(CallSeries series) => series == Past.History.Whole ? Whole : volumes[series].Value;

    /// <summary>The daily totals on which a series rests. Those of a thin queue are those of all calls.</summary>
    public DailyTotals TotalsOf(CallSeries series) => (VolumeOf(series) as OwnVolume ?? Whole).Totals;

    /// <summary>The days of an earlier model's first week, without those that it missed for a step not yet known.</summary>
    public IEnumerable<int> DaysThatTest(OriginModel earlier, CallSeries series)
    {
        int first = earlier.Past.Origin;
        LevelStep[] unknown = [.. TotalsOf(series).Steps.UnknownTo(earlier.TotalsOf(series).Steps)];
        bool IsSurprise(int day) => unknown.Any(step => step.Day <= day && step.Moves(Past.WeekdayOf(day)));
        return Past.Days.Where(day => day >= first && day < first + 7 && !IsSurprise(day));
    }

    /// <summary>A queue without handle times takes those of all calls.</summary>
    public HandleTimes? HandleTimesOf(CallSeries series) =>
        HandleTimes.Of(series, Past) ?? HandleTimes.Of(Past.History.Whole, Past);

    /// <summary>What the calendar, and the centre's silent hours, make of each slot of an ordinary day.</summary>
    public double[] FactorsOn(int day)
    {
        DateTime date = Past.History.DateOf(day);
        double[] ordinary = Whole.CallsOn(day);
        double[] factors = Array.ConvertAll(ordinary, _ => Past.Calendar.IsClosed(date) ? 0.0 : 1);
        if (Past.Calendar.IsHoliday(date) && Holidays is { } holiday)
            factors = factors.Times(holiday.FactorsFor(ordinary));

        // A fraction of a call at night would still be given an agent.
        double silent = Math.Min(LeastCalls, SilentShareOfPeak * Whole.Peak);
        return [.. factors.Select((factor, slot) => factor * ordinary[slot] < silent ? 0 : factor)];
    }

    private VolumeModel Fit(CallSeries queue)
    {
        if (Past.History.Queues.Length == 1)
            return Whole;

        var activity = new QueueActivity(queue, Past);
        return activity.IsDense ? new OwnVolume(queue, Past) : new SharedVolume(queue, Whole, Past, activity.Days);
    }
}

/// <summary>A queue's calls on ordinary days after an origin.</summary>
internal abstract class VolumeModel
{
    /// <summary>By slot, in a new array.</summary>
    public abstract double[] CallsOn(int day);
}
