using System.Globalization;
using Newtonsoft.Json.Linq;

namespace MmnG.Tests;

public class ShiftTests
{
    private const double Hour = 3600;
    private static readonly DateTime Monday = new(IntervalTime.Monday);

    private static List<Need> Needs(
        IEnumerable<int> people,
        DateTime start,
        int minutes = 60,
        TimeKind kind = TimeKind.Dated,
        double[] calls = null
    )
    {
        long length = minutes * TimeSpan.TicksPerMinute;
        IntervalTime TimeOf(int i) => new(start.Ticks + i * length, Stamp.NoOffset, kind);
        return
        [
            .. people.Select((count, i) => new Need(i, $"Row {i + 1}", null, new(TimeOf(i), length), count, calls?[i])),
        ];
    }

    private static ShiftSchedule Schedule(List<Need> needs, int[] hours, double[] costs = null, double? every = null)
    {
        var rules = new ShiftRules([.. hours.Select(length => length * Hour)], costs, every, null);
        return new(needs, rules, new SilentObserver());
    }

    // Counts from the shifts' own times, not from the schedule's cover.
    private static void AssertCovered(List<Need> needs, ShiftSchedule schedule)
    {
        Shift[] shifts = [.. schedule.Shifts];
        foreach (Need need in needs)
        {
            DateTime time = need.Slot.Start.Clock;
            int onShift = shifts.Where(s => (DateTime)s.Start <= time && time < (DateTime)s.End).Sum(s => s.People);
            Assert.True(onShift >= need.People, need.Place);
            Assert.Equal(onShift, schedule.Cover[need.Index]);
        }
    }

    // Tries every shift that could serve the first interval that is short of people.
    private static double BruteForce(int[] open, (int First, int Length, double Cost)[] shifts, double bound)
    {
        int lacking = Array.FindIndex(open, people => people > 0);
        if (lacking < 0)
            return 0;
        double best = double.PositiveInfinity;
        foreach (var shift in shifts)
        {
            bool Holds(int at) => (at - shift.First + open.Length) % open.Length < shift.Length;
            if (!Holds(lacking) || shift.Cost > Math.Min(bound, best))
                continue;
            int[] rest = [.. open.Select((people, at) => Holds(at) ? people - 1 : people)];
            best = Math.Min(best, shift.Cost + BruteForce(rest, shifts, Math.Min(bound, best) - shift.Cost));
        }
        return best;
    }

    [Fact]
    public void Every_reference_case_reaches_its_least_cost()
    {
        var cases = JArray.Parse(File.ReadAllText(TestData.File("shifts.json")));
        Assert.Equal(20, cases.Count);
        foreach (JToken given in cases)
        {
            var start = DateTime.Parse((string)given["Start"], CultureInfo.InvariantCulture);
            List<Need> needs = Needs(given["Agents"].Values<int>(), start, (int)given["IntervalMinutes"]);
            int[] hours = [.. given["ShiftHours"].Values<int>()];
            double[] costs = [.. given["ShiftCost"].Values<double>()];

            ShiftSchedule schedule = Schedule(needs, hours, costs, 60 * (int)given["StartEveryMinutes"]);

            Assert.Equal((double)given["LeastCost"], schedule.Shifts.Sum(shift => shift.Cost), 1e-6);
            AssertCovered(needs, schedule);
        }
    }

    [Fact]
    public void Small_random_cases_equal_brute_force_or_are_refused_when_it_finds_nothing()
    {
        var random = new Random(1);
        int solved = 0;
        for (int trial = 0; trial < 500; trial++)
        {
            int[] people = [.. Enumerable.Range(0, random.Next(3, 10)).Select(_ => random.Next(4))];
            int[] hours = [.. Enumerable.Range(0, 3).Select(_ => random.Next(2, 7)).Distinct()];
            double[] costs = [.. hours.Select(length => (double)length + random.Next(4))];
            int step = random.Next(1, 3);
            var allowed =
                from first in Enumerable.Range(0, people.Length)
                from kind in Enumerable.Range(0, hours.Length)
                where first % step == 0 && first + hours[kind] <= people.Length
                select (first, hours[kind], costs[kind]);
            double least = BruteForce(people, [.. allowed], double.PositiveInfinity);
            List<Need> needs = Needs(people, Monday.AddHours(21));

            if (double.IsInfinity(least))
            {
                var error = Assert.Throws<MmnGException>(() => Schedule(needs, hours, costs, step * Hour));
                Assert.Equal("InvalidSchedule", error.ErrorId);
                continue;
            }
            ShiftSchedule schedule = Schedule(needs, hours, costs, step * Hour);
            Assert.Equal(least, schedule.Shifts.Sum(shift => shift.Cost));
            AssertCovered(needs, schedule);
            solved++;
        }
        Assert.InRange(solved, 300, 490);
    }

    [Theory]
    [InlineData(new double[] { 1, 1, 9, 0, 0 }, 0)]
    [InlineData(new double[] { 0, 0, 9, 1, 1 }, 2)]
    [InlineData(new double[] { 0, 5, 9, 5, 0 }, 1)]
    public void Spare_people_go_where_the_calls_are(double[] calls, int start)
    {
        ShiftSchedule schedule = Schedule(Needs([0, 0, 1, 0, 0], Monday, calls: calls), [3]);
        Assert.Equal(Monday.AddHours(start), Assert.Single(schedule.Shifts).Start);
    }

    [Fact]
    public void A_typical_day_runs_on_over_its_midnight()
    {
        IEnumerable<int> evening = Enumerable.Range(0, 24).Select(hour => hour is >= 18 or < 2 ? 3 : 0);
        Shift shift = Assert.Single(Schedule(Needs(evening, Monday, kind: TimeKind.Daily), [8]).Shifts);
        Assert.Equal(("18:00:00", "02:00:00", 3), (shift.Start, shift.End, shift.People));
    }

    [Fact]
    public void Small_days_that_never_close_equal_brute_force_on_the_ring()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 100; trial++)
        {
            int[] people = [.. Enumerable.Range(0, 8).Select(_ => random.Next(4))];
            int[] lengths = [.. Enumerable.Range(0, 2).Select(_ => random.Next(2, 5)).Distinct()];
            var allowed =
                from first in Enumerable.Range(0, 8)
                from length in lengths
                select (first, length, 3.0 * length);

            List<Need> needs = Needs(people, Monday, 180, TimeKind.Daily);
            ShiftSchedule schedule = Schedule(needs, [.. lengths.Select(length => 3 * length)]);

            Assert.Equal(BruteForce(people, [.. allowed], 1000), schedule.Shifts.Sum(shift => shift.Cost));
            Expect.All(needs, need => Assert.True(schedule.Cover[need.Index] >= need.People));
        }
    }

    [Fact]
    public void Shifts_that_always_overlap_cover_a_week_that_never_closes()
    {
        List<Need> needs = Needs(Enumerable.Repeat(2, 168), Monday, kind: TimeKind.Weekly);
        TimeSpan[] starts = [new(6, 0, 0), new(14, 0, 0), new(22, 0, 0)];
        var schedule = new ShiftSchedule(needs, new([9 * Hour], null, null, starts), new SilentObserver());

        Assert.Equal(21 * 2 * 9, schedule.Shifts.Sum(shift => shift.Cost));
        Assert.Equal([2, 2, 2, 2, 2, 2, 4, 2], schedule.Cover[..8]);
    }
}
