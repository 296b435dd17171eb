namespace MmnG.Tests;

/// <summary>
/// Callers never hang up here, so that the expected values follow from Erlang's formulas, in all six orders one by one.
/// </summary>
public class PlanReviewTests
{
    private const double Hour = 3600;

    private static readonly DateTime Day = new(2026, 10, 25);
    private static readonly int[][] Orders =
    [
        [0, 1, 2],
        [0, 2, 1],
        [1, 0, 2],
        [1, 2, 0],
        [2, 0, 1],
        [2, 1, 0],
    ];

    private readonly ProgramRun run = new(CancellationToken.None);

    private string Said => string.Join(" ", run.Single(_ => 0).Warnings);

    [Fact]
    public void Each_effect_is_the_mean_over_the_six_orders_and_the_four_add_up()
    {
        double[][] planned =
        [
            [100, 180, 8],
            [200, 200, 14],
        ];
        double[][] came =
        [
            [130, 170, 7],
            [180, 260, 15],
        ];

        Review day = One(
            [Plan(9, 100, 180, 8), Plan(10, 200, 200, 14)],
            [Came(9, 130, 170, 7, level: 0.4), Came(10, 180, 260, 15, level: 0.7)]
        );

        ExpectEffects(day, planned, came);
        Expect.Near(LevelOf(planned), day.PlannedServiceLevel);
        Expect.Near((130 * 0.4 + 180 * 0.7) / 310, day.ObservedServiceLevel);
        double? sum = day.VolumeEffect + day.HandleTimeEffect + day.AgentsEffect + day.Unexplained;
        Expect.Near(178.0 / 310 - LevelOf(planned), sum);
        Assert.Equal((300, 310, ""), (day.PlannedCalls, day.Calls, Said));
    }

    [Fact]
    public void What_the_actual_rows_lack_has_no_effect()
    {
        Review day = One([Plan(9, 100, 180, 8)], [Came(9, 120, null, null, level: 0.5)]);

        Assert.Null(day.HandleTimeEffect);
        Assert.Null(day.AgentsEffect);
        Expect.Near(ErlangC(120, 180, 8) - ErlangC(100, 180, 8), day.VolumeEffect);
        Expect.Near(0.5 - ErlangC(120, 180, 8), day.Unexplained);
    }

    [Fact]
    public void The_deviation_goes_with_the_volume()
    {
        PromisedInterval plan = Plan(9, 100, 180, 8);
        plan = plan with { Traffic = plan.Traffic with { RateDeviation = 20 / Hour } };

        // Callers meet a gamma law of shape 26 and scale 4.
        double[] volumes = [.. Enumerable.Range(1, 30_000).Select(i => i / 100.0)];
        static double Weight(double calls) => Math.Pow(calls / 100, 25) * Math.Exp(-calls / 4);
        double uncertain = volumes.Sum(calls => Weight(calls) * ErlangC(calls, 180, 8)) / volumes.Sum(Weight);

        Expect.Near(ErlangC(100, 180, 8) - uncertain, One([plan], [Came(9, 100, 180, 8)]).VolumeEffect, 1e-3);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(1, 2)]
    public void The_factor_and_the_chats_hold_for_the_actual_agents_too(double factor, int chats)
    {
        PromisedInterval plan = Plan(9, 100, 180, 4);
        plan = plan with
        {
            Traffic = plan.Traffic with
            {
                AgentFactor = factor,
                Rules = new() { Concurrency = chats },
            },
        };

        Expect.Near(ErlangC(100, 180, 6) - ErlangC(100, 180, 8), One([plan], [Came(9, 100, 180, 3)]).AgentsEffect);
    }

    [Fact]
    public void The_lines_hold_for_the_actual_calls_too()
    {
        PromisedInterval plan = Plan(9, 100, 180, 6);
        plan = plan with { Traffic = plan.Traffic with { Rules = new() { Lines = 6 } } };

        Expect.Near(ErlangB(5, 6) - ErlangB(7, 6), One([plan], [Came(9, 140, 180, 6)]).VolumeEffect);
    }

    [Fact]
    public void The_redials_are_not_added_to_the_actual_calls_again()
    {
        PromisedInterval plan = Plan(9, 100, 180, 6);
        plan = plan with
        {
            Traffic = plan.Traffic with
            {
                Rules = new() { Lines = 6, BlockedRedial = 0.5 },
            },
        };
        double attempts = 100;
        for (int i = 0; i < 200; i++)
            attempts = 100 + 0.5 * attempts * ErlangB(attempts / 20, 6);

        Review day = One([plan], [Came(9, attempts, 180, 6)]);

        Expect.Near(attempts, day.PlannedCalls, 1e-6);
        Expect.Near(0, day.VolumeEffect, absolute: 1e-6);
    }

