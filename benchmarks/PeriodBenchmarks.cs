using BenchmarkDotNet.Attributes;

namespace MmnG.Benchmarks;

/// <summary>A week of quarter-hours around 500 agents, for 80% in 20 s in every interval, day or week.</summary>
public class StaffingOverPeriods
{
    private const int Intervals = 7 * 96;
    private const double Seconds = 900;
    private const double Level = 0.8;

    private PeriodRow[] rows = [];

    /// <summary>The deviation of the volume, as a share of it.</summary>
    [Params(0, 0.08)]
    public double Uncertainty { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        Patience patience = ParametricPatience.Exponential(180);
        rows = [.. Enumerable.Range(0, Intervals).Select(index => RowAt(index, patience))];
    }

    [Benchmark(Baseline = true)]
    public double ByInterval()
    {
        var search = new StaffingSearch(new([new ServiceLevelTarget(Level)]));
        return rows.Sum(row => search.Find(row.Traffic).Agents);
    }

    [Benchmark]
    public double OverDays() => Staff(ServicePeriod.Day);

    [Benchmark]
    public double OverTheWeek() => Staff(ServicePeriod.Week);

    private double Staff(ServicePeriod over)
    {
        var goal = new StaffingGoal([new ServiceLevelTarget(Level)], period: PeriodTarget.Of(over, Level, floor: null));
        return new PeriodSearch(goal).Find(rows).Sum(row => row.Agents);
    }

    private PeriodRow RowAt(int index, Patience patience)
    {
        double rate = 1900 * (1 + 0.3 * Math.Sin(index / 15.3)) / Seconds;
        var traffic = new Traffic(patience)
        {
            ArrivalRate = rate,
            RateDeviation = Uncertainty * rate,
            HandleTime = 240,
            Interval = Seconds,
        };
        long start = IntervalTime.Monday + TimeSpan.FromSeconds(index * Seconds).Ticks;
        return new("A row", Queue: null, new(start, Stamp.NoOffset, TimeKind.Weekly), traffic);
    }
}
