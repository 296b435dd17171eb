using MmnG;

// One interval, with a stated patience.
var hour = new Demand(calls: 1650, interval: TimeSpan.FromHours(1), handleTime: TimeSpan.FromMinutes(4));
var stated = new QueueModel(PatienceLaws.Exponential(TimeSpan.FromSeconds(218))) { Within = TimeSpan.FromSeconds(30) };
Performance met = Warned(CallCentre.GetPerformance(hour, agents: 89, stated));
Console.WriteLine($"With 89 agents: service level {met.ServiceLevel:F6}, hang-ups {met.AbandonProbability:F6}");

// From a call log to next week's agents.
var log = new CallLog(args);
var patience = Warned(CallCentre.EstimatePatienceByQueue(log));
foreach (PatienceEstimate estimate in patience)
    Console.WriteLine($"{estimate.Queue ?? "All queues"}: {estimate.Abandoned} of {estimate.Calls} callers hung up");

var history = Warned(CallCentre.MeasureIntervals(log, new() { GroupByQueue = true }));
var week = Warned(CallCentre.Forecast(history.Select(Demand.Of), new() { Holiday = [new DateTime(2026, 1, 26)] }));
var targets = new StaffingTargets { ServiceLevel = 0.8, Shrinkage = 0.3 };
var staffing = Warned(CallCentre.FindStaffing(week.Select(Demand.Of), targets, new QueueModel(patience)));

foreach (var queue in week.Zip(staffing).GroupBy(pair => pair.First.Queue))
{
    var (interval, need) = queue.MaxBy(pair => pair.First.Calls);
    Console.WriteLine(
        $"{queue.Key} peaks on {interval.Start:yyyy-MM-dd HH:mm}: {interval.Calls:F1} calls, "
            + $"{need.Agents} agents, {need.ScheduledAgents} scheduled"
    );
}

static T Warned<T>(MmnGResult<T> result)
{
    foreach (string warning in result.Warnings)
        Console.WriteLine($"Warning: {warning}");
    return result.Value;
}
