namespace MmnG.Tests;

public class PeriodTests
{
    private static readonly Patience[] Patiences =
    [
        Given.Exponential(60),
        Given.Exponential(400),
        ParametricPatience.Infinite(),
    ];

    public static TheoryData<string> Definitions => [.. Enum.GetNames<ServiceLevelDefinition>()];

    [Theory]
    [MemberData(nameof(Definitions))]
    public void SmallDaysEqualBruteForce(string definition)
    {
        var random = new Random(definition.Length);
        for (int i = 0; i < 40; i++)
        {
            PeriodRow[] day = RandomDay(random, Enum.Parse<ServiceLevelDefinition>(definition));
            double level = 0.5 + 0.45 * random.NextDouble();
            double floor = level * random.Next(4) / 4;
            double mostOccupancy = random.Next(3) == 0 ? 0.7 : 1;
            List<Target> targets = [new ServiceLevelTarget(level)];
            if (mostOccupancy < 1)
                targets.Add(new MaxOccupancyTarget(mostOccupancy));
            var goal = new StaffingGoal(targets, period: new(ServicePeriod.Day, level, floor));

            Staffing[] found = new PeriodSearch(goal).Find(day);

            Outcome best = BestOf(day.Select(row => Allowed(row.Traffic, floor, mostOccupancy)), level);
            Outcome own = found.Where(row => row.Calls > 0).Select(OutcomeOf).Aggregate(Add);
            Assert.Equal(best.Time, own.Time);
            Assert.Equal(best.Level, own.Level, 1e-10);
            Expect.All(found, row => Assert.Equal(best.Level, row.PeriodServiceLevel!.Value, 1e-10));
        }
    }

    // Steep S-shapes, like intervals and uneven counts, with more intervals than real queues leave time for.
    [Fact]
    public void MadeUpCurvesEqualBruteForce()
    {
        var random = new Random(7);
        for (int i = 0; i < 400; i++)
        {
            Outcome[][] tables = [.. Enumerable.Range(0, 5).Select(_ => RandomTable(random))];
            tables[4] = tables[random.Next(5)];
            double level = 0.3 + 0.65 * random.NextDouble();

            int[] extras = PeriodAllocation.Find([.. tables.Select(CurveOf)], level);

            Outcome best = BestOf(tables, level);
            Outcome own = tables.Select((table, at) => table[extras[at]]).Aggregate(Add);
            Assert.Equal(best.Time, own.Time);
            Assert.Equal(best.Level, own.Level, 1e-12);
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.08)]
    [InlineData(1, 0.2)]
    [InlineData(2, 0)]
    public void LargeCentresCurveEqualsEachPointComputedAlone(int patience, double uncertainty)
    {
        var traffic = new Traffic(Patiences[patience])
        {
            ArrivalRate = 2,
            RateDeviation = 2 * uncertainty,
            HandleTime = 240,
            Interval = 900,
            Definition = ServiceLevelDefinition.ExcludeShortAbandons,
            AgentFactor = 0.9,
        };
        Staffing floor = Given.Staff(traffic, new ServiceLevelTarget(0.3));
        ServiceCurve curve = new BusyInterval(
            floor,
            new([new ServiceLevelTarget(0.3)]),
            1,
            CancellationToken.None
        ).Curve;

        for (int extra = 0; extra < 250; extra += 3)
        {
            Outcome alone = OutcomeOf(new Performance(traffic, floor.Agents + extra));
            Assert.Equal(alone.InTime, curve.With(extra).InTime, 1e-8 * curve.Calls);
            Assert.Equal(alone.Counted, curve.With(extra).Counted, 1e-8 * curve.Calls);
        }
    }

    [Fact]
    public void StretchFollowsASmoothCurveAndRefusesAKink()
    {
        SmoothStretch smooth = SmoothStretch.Fit(agents => new(Math.Sin(agents / 50), 1), from: 10, width: 100);

        Assert.Equal(Math.Sin(37.0 / 50), smooth.At(37).InTime, 1e-12);
        Assert.Null(SmoothStretch.Fit(agents => new(Math.Min(1, agents / 47), 1), from: 10, width: 100));
    }

