using System.Reflection;
using System.Runtime.CompilerServices;
using static System.TimeSpan;

namespace MmnG.Tests;

public class EntryGuardTests : Logs
{
    private static readonly TimeSpan Minute = FromMinutes(1);
    private static readonly Demand Busy = new(100, FromMinutes(30), FromMinutes(4));
    private static readonly QueueModel Model = new(PatienceLaws.Exponential(Minute));
    private static readonly StaffingTargets Eighty = new() { ServiceLevel = 0.8 };
    private static readonly CallLog Week = new(TestData.File("one-week.csv"));

    [Fact]
    public void Every_property_is_set_only_once_and_refuses_bad_values_by_its_name()
    {
        object[] records =
        [
            Busy with
            { },
            Model with
            { },
            Eighty with
            { },
            Week with
            { },
            new PatienceSettings(),
            new IntervalSettings(),
            new ForecastSettings(),
        ];
        foreach (object record in records)
        {
            foreach (PropertyInfo property in record.GetType().GetProperties().Where(property => property.CanWrite))
            {
                Assert.Contains(
                    typeof(IsExternalInit),
                    property.SetMethod.ReturnParameter.GetRequiredCustomModifiers()
                );
                foreach (object bad in BadValuesOf(property.PropertyType))
                {
                    var thrown = Assert.Throws<TargetInvocationException>(() => property.SetValue(record, bad));
                    Assert.Contains(property.Name, Assert.IsType<MmnGException>(thrown.InnerException).Message);
                }
            }
        }
    }

    [Fact]
    public void Lists_are_copied()
    {
        string[] names = ["a.csv"];
        List<Patience> patience = [PatienceLaws.Infinite()];
        var log = new CallLog(names) { ServedValue = names };
        var model = new QueueModel(patience);

        names[0] = "b.csv";
        patience.Clear();

        Assert.Equal(["a.csv", "a.csv"], log.Paths.Concat(log.ServedValue));
        Assert.Single(model.Patience);
        Assert.Throws<NotSupportedException>(() => ((IList<string>)log.Paths)[0] = "c.csv");
    }

    [Fact]
    public void Nulls_are_refused()
    {
        Func<object>[] calls =
        [
            () => new CallLog(null),
            () => new CallLog("a.csv", null),
            () => new QueueModel((Patience)null),
            () => new QueueModel((Patience[])null),
            () => new QueueModel([null]),
            () => Demand.Of((IntervalSummary)null),
            () => Demand.Of((ForecastInterval)null),
            () => PatienceLaws.HyperExponential(null, [1]),
            () => PatienceLaws.Empirical([Minute], null, null),
            () => PatienceLaws.WithDelay(null, Minute),
            () => CallCentre.EstimatePatience(null),
            () => CallCentre.EstimatePatienceByQueue(null),
            () => CallCentre.EstimatePatienceFromWaits(null, [Minute]),
            () => CallCentre.EstimatePatienceFromWaits([Minute], null),
            () => CallCentre.MeasureIntervals(null),
            () => CallCentre.Forecast(null),
            () => CallCentre.Forecast([null]),
            () => CallCentre.GetPerformance(null, 5, Model),
            () => CallCentre.GetPerformance(Busy, 5, null),
            () => CallCentre.GetPerformance(Busy with { HandleTime = null }, 5, Model),
            () => CallCentre.FindStaffing(null, Eighty, Model),
            () => CallCentre.FindStaffing([null], Eighty, Model),
            () => CallCentre.FindStaffing([], null, Model),
            () => CallCentre.FindStaffing([], Eighty, null),
        ];

        Expect.All(calls, call => Expect.Refusal(Problem.MissingValue, () => call()));
    }

