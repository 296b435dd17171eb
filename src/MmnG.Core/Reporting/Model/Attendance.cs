namespace MmnG;

/// <summary>How many people are at work and not on a break at any time. A typical week or day repeats.</summary>
internal sealed class Attendance
{
    private readonly IReadOnlyList<ShiftRow> shifts;
    private readonly bool hasOffsets;
    private readonly long period;

    // At each change: its time in seconds, the people from then on, and the seconds worked until then.
    private readonly List<double> times = [];
    private readonly List<double> people = [];
    private readonly List<double> worked = [];

    /// <param name="shifts">At least one, all with the same kind of time.</param>
    /// <param name="asked">The times that will be asked for. Unless all have an offset, the clock decides.</param>
    public Attendance(IReadOnlyList<ShiftRow> shifts, IEnumerable<IntervalTime> asked)
    {
        this.shifts = shifts;
        hasOffsets = asked.Concat(shifts.Select(shift => shift.Time)).All(time => time.Offset != Stamp.NoOffset);
        period = shifts[0].Time.CycleTicks;
        foreach (var change in Changes().GroupBy(change => change.Time).OrderBy(change => change.Key))
        {
            worked.Add(WorkedUntil(change.Key));
            people.Add(people.LastOrDefault() + change.Sum(one => one.People));
            times.Add(change.Key);
        }
    }

    public double MeanIn(IntervalTime start, double hours)
    {
        double from = SecondsOf(start);
        double seconds = Math.Round(3600 * hours, 3);
        return (WorkedUntil(from + seconds) - WorkedUntil(from)) / seconds;
    }

    /// <summary>The stretches from each start, end or midnight to the next.</summary>
    public IEnumerable<CoverRow> Stretches()
    {
        IntervalTime[] borders = [.. shifts.SelectMany(BordersOf).Select(Folded).OrderBy(SecondsOf)];
        double end = period > 0 ? period / TimeSpan.TicksPerSecond : SecondsOf(borders[^1]);
        for (int i = 0; i < borders.Length; i++)
        {
            double next = i + 1 < borders.Length ? SecondsOf(borders[i + 1]) : end;
            double hours = (next - SecondsOf(borders[i])) / 3600;
            if (hours > 0 && MeanIn(borders[i], hours) is > 0 and var onShift)
                yield return new("", shifts[0].Queue, borders[i], hours, Needed: null, onShift);
        }
    }

    private static IEnumerable<IntervalTime> BordersOf(ShiftRow shift)
    {
        List<IntervalTime> borders = [shift.Time, shift.End];
        if (shift.Break is var (start, end))
            borders.AddRange([start, end]);
        for (DateTime day = shift.Time.Clock.Date.AddDays(1); day < shift.End.Clock; day = day.AddDays(1))
            borders.Add(shift.Time with { Ticks = day.Ticks });
        return borders;
    }

    private IntervalTime Folded(IntervalTime time) =>
        period == 0 ? time : time with { Ticks = IntervalTime.Monday + (time.Ticks - IntervalTime.Monday) % period };

    private double SecondsOf(IntervalTime time)
    {
        long ticks = (hasOffsets ? time.Instant : time.Ticks) - IntervalTime.Monday;
        return ticks / TimeSpan.TicksPerSecond;
    }

    private IEnumerable<(double Time, double People)> Changes()
    {
        double round = period / TimeSpan.TicksPerSecond;
        double[] moves = period > 0 ? [-round, 0, round] : [0];
        foreach (ShiftRow shift in shifts)
        {
            foreach (double move in moves)
            {
                yield return (SecondsOf(shift.Time) + move, shift.People);
                yield return (SecondsOf(shift.End) + move, -shift.People);
                if (shift.Break is var (start, end))
                {
                    yield return (SecondsOf(start) + move, -shift.People);
                    yield return (SecondsOf(end) + move, shift.People);
                }
            }
        }
    }

    private double WorkedUntil(double time)
    {
        int found = times.BinarySearch(time);
        int last = found >= 0 ? found : ~found - 1;
        return last < 0 ? 0 : worked[last] + people[last] * (time - times[last]);
    }
}
