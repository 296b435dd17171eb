using System.Globalization;
using System.Text.Json;
using static System.TimeSpan;

namespace MmnG.Tests;

public class CallCentreTests : Logs
{
    private static readonly TimeSpan HalfHour = FromMinutes(30);
    private static readonly QueueModel ErlangC = new(PatienceLaws.Infinite());
    private static readonly StaffingTargets Eighty = new() { ServiceLevel = 0.8 };

    [Fact]
    public void Every_law_gives_the_reference_measures()
    {
        var cases = JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(TestData.File("exact.json")));
        HashSet<string> seen = [];
        foreach (JsonElement given in cases)
        {
            double Number(string name) => given.GetProperty(name).GetDouble();
            ParametricPatience law = LawOf(given.GetProperty("Patience"));
            var demand = new Demand(Number("CallsPerHour"), FromHours(1), FromSeconds(Number("HandleTime")));
            var model = new QueueModel(law) { Within = FromSeconds(Number("Within")) };

            Performance met = CallCentre.GetPerformance(demand, Number("Agents"), model).Value;

            // The entry keeps the default time of a short abandon, and some cases have another.
            string[] unlike = Number("ShortAbandon") == 5 ? [] : ["ShortAbandonProbability", "LateAbandonProbability"];
            var expected = given.GetProperty("Expected").Deserialize<Dictionary<string, double>>();
            foreach (string name in expected.Keys.Except(unlike))
                Expect.Near(expected[name], (double?)typeof(Performance).GetProperty(name).GetValue(met), what: name);
            seen.Add(law.Distribution);
        }
        Assert.Equal(Enum.GetNames<PatienceFamily>().Order(), seen.Order());
    }

    [Fact]
    public void A_changed_law_is_a_copy()
    {
        ParametricPatience delayed = PatienceLaws.Exponential(FromSeconds(100)).WithDelay(FromSeconds(5));
        ParametricPatience changed = delayed.WithBalkProbability(0.5).WithDelay(FromSeconds(20));

        Expect.Near(105, delayed.MeanSeconds);
        Expect.Near(60, changed.MeanSeconds);
    }

    [Fact]
    public void Each_target_gives_the_agents_of_the_Erlang_C_formula()
    {
        const double Load = 40;
        const double HandleTime = 240;
        static double Delayed(int agents)
        {
            double blocked = Enumerable.Range(1, agents).Aggregate(1.0, (b, n) => Load * b / (n + Load * b));
            return blocked / (1 - Load / agents * (1 - blocked));
        }
        static double Late(int agents) => Delayed(agents) * Math.Exp(-(agents - Load) * 20 / HandleTime);
        static double Wait(int agents) => Delayed(agents) * HandleTime / (agents - Load);
        (StaffingTargets Targets, Func<int, bool> IsMet)[] cases =
        [
            (Eighty, agents => Late(agents) <= 0.2),
            (new() { MaxAverageWait = FromSeconds(3) }, agents => Wait(agents) <= 3),
            (new() { MaxAverageSpeedOfAnswer = FromSeconds(60) }, agents => Wait(agents) <= 60),
            (new() { MaxDelayProbability = 0.02 }, agents => Delayed(agents) <= 0.02),
            (new() { MaxOccupancy = 0.7 }, agents => Load / agents <= 0.7),
            (Eighty with { MinimumAgents = 70 }, agents => agents >= 70),
        ];

        Expect.All(cases, one =>
        {
            int least = Enumerable.Range(41, 100).First(one.IsMet);
            Demand[] demands = [new(300, HalfHour, FromSeconds(HandleTime))];
            Staffing found = CallCentre.FindStaffing(demands, one.Targets with { Shrinkage = 0.5 }, ErlangC).Value[0];
            Assert.Equal((least, 2 * least), (found.Agents, found.ScheduledAgents));
        });
    }

    [Fact]
    public void The_limit_on_hang_ups_and_the_factor_apply()
    {
        // Callers who never wait give Erlang B: at a load of 1, two agents lose 1/5 and three lose 1/16.
        var model = new QueueModel(PatienceLaws.Exponential(FromSeconds(60)).WithBalkProbability(1));
        Demand[] demands = [new(10, HalfHour, FromMinutes(3)), new(0, HalfHour, null)];
        var targets = new StaffingTargets { MaxAbandon = 0.1 };

        var halved = CallCentre.FindStaffing(demands, targets, model with { AgentFactor = 0.5 }).Value;

        Assert.Equal([3, 0], CallCentre.FindStaffing(demands, targets, model).Value.Select(row => row.Agents));
        Expect.Near(1 / 16.0, halved[0].AbandonProbability);
        Assert.Equal(6, halved[0].Agents);
    }

    [Fact]
    public void Waits_give_the_Kaplan_Meier_fractions_and_their_warning()
    {
        var result = CallCentre.EstimatePatienceFromWaits(Waits(0, 0, 5, 8, 20, 30), Waits(0, 5, 12, 12));
        var split = CallCentre.EstimatePatienceFromWaits(Waits(5, 9), Waits(5), new() { SplitTies = true });

        Assert.Equal((10, 8, 1 / 8.0), (result.Value.Calls, result.Value.Delayed, result.Value.BalkProbability));
        Expect.Near(3 / 8.0, new PatiencePoint(result.Value, 29).Survival);
        Assert.Contains("only 4 hang-ups", Assert.Single(result.Warnings));
        Expect.Near(1 - 1 / 2.5, new PatiencePoint(split.Value, 5).Survival);
    }

    [Fact]
    public void A_history_of_the_programs_own_gives_the_reference_forecast()
    {
        var history = Rows("forecast-history.csv")
            .Select(row => new Demand(row.Figures[0], FromHours(2), FromSeconds(row.Figures[1])) { Start = row.Start });
        var settings = new ForecastSettings { Holiday = [new(2026, 1, 28, 9, 30, 0), new(2026, 3, 13)] };

        var week = CallCentre.Forecast(history, settings).Value.ToDictionary(row => row.Start);
        var closed = settings with
        {
            Start = new(2026, 3, 17, 12, 0, 0),
            Days = 3,
            ClosedOnDates = [new(2026, 3, 17, 8, 0, 0)],
            ClosedOnWeekdays = [DayOfWeek.Thursday],
        };

        Expect.All(Rows("forecast-expected.csv"), expected =>
        {
            Demand demand = Demand.Of(week[expected.Start]);
            Assert.Equal(expected.Figures[0], demand.Calls, 0.001);
            Assert.Equal(expected.Figures[1], demand.CallsStandardDeviation, 0.001);
        });
        var open = CallCentre.Forecast(history, closed).Value.Where(row => row.Calls > 0);
        Assert.Equal([18], open.Select(row => row.Start.Day).Distinct());
    }

    [Fact]
    public void A_log_is_read_as_the_program_describes_it()
    {
        string path = Save(
            "a;b;c;d;e\n05.01.2026 08:10;0,5;x;2;S\n05.01.2026 08:40;1;y;;S\n05.01.2026 08:50;1;z;;S\n"
                + "05.01.2026 08:55;1;w;;S\n06.01.2026 08:10;0;x;3;S\n07.01.2026 08:10;0;x;3;S\n"
        );
        var log = new CallLog(path, Path.Combine(Path.GetDirectoryName(path), ".", Path.GetFileName(path)))
        {
            ArrivalColumn = ["a"],
            WaitColumn = "b",
            OutcomeColumn = "c",
            HandleTimeColumn = ["d"],
            QueueColumn = "e",
            ServedValue = ["x"],
            AbandonedValue = ["y"],
            DivertedValue = ["z"],
            IgnoredValue = ["w"],
            DurationUnit = FromMinutes(1),
            WrapUp = FromSeconds(7),
            Culture = new("de-DE"),
            DateFormat = ["dd.MM.yyyy HH:mm"],
            EveryRow = true,
            To = new(2026, 1, 6),
            ExcludeDate = [new(2026, 1, 6)],
        };
        var settings = new IntervalSettings
        {
            Interval = FromHours(1),
            Within = FromSeconds(30),
            GroupByQueue = true,
        };

        IntervalSummary row = Assert.Single(CallCentre.MeasureIntervals(log, settings).Value, row => row.Calls > 0);

        Assert.Equal((new DateTime(2026, 1, 5, 8, 0, 0), "S"), (row.Start, row.Queue));
        Assert.Equal((3, 1, 1, 1), (row.Calls, row.Answered, row.Abandoned, row.Diverted));
        Assert.Equal((127, 1 / 3.0), (row.HandleTimeSeconds, row.ObservedServiceLevel));
    }

    [Fact]
    public void The_zone_of_a_log_reaches_its_forecast()
    {
        var stamps = Enumerable.Range(0, 14 * 24).Select(hour => new DateTime(2026, 10, 5).AddHours(hour));
        string path = Save("Arrival,Wait,Outcome\n" + string.Concat(stamps.Select(at => $"{at:s},0,Served\n")));
        var log = new CallLog(path) { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin") };

        var history = CallCentre.MeasureIntervals(log, new() { Interval = FromHours(1) }).Value;
        var week = CallCentre.Forecast(history.Select(Demand.Of)).Value.Select(Demand.Of);

        var repeated = week.Where(row => row.Start == new DateTime(2026, 10, 25, 2, 0, 0));
        Assert.Equal([FromHours(2), FromHours(1)], repeated.Select(row => row.UtcOffset));
    }

    [Fact]
    public void Findings_and_notes_reach_the_program()
    {
        var result = CallCentre.MeasureIntervals(new(Case("stuck.csv")));

        CallLogFinding finding = Assert.Single(result.Findings, finding => finding.Id == "LongCalls");
        Assert.Contains($"LongCalls: {finding.Message}", result.Warnings);
        Assert.NotEmpty(result.Notes);
    }

    [Fact]
    public void Warnings_before_a_refusal_are_kept_in_it()
    {
        var log = new CallLog(Save("Wait,Outcome\n5,Served\nsoon,Abandoned\n7,Served\n")) { SkipInvalid = true };

        MmnGException error = Expect.Refusal(Problem.NoHangUps, () => CallCentre.EstimatePatience(log));

        Assert.Contains((string[])error.Data["Warnings"], warning => warning.Contains("Skipped 1 unreadable"));
    }

    [Fact]
    public void Doubts_about_a_staffing_are_told_once_each()
    {
        var model = new QueueModel(CallCentre.EstimatePatienceFromWaits(Waits(9, 30, 40), Waits(4, 12, 25)).Value);
        var demand = new Demand(3000, HalfHour, FromMinutes(4));
        var targets = new StaffingTargets { MaxAbandon = 0.3 };

        var unsure = CallCentre.FindStaffing([demand, demand], new() { ServiceLevel = 0.6 }, model);
        var ranged = CallCentre.FindStaffing([demand], new() { ServiceLevel = 0.6, Confidence = 0.95 }, model);
        var stated = CallCentre.FindStaffing([demand, demand], targets with { Confidence = 0.95 }, ErlangC);

        Assert.Single(unsure.Warnings, warning => warning.Contains("Demand 1: The answer is"));
        Assert.True(ranged.Value[0].AgentsLower < ranged.Value[0].AgentsUpper);
        Assert.Contains("AgentsLower", Assert.Single(stated.Warnings));
        Assert.Contains("TailShare", Assert.Single(CallCentre.GetPerformance(demand, 20, model).Warnings));
        Assert.Contains("No demand", Assert.Single(CallCentre.FindStaffing([], targets, model).Warnings));
    }

    [Fact]
    public void Threads_may_share_a_model()
    {
        var log = new CallLog(TestData.File("one-week.csv"));
        Demand[] demands = [.. CallCentre.MeasureIntervals(log).Value.Select(Demand.Of).Where(row => row.Calls > 0)];
        QueueModel NewModel() => new(CallCentre.EstimatePatience(log).Value);
        double?[] Levels(QueueModel model) =>
            [.. CallCentre.FindStaffing(demands, Eighty, model).Value.Select(row => row.ServiceLevel)];
        QueueModel shared = NewModel();

        double?[][] together =
        [
            .. ParallelEnumerable.Range(0, 4).WithDegreeOfParallelism(4).Select(_ => Levels(shared)),
        ];

        double?[] alone = Levels(NewModel());
        Expect.All(together, levels => Assert.Equal(alone, levels));
    }

    private static IEnumerable<TimeSpan> Waits(params int[] seconds) => seconds.Select(wait => FromSeconds(wait));

    private static List<(DateTime Start, double[] Figures)> Rows(string name) =>
        [
            .. from line in File.ReadLines(TestData.File(name)).Skip(1)
            let cells = line.Split(',')
            let figures = cells.Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))
            select (DateTime.Parse(cells[0], CultureInfo.InvariantCulture), figures.ToArray()),
        ];

    private static ParametricPatience LawOf(JsonElement law)
    {
        double Number(string name) => law.TryGetProperty(name, out JsonElement value) ? value.GetDouble() : 0;
        TimeSpan Time(string name) => FromSeconds(Number(name));
        double[] Numbers(string name) => law.GetProperty(name).Deserialize<double[]>();
        IEnumerable<TimeSpan> Times(string name) => Numbers(name).Select(seconds => FromSeconds(seconds));

        ParametricPatience plain = law.GetProperty("Distribution").GetString() switch
        {
            "Exponential" => PatienceLaws.Exponential(Time("Mean")),
            "Deterministic" => PatienceLaws.Deterministic(Time("Mean")),
            "Uniform" => PatienceLaws.Uniform(Time("Minimum"), Time("Maximum")),
            "Gamma" => PatienceLaws.Gamma(Time("Mean"), Number("Shape")),
            "Weibull" => PatienceLaws.Weibull(Time("Mean"), Number("Shape")),
            "LogNormal" => PatienceLaws.LogNormal(Time("Mean"), Time("StandardDeviation")),
            "HyperExponential" => PatienceLaws.HyperExponential(Times("Mean"), Numbers("Weight")),
            "Empirical" => PatienceLaws.Empirical(Times("Time"), Numbers("Survival"), Time("TailMean")),
            _ => PatienceLaws.Infinite(),
        };
        return plain.WithDelay(Time("Delay")).WithBalkProbability(Number("BalkProbability"));
    }
}