    [Fact]
    public void Other_faults_have_the_ids_of_the_cmdlets()
    {
        IntervalSummary edited = CallCentre.MeasureIntervals(Week).Value[0];
        edited.HandleTimeSeconds = double.NaN;
        (Problem Problem, Func<object> Call)[] cases =
        [
            (Problem.InvalidValue, () => Demand.Of(edited)),
            (Problem.InvalidValue, () => Eighty with { ServiceLevel = 80 }),
            (Problem.InvalidValue, () => Eighty with { MaxAbandon = 1.01 }),
            (Problem.InvalidValue, () => Busy with { Interval = Zero }),
            (Problem.InvalidValue, () => Model with { AgentFactor = 0 }),
            (Problem.InvalidValue, () => new CallLog()),
            (Problem.InvalidValue, () => PatienceLaws.Exponential(-Minute)),
            (Problem.InvalidValue, () => PatienceLaws.Infinite().WithBalkProbability(10)),
            (Problem.InvalidValue, () => CallCentre.EstimatePatienceFromWaits([Minute], [-Minute])),
            (Problem.InvalidValue, () => CallCentre.EstimatePatienceFromWaits([FromDays(8)], [Minute])),
            (Problem.InvalidValue, () => CallCentre.MeasureIntervals(Week, new() { Interval = 7 * Minute })),
            (Problem.InvalidValue, () => CallCentre.GetPerformance(Busy, double.NaN, Model)),
            (Problem.InvalidValue, () => CallCentre.GetPerformance(Busy with { HandleTime = Zero }, 5, Model)),
            (Problem.InvalidValue, () => CallCentre.FindStaffing([Busy], Eighty with { Shrinkage = 1 }, Model)),
            (Problem.InvalidPatience, () => PatienceLaws.Gamma(Minute, double.NaN)),
            (Problem.InvalidPatience, () => PatienceLaws.HyperExponential([Minute], [double.NaN])),
            (Problem.InvalidPatience, () => new QueueModel([])),
            (Problem.NoHangUps, () => CallCentre.EstimatePatienceFromWaits([], [])),
            (Problem.FileNotFound, () => CallCentre.EstimatePatience(new("no-such-log.csv"))),
            (Problem.FileNotFound, () => CallCentre.EstimatePatience(new("a\0b"))),
            (Problem.NoInput, () => CallCentre.MeasureIntervals(Week with { From = new(2030, 1, 1) })),
            (Problem.NoInput, () => CallCentre.Forecast([])),
            (Problem.UndatedHistory, () => CallCentre.Forecast([Busy])),
            (Problem.NoTarget, () => CallCentre.FindStaffing([Busy], new(), Model)),
            (Problem.NoSteadyState, () => CallCentre.GetPerformance(Busy, 5, new(PatienceLaws.Infinite()))),
        ];

        Expect.All(cases, one => Expect.Refusal(one.Problem, () => one.Call()));
    }

    [Fact]
    public void A_refused_demand_is_named()
    {
        Demand bad = Busy with { HandleTime = null, Queue = "Sales", Start = new(2026, 3, 2, 9, 30, 0) };

        Expect.Refusal(
            Problem.MissingValue,
            () => CallCentre.FindStaffing([Busy, bad], Eighty, Model),
            "Demand 2 at 2026-03-02 09:30 of queue 'Sales': "
        );
    }

    [Fact]
    public void A_cancelled_token_stops_every_method()
    {
        var cancelled = new CancellationToken(canceled: true);
        Func<object>[] calls =
        [
            () => CallCentre.EstimatePatience(Week, null, cancelled),
            () => CallCentre.EstimatePatienceByQueue(Week, null, cancelled),
            () => CallCentre.EstimatePatienceFromWaits([Minute], [Minute], null, cancelled),
            () => CallCentre.MeasureIntervals(Week, null, cancelled),
            () => CallCentre.Forecast([Busy], null, cancelled),
            () => CallCentre.GetPerformance(Busy, 5, Model, cancelled),
            () => CallCentre.FindStaffing([Busy], Eighty, Model, cancelled),
        ];

        Expect.All(calls, call => Assert.ThrowsAny<OperationCanceledException>(call));
    }

    [Fact]
    public void Work_that_has_begun_is_stopped()
    {
        using var stop = new CancellationTokenSource();
        int taken = 0;
        var demands = Enumerable
            .Range(1, 100)
            .Select(number =>
            {
                taken = number;
                if (number == 3)
                    stop.Cancel();
                return Busy;
            });

        Assert.ThrowsAny<OperationCanceledException>(() => CallCentre.FindStaffing(demands, Eighty, Model, stop.Token));
        Assert.Equal(3, taken);
        Assert.ThrowsAny<OperationCanceledException>(() => new ProgramRun(stop.Token).Read(Week, new FindingsSink()));
    }

    private static object[] BadValuesOf(Type type)
    {
        Type bare = Nullable.GetUnderlyingType(type) ?? type;
        if (bare == typeof(double))
            return [double.NaN, double.PositiveInfinity, -0.5];
        if (bare == typeof(int))
            return [-1, int.MaxValue];
        if (bare == typeof(TimeSpan))
            return [FromTicks(-1), MaxValue];
        if (bare == typeof(IReadOnlyList<string>))
            return [new string[] { null }];
        return bare == typeof(IReadOnlyList<DayOfWeek>) ? [new[] { (DayOfWeek)7 }] : [];
    }
}