    [Theory]
    [InlineData("ServiceLevel 80%; ServiceLevelOver Day; MinimumServiceLevel 60%; Shrinkage 30%")]
    [InlineData("ServiceLevel 90%; MaxAbandon 5%; ServiceLevelOver Week; MinimumServiceLevel 0%")]
    public void DescriptionIsReadBack(string description) =>
        Assert.Equal(description, StaffingGoal.Parse(description, fractional: false).Description);

    private static PeriodRow[] RandomDay(Random random, ServiceLevelDefinition definition)
    {
        var day = new PeriodRow[4];
        for (int i = 0; i < day.Length; i++)
        {
            bool isEmpty = i == 1 && random.Next(3) == 0;
            double rate = isEmpty ? 0 : (0.2 + 5 * random.NextDouble()) / 180;
            var traffic = new Traffic(Patiences[random.Next(Patiences.Length)])
            {
                ArrivalRate = rate,
                HandleTime = 180,
                Interval = 900 * random.Next(1, 4),
                Definition = definition,
                AgentFactor = random.Next(2) == 0 ? 1 : 0.85,
            };
            if (traffic.Patience.Law.NeverLeave == 0 && random.Next(4) == 0)
                traffic = traffic with { RateDeviation = 0.2 * rate };
            var time = new IntervalTime(
                IntervalTime.Monday + i * TimeSpan.TicksPerHour,
                Stamp.NoOffset,
                TimeKind.Daily
            );
            day[i] = new($"Row {i}", null, time, traffic);
        }
        return day;
    }

    private static Outcome[] Allowed(Traffic traffic, double floor, double mostOccupancy)
    {
        if (traffic.ArrivalRate == 0)
            return [default];
        return
        [
            .. Enumerable
                .Range(1, 18)
                .Where(agents => traffic.Patience.Law.NeverLeave == 0 || traffic.InModel(agents) > traffic.Load)
                .Select(agents => new Performance(traffic, agents))
                .Where(row => row.ServiceLevel >= floor && row.Occupancy <= mostOccupancy)
                .Select(OutcomeOf),
        ];
    }

    private static Outcome OutcomeOf(Performance row)
    {
        double counted = row.Calls!.Value * row.Measures.ServiceLevelTerms(row.Traffic.Definition).Counted;
        return new(row.Agents * row.IntervalSeconds!.Value, row.ServiceLevel!.Value * counted, counted);
    }

    private static Outcome[] RandomTable(Random random)
    {
        int length = random.Next(1, 3);
        double calls = 1 + 99 * random.NextDouble();
        double middle = 4 * random.NextDouble();
        double leastCounted = random.NextDouble();
        Outcome With(int extra)
        {
            double share = extra == 5 ? 1 : 1 / (1 + Math.Exp(2 * (middle - extra)));
            double counted = calls * (leastCounted + (1 - leastCounted) * extra / 5);
            return new(extra * length, share * counted, counted);
        }
        return [.. Enumerable.Range(0, 6).Select(With)];
    }

    private static ServiceCurve CurveOf(Outcome[] table) =>
        new(table[^1].Counted, (long)table[1].Time, table.Length - 1, extra =>
            new(table[extra].InTime, table[extra].Counted)
        );

    private static Outcome BestOf(IEnumerable<Outcome[]> intervals, double level)
    {
        IEnumerable<Outcome> all = [default];
        foreach (Outcome[] choices in intervals)
            all = all.SelectMany(_ => choices, Add);
        return all.Where(sum => sum.Level >= level).MinBy(sum => (sum.Time, -sum.Level));
    }

    private static Outcome Add(Outcome first, Outcome second) =>
        new(first.Time + second.Time, first.InTime + second.InTime, first.Counted + second.Counted);

    private readonly record struct Outcome(double Time, double InTime, double Counted)
    {
        public double Level => InTime / Counted;
    }
}
