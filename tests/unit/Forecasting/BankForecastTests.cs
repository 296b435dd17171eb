using System.Globalization;
using Xunit.Abstractions;

namespace MmnG.Tests;

/// <summary>Nine months of the Technion's bank, collected by Ilan Guedj and Avishai Mandelbaum.</summary>
public class BankForecastTests(ITestOutputHelper output) : Logs
{
    [BankFact]
    public void The_back_test_reaches_the_figures_of_a_second_implementation()
    {
        var holidays = Lines("bank-holidays.txt").Select(Date);
        var test = new ForecastBackTest(
            [.. Lines("bank-half-hours.csv").Skip(1).Select(RowOf)],
            new(holidays, [], []),
            Heard
        );

        var scores = test.Accuracies().ToDictionary(score => score.Model);

        Assert.Equal(32, scores["MmnG"].Weeks);
        Assert.InRange(scores["MmnG"].IntervalError.Value, 0.2, 0.22);
        Assert.InRange(scores["MmnG"].DayError.Value, 0.1, 0.118);
        Assert.InRange(scores["MmnG"].HandleTimeError.Value, 0.19, 0.206);
        Assert.InRange(scores["MmnG"].Coverage80.Value, 0.78, 0.85);
        Assert.InRange(scores["MmnG"].Coverage95.Value, 0.92, 0.97);
        Assert.Equal(0.1200, scores["TypicalWeek"].NoiseFloor.Value, 0.0001);
        Assert.Equal(0.2431, scores["TypicalWeek"].IntervalError.Value, 0.0001);
        Assert.Equal(0.2242, scores["TypicalWeek"].HandleTimeError.Value, 0.0001);
        Assert.Equal(0.1896, scores["LastWeek"].DayError.Value, 0.0001);
    }

    // The second half of the back-test's weeks, each forecast on its Monday.
    [BankFact]
    public void An_update_at_ten_cuts_the_error_of_the_next_two_hours_by_an_eighth()
    {
        List<PastInterval> rows = [.. Lines("bank-half-hours.csv").Skip(1).Select(RowOf)];
        var calendar = new WorkCalendar(Lines("bank-holidays.txt").Select(Date), [], []);
        var came = rows.ToDictionary(row => row.Slot.Start.Clock, row => row.Calls.Value);
        var tried = new ForecastBackTest(rows, calendar, Heard).Trials().Select(trial => trial.Start.Date).Distinct();
        var weeks = tried.GroupBy(day => TimeSlot.At(day, 0).Week).ToList();

        List<ForecastInterval> soon = [];
        foreach (var week in weeks.Skip(weeks.Count / 2))
        {
            var forecast = Forecaster.Run(rows, new() { Start = week.Key, Calendar = calendar }, Heard);
            foreach (DateTime day in week)
            {
                var updated = ForecastUpdate.Run(forecast, rows, day.AddHours(10), Heard);
                soon.AddRange(updated.Where(row => row?.Start < day.AddHours(12)));
            }
        }

        double calls = soon.Sum(row => came[row.Start]);
        double before = soon.Sum(row => Math.Abs(row.EarlierCalls.Value - came[row.Start])) / calls;
        double after = soon.Sum(row => Math.Abs(row.Calls - came[row.Start])) / calls;
        output.WriteLine($"The error goes from {before:0.00%} to {after:0.00%} in {weeks.Count / 2} weeks");
        Assert.InRange(after / before, 0.5, 7.0 / 8);
    }

    // Each week is staffed from the days before it, and each day is scored by the exact model on the calls that came.
    [BankFact]
    public void An_assurance_of_90_percent_meets_the_target_on_85_percent_of_the_days()
    {
        List<PastInterval> history = [.. Lines("bank-half-hours.csv").Skip(1).Select(RowOf)];
        var calendar = new WorkCalendar(Lines("bank-holidays.txt").Select(Date), [], []);
        var came = history.ToDictionary(row => new DateTime(row.Start));
        var patience = Estimate(TestData.Bank(1));
        var days = new ForecastBackTest(history, calendar, Heard)
            .Trials()
            .GroupBy(trial => TimeSlot.At(trial.Start, 0).Week, trial => trial.Start.Date)
            .SelectMany(week =>
                Forecaster
                    .Run(history, new() { Start = week.Key, Calendar = calendar }, Heard)
                    .GroupBy(row => row.Start.Date)
                    .Where(day => week.Contains(day.Key))
            )
            .ToList();

        (double OnTarget, double Hours) Replay(double? assurance)
        {
            var goal = new StaffingGoal(
                [new ServiceLevelTarget(0.8)],
                period: PeriodTarget.Of(ServicePeriod.Day, 0.8, null, assurance)
            );
            var search = new PeriodSearch(goal);
            var plans = days.ConvertAll(day => search.Find([.. day.Select(row => ToStaff(row, patience))]));
            var levels = days.Zip(plans, (day, plan) => LevelOf(day.Select(row => came[row.Start]), plan));
            double onTarget = levels.Average(level => level >= 0.8 ? 1 : 0);
            double hours = plans.Sum(plan => plan.Sum(row => row.Agents)) / 2;
            output.WriteLine($"Assurance {assurance}: {onTarget:0.0%} of {days.Count} days, {hours} agent-hours");
            return (onTarget, hours);
        }

        var without = Replay(null);
        var assured = Replay(0.9);

        Assert.InRange(assured.OnTarget, 0.85, 0.95);
        Assert.InRange(assured.Hours / without.Hours, 1.1, 1.25);
    }

    private static PeriodRow ToStaff(ForecastInterval row, Patience patience)
    {
        Traffic traffic = new QueueModel(patience).TrafficOf(Demand.Of(row)) with { DayDeviation = row.DayDeviation };
        return new("", null, TimeSlot.At(row.Start, 0).Start, traffic);
    }

    // A call for which nobody was planned is not in time.
    private static double LevelOf(IEnumerable<PastInterval> came, Staffing[] plan)
    {
        static double InTime(PastInterval actual, Staffing planned)
        {
            if (actual.Calls == 0 || planned.Agents == 0)
                return 0;
            Traffic traffic = planned.Traffic with
            {
                Calls = actual.Calls,
                ArrivalRate = actual.Calls.Value / 1800,
                RateDeviation = 0,
                HandleTime = actual.HandleTime ?? planned.HandleTimeSeconds,
            };
            return actual.Calls.Value * new Performance(traffic, planned.Agents).ServiceLevel.Value;
        }
        return came.Zip(plan, InTime).Sum() / came.Sum(row => row.Calls.Value);
    }

    private static IEnumerable<string> Lines(string name) =>
        File.ReadLines(Path.Combine(TestData.BankFolder, "..", name));

    private static DateTime Date(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture);

    private static PastInterval RowOf(string line)
    {
        string[] cells = line.Split(',');
        double calls = double.Parse(cells[1], CultureInfo.InvariantCulture);
        double? handleTime = cells[2] == "" ? null : double.Parse(cells[2], CultureInfo.InvariantCulture);
        return new(null, TimeSlot.At(Date(cells[0]), 0), calls, handleTime);
    }
}