    [Fact]
    public void Calls_without_planned_or_actual_agents_are_not_in_time()
    {
        PromisedInterval closed = Plan(10, 0, 180, 0);
        closed = closed with { Traffic = closed.Traffic with { HandleTime = null } };

        Review day = One(
            [Plan(9, 100, 180, 8), closed],
            [Came(9, 100, 180, 0), Came(10, 30, 200, 3), Came(11, 20, 150, 2)]
        );

        ExpectEffects(
            day,
            [
                [100, 180, 8],
                [0, 180, 0],
                [0, 180, 0],
            ],
            [
                [100, 180, 0],
                [30, 200, 3],
                [20, 150, 2],
            ]
        );
        Assert.Contains("times that the plan lacks", Said);
    }

    [Fact]
    public void Shorter_intervals_are_added_up()
    {
        Review day = One(
            [Plan(9, 100, 180, 8)],
            [Came(9, 30, 100, 6, level: 1, hours: 0.5), Came(9.5, 90, 220, 8, level: 0.6, hours: 0.5)]
        );

        ExpectEffects(
            day,
            [
                [100, 180, 8],
            ],
            [
                [120, 190, 7],
            ]
        );
        Expect.Near(0.7, day.ObservedServiceLevel);
    }

    [Theory]
    [InlineData(9, 2)]
    [InlineData(9.5, 1)]
    [InlineData(8.5, 1)]
    public void Intervals_that_do_not_fit_are_refused(double start, double hours) =>
        Expect.Refusal(
            Problem.MismatchedActual,
            () => One([Plan(9, 100, 180, 8), Plan(10, 9, 180, 8)], [Came(start, 120, 180, 8, hours: hours)]),
            "same -Interval"
        );

    [Fact]
    public void Another_target_time_clock_or_grouping_is_refused_with_its_cure()
    {
        PromisedInterval plan = Plan(9, 100, 180, 8);
        ActualInterval came = Came(9, 100, 180, 8);
        PromisedInterval[] queues = [plan with { Queue = "A" }, plan with { Queue = "B" }];
        PromisedInterval inParis = plan with { Slot = Slot(9, offset: 60) };

        Expect.Refusal(Problem.MismatchedActual, () => One([plan], [came with { Within = 30 }]), "-Within 20s");
        Expect.Refusal(Problem.MismatchedActual, () => One(queues, [came]), "-GroupBy Queue");
        Expect.Refusal(
            Problem.MismatchedActual,
            () => One([inParis], [came with { Slot = Slot(9, offset: 0) }]),
            "-TimeZone"
        );
        Expect.Refusal(Problem.OverlappingIntervals, () => One([plan], [came, came]));
        Expect.Refusal(Problem.OverlappingIntervals, () => One([plan, plan], [came]));
    }

    [Theory]
    [InlineData(false, 200)]
    [InlineData(true, 100)]
    public void Only_the_covered_part_of_a_day_is_reviewed(bool endsInZeros, double calls)
    {
        ActualInterval[] zeros = endsInZeros ? [Came(11, 0, null, 0)] : [];

        Review day = One(
            [Plan(9, 100, 180, 8), Plan(10, 100, 180, 8), Plan(11, 100, 180, 8)],
            [Came(9, 100, 180, 8), Came(10, 100, 180, 8), .. zeros]
        );

        Assert.Equal((calls, calls), (day.PlannedCalls, day.Calls));
        Assert.Contains("only a part of '2026-10-25'", Said);
    }

