namespace MmnG;

/// <summary>
/// All that is learned from the days before one origin. Each part is fitted when it is first asked for.
/// </summary>
internal sealed class OriginModel
{
    private const int DaysAsNew = 28;

    private readonly Lazy<OwnVolume> whole;
    private readonly Lazy<HolidayModel?> holidays;
    private readonly Dictionary<CallSeries, Lazy<VolumeModel>> volumes;

    /// <param name="past">With at least one day.</param>
    public OriginModel(Past past)
    {
        Past = past;
        whole = new(() => new OwnVolume(past, past.Openings, past.Days));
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

    public Openings OpeningsOf(CallSeries series) => (VolumeOf(series) as OwnVolume ?? Whole).Openings;

    /// <summary>The days of an earlier model's first week, without those that it missed for a change not yet known.</summary>
    public IEnumerable<int> DaysThatTest(OriginModel earlier, CallSeries series)
    {
        int first = earlier.Past.Origin;
        bool IsSurprise(int day) =>
            TotalsOf(series).Steps.WasNewsTo(earlier.TotalsOf(series).Steps, day)
            || OpeningsOf(series).WasNewsTo(earlier.OpeningsOf(series), day);
        return Past.Days.Where(day => day >= first && day < first + 7 && !IsSurprise(day));
    }

    /// <summary>The queue whose past errors stand for this one's. A new queue has too few, and borrows the busiest's.</summary>
    public CallSeries ErrorsFor(CallSeries queue)
    {
        bool IsEstablished(CallSeries other) =>
            VolumeOf(other) is OwnVolume own && Past.Origin - own.FirstDay >= DaysAsNew;
        if (queue == Past.History.Whole || VolumeOf(queue) is SharedVolume || IsEstablished(queue))
            return queue;

        IEnumerable<CallSeries> established = Past.History.Queues.Where(IsEstablished);
        return established.OrderByDescending(other => Past.Days.Sum(day => other[day].Total)).FirstOrDefault() ?? queue;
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

        // Stray calls at night would still be given an agent.
        bool IsSilent(int slot) =>
            factors[slot] * ordinary[slot] < Whole.ThinHours.QuietBelow
            && !Whole.ThinHours.IsOpen(Past.WeekdayOf(day), slot);
        return [.. factors.Select((factor, slot) => IsSilent(slot) ? 0 : factor)];
    }

    private VolumeModel Fit(CallSeries queue)
    {
        if (Past.History.Queues.Length == 1)
            return Whole;

        var activity = new QueueActivity(queue, Past);
        if (!activity.IsDense)
            return new SharedVolume(queue, Whole, Past, activity.Days);

        IEnumerable<int> days = Past.OrdinaryDaysFrom(activity.Days[0]).Except(Past.PartDays);
        return new OwnVolume(Past, new(queue, Past.History, days), activity.Days);
    }
}

/// <summary>A queue's calls on ordinary days after an origin.</summary>
internal abstract class VolumeModel
{
    /// <summary>By slot, in a new array.</summary>
    public abstract double[] CallsOn(int day);
}