    [Fact]
    public void A_repeated_hour_is_told_apart_by_its_offset_or_else_added_up()
    {
        ActualInterval[] came =
        [
            Came(2, 60, 180, 5) with
            {
                Slot = Slot(2, offset: 120),
            },
            Came(2, 140, 180, 11) with
            {
                Slot = Slot(2, offset: 60),
            },
        ];
        PromisedInterval[] twice =
        [
            Plan(2, 50, 180, 5) with
            {
                Slot = Slot(2, offset: 120),
            },
            Plan(2, 150, 180, 10) with
            {
                Slot = Slot(2, offset: 60),
            },
        ];

        ExpectEffects(
            One(twice, came),
            [
                [50, 180, 5],
                [150, 180, 10],
            ],
            [
                [60, 180, 5],
                [140, 180, 11],
            ]
        );
        Review once = One([Plan(2, 100, 180, 7)], came);
        Assert.Equal(200, once.Calls);
        Expect.Near(ErlangC(100, 180, 8) - ErlangC(100, 180, 7), once.AgentsEffect);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_team_plan_is_one_pool_whose_agents_only_the_whole_centre_tells(bool hasWhole)
    {
        PromisedInterval[] queues =
        [
            Plan(9, 40, 120, 0) with
            {
                Queue = "A",
                ServiceLevel = 0.9,
            },
            Plan(9, 60, 220, 0) with
            {
                Queue = "B",
                ServiceLevel = 0.8,
            },
        ];
        double[] teams = [3, 5];
        var plan = PromisedPlan.OfTeams(queues, teams.ToLookup(_ => Slot(9).Instant), [], run);
        ActualInterval[] whole = hasWhole ? [Came(9, 120, 175, 7, level: 0.55)] : [];
        ActualInterval[] came =
        [
            Came(9, 30, 100, 6, level: 0.7) with
            {
                Queue = "A",
            },
            Came(9, 90, 200, 6, level: 0.5) with
            {
                Queue = "B",
            },
            .. whole,
        ];

        List<Review> rows = PlanComparison.Run(plan, came, isDetailed: false, run);

        Assert.Equal([(null, false), ("A", true), ("B", true)], rows.Select(row => (row.Queue, row.IsPartOfCentre)));
        ExpectEffects(
            rows[0],
            [
                [100, 180, 8],
            ],
            [
                [120, 175, hasWhole ? 7 : 8],
            ]
        );
        Expect.Near(0.84, rows[0].PlannedServiceLevel);
        Expect.Near(0.55, rows[0].ObservedServiceLevel);
        Assert.Equal(hasWhole, rows[0].AgentsEffect is not null);
        Assert.Equal(!hasWhole, Said.Contains("without -GroupBy"));
        Assert.Equal(
            (0.9, 0.7, null),
            (rows[1].PlannedServiceLevel, rows[1].ObservedServiceLevel, rows[1].VolumeEffect)
        );
    }

    [Fact]
    public void Agents_too_few_for_the_observed_service_draw_a_warning()
    {
        One([Plan(9, 100, 180, 8)], [Came(9, 100, 180, 6, level: 0.85)]);

        Assert.Contains("-IdleGap", Said);
    }

    private static TimeSlot Slot(double hour, double hours = 1, short offset = Stamp.NoOffset) =>
        TimeSlot.At(Day.AddHours(hour), TimeSlot.TicksOf(hours * Hour), offset);

    private static PromisedInterval Plan(double hour, double calls, double handleTime, double agents) =>
        new(
            "plan",
            null,
            Slot(hour),
            Given.Load(calls * handleTime / Hour, handleTime, Given.Infinite) with
            {
                Calls = calls,
            },
            agents
        );

    private static ActualInterval Came(
        double hour,
        double calls,
        double? handleTime,
        double? agents,
        double level = 0.5,
        double hours = 1
    ) =>
        new("actual", null, Slot(hour, hours), calls)
        {
            HandleTime = handleTime,
            Agents = agents,
            ServiceLevel = level,
            Within = 20,
        };

    private static double ErlangB(double load, double agents) =>
        Enumerable.Range(1, (int)agents).Aggregate(1.0, (blocked, n) => load * blocked / (n + load * blocked));

    private static double ErlangC(double calls, double handleTime, double agents)
    {
        double load = calls * handleTime / Hour;
        if (load >= agents)
            return 0;
        double blocked = ErlangB(load, agents);
        double delayed = agents * blocked / (agents - load * (1 - blocked));
        return 1 - delayed * Math.Exp(-(agents - load) * 20 / handleTime);
    }

    // Each hour is its calls, handle time and agents.
    private static double LevelOf(double[][] hours) =>
        hours.Sum(hour => hour[0] * ErlangC(hour[0], hour[1], hour[2])) / hours.Sum(hour => hour[0]);

    private static void ExpectEffects(Review day, double[][] planned, double[][] came)
    {
        double[] effects = new double[3];
        foreach (int[] order in Orders)
        {
            double[][] now = [.. planned.Select(hour => hour.ToArray())];
            foreach (int cause in order)
            {
                double before = LevelOf(now);
                for (int hour = 0; hour < now.Length; hour++)
                    now[hour][cause] = came[hour][cause];
                effects[cause] += (LevelOf(now) - before) / Orders.Length;
            }
        }

        Expect.Near(effects[0], day.VolumeEffect, absolute: 1e-9, what: "volume");
        Expect.Near(effects[1], day.HandleTimeEffect, absolute: 1e-9, what: "handle time");
        Expect.Near(effects[2], day.AgentsEffect ?? 0, absolute: 1e-9, what: "agents");
    }

    private Review One(PromisedInterval[] plan, ActualInterval[] actual) =>
        Assert.Single(PlanComparison.Run(new(plan, []), actual, isDetailed: false, run));
}
