using CsCheck;
using static MmnG.PatienceSpec;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class ApproximationTests
{
    private const string Means =
        "QueueProbability DelayProbability AbandonProbability AverageWaitSeconds AverageOfferedWaitSeconds Occupancy";
    private const string Abandoners = "AverageTimeToAbandonSeconds AverageOfferedWaitOfAbandonedSeconds";
    private const string Service = "AverageSpeedOfAnswerSeconds ServiceLevel ServedLateProbability";
    private const string Split = "ShortAbandonProbability LateAbandonProbability";
    private const string Tail =
        "WaitExceeds OfferedWaitExceeds WaitGivenWaitSeconds "
        + "OfferedWaitGivenOfferedWaitSeconds AbandonGivenWait AbandonGivenOfferedWait";

    private static readonly Patience Mixed = Family(PatienceFamily.HyperExponential, 2);

    // The paper's scaling, with μ = 1: for a load, the patience, the agents, and a time on the scale of the wait.
    private static readonly Dictionary<
        string,
        (Method Method, Func<double, (Patience, double, double)> At, string Formulas)
    > Theorems = new()
    {
        ["4.1 understaffed"] = (
            Method.Qed,
            r => (Mixed, r - 0.5 * Math.Sqrt(r), 0.7 / Math.Sqrt(r)),
            $"{Means} {Abandoners} {Service} {Split} {Tail}"
        ),
        ["4.1 overstaffed"] = (
            Method.Qed,
            r => (Family(PatienceFamily.Uniform, 2), r + Math.Sqrt(r), 0.7 / Math.Sqrt(r)),
            $"{Means} {Abandoners} {Service} {Split} {Tail}"
        ),
        ["4.2"] = (Method.QedBalking, r => (Exponential(2, balk: 0.2), r, 0), $"{Means} {Tail}"),
        ["4.3"] = (
            Method.Qed,
            r => (Exponential(2, balk: 0.8 / Math.Sqrt(r)), r, 0.7 / Math.Sqrt(r)),
            $"{Means} {Service} {Split} {Tail}"
        ),
        ["Erlang"] = (
            Method.Qed,
            r => (Family(PatienceFamily.Gamma, 2, 2), r, Math.Pow(r, -1.0 / 3)),
            $"{Means} {Abandoners} {Service} {Split} {Tail}"
        ),
        ["Delayed"] = (Method.Qed, r => (Exponential(1, delay: 1), r, 0.5), $"{Means} {Abandoners} {Service} {Tail}"),
        ["5.1"] = (Method.QualityDriven, r => (Mixed, r * 1.15, 3 / r), $"{Means} {Service} {Tail}"),
        ["6.1"] = (
            Method.EfficiencyDriven,
            r => (Mixed, r / 1.2, 0.1),
            $"{Means} {Abandoners} AverageSpeedOfAnswerSeconds ServedLateProbability {Split} {Tail}"
        ),
        ["6.12"] = (
            Method.EfficiencyDriven,
            r => (Exponential(2), r / 1.2, 2 * Math.Log(1.2) + 1 / Math.Sqrt(r)),
            "ServiceLevel ServedLateProbability WaitExceeds OfferedWaitExceeds"
        ),
    };

    public static TheoryData<string, string> Formulas()
    {
        TheoryData<string, string> cases = [];
        foreach (
            var (theorem, measure) in Theorems.SelectMany(theorem =>
                theorem.Value.Formulas.Split(' ').Select(measure => (theorem.Key, measure))
            )
        )
        {
            cases.Add(theorem, measure);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Formulas))]
    public void The_ratio_to_the_exact_value_approaches_one(string theorem, string measure)
    {
        double Error(double load)
        {
            var (patience, agents, time) = Theorems[theorem].At(load);
            double Value(Method method)
            {
                Traffic traffic = Load(load, 1, patience, method) with { Thresholds = new(time, time) };
                TrafficResult result = Tail.Split(' ').Contains(measure)
                    ? WaitDistributionPoint.At(traffic, agents, time)
                    : new Performance(traffic, agents);
                return (double)result.GetType().GetProperty(measure).GetValue(result);
            }
            return Math.Abs(Value(Theorems[theorem].Method) / Value(Method.Exact) - 1);
        }

        // The slowest rate is n^(-1/3), for Erlang patience: a factor of 4.6 here.
        Assert.InRange(Error(40_000), 0, Math.Min(0.06, Error(400) / 3 + 1e-9));
    }

    [Fact]
    public void The_chance_of_no_wait_in_overload_follows_6_3()
    {
        double Error(double load)
        {
            double agents = load - 0.7 * Math.Pow(load, 2.0 / 3);
            double Idle(Method method) =>
                1 - new Performance(Load(load, 1, Exponential(1), method), agents).QueueProbability.Value;
            return Math.Abs(Idle(Method.EfficiencyDriven) / Idle(Method.Exact) - 1);
        }
        Assert.InRange(Error(40_000), 0, Math.Min(0.07, Error(400) / 3));
    }

    [Theory]
    [InlineData(-0.5)]
    [InlineData(0)]
    [InlineData(0.5)]
    public void Without_a_density_at_the_origin_Qed_is_near_at_load_1000(double beta)
    {
        foreach (Patience patience in new[] { Family(PatienceFamily.Gamma, 2, 2), Exponential(1, delay: 1) })
        {
            double agents = 1000 + beta * Math.Sqrt(1000);
            Performance exact = new(Load(1000, 1, patience), agents),
                qed = new(Load(1000, 1, patience, Method.Qed), agents);
            Expect.Near(exact.DelayProbability.Value, qed.DelayProbability, 0.07);
            Expect.Near(exact.AverageWaitSeconds.Value, qed.AverageWaitSeconds, 0.07);
            Expect.Near(exact.AbandonProbability.Value, qed.AbandonProbability, 0.07);
        }
    }

    [Fact]
    public void With_patience_equal_to_service_and_no_safety_staffing_half_wait() =>
        Expect.Near(0.5, new Performance(Load(400, 240, Exponential(240), Method.Qed), 400).DelayProbability, 1e-12);

    // The searches for agents and for capacity rest on this.
    [Theory]
    [InlineData("Qed", 0, 0)]
    [InlineData("Qed", 0.05, 0)]
    [InlineData("Qed", 0, 15)]
    [InlineData("QedBalking", 0.2, 0)]
    public void Occupancy_rises_with_the_load(string method, double balk, double delay)
    {
        Patience patience = Exponential(120, balk, delay);
        foreach (double agents in new[] { 3, 10, 100, 5000 })
        {
            double before = 0;
            for (double load = agents / 4; load < 20 * agents; load *= 1.1)
            {
                var result = new Performance(Load(load, 300, patience, Enum.Parse<Method>(method)), agents);
                Assert.InRange(result.Occupancy.Value, before - 1e-9, 1);
                before = result.Occupancy.Value;
            }
        }
    }

    [Fact]
    public void Qed_staffs_a_small_centre_for_occupancy_as_the_exact_model_does()
    {
        static double Agents(Method method) =>
            Staff(Load(10, 300, Exponential(120), method), new MaxOccupancyTarget(0.9)).Agents;
        Assert.Equal(Agents(Method.Exact), Agents(Method.Qed));
    }

    [Fact]
    public void A_measure_that_the_theorem_does_not_give_is_null()
    {
        Assert.Null(new Performance(Load(400, 240, Exponential(240, balk: 0.2), Method.QedBalking), 400).ServiceLevel);
        Assert.Null(
            new Performance(Load(400, 240, Exponential(240), Method.QualityDriven), 450).AverageTimeToAbandonSeconds
        );
        Assert.Null(
            WaitDistributionPoint
                .At(Load(400, 240, Exponential(240), Method.EfficiencyDriven), 350, 100)
                .WaitGivenWaitSeconds
        );
    }

    [Fact]
    public void A_failed_assumption_is_named_with_a_method_that_fits()
    {
        static void Refused(Method method, Patience patience, double agents, params string[] mentions) =>
            Expect.Refusal(
                Problem.AssumptionFails,
                () => _ = new Performance(Load(100, 300, patience, method), agents),
                mentions
            );
        Refused(Method.QualityDriven, Exponential(120), 100, "more agents than the offered load", "Qed");
        Refused(Method.QualityDriven, Exponential(120, delay: 10), 130, "G0, their rate, is 0", "Exact");
        Refused(Method.EfficiencyDriven, Exponential(120), 100, "fewer agents", "Qed");
        Refused(
            Method.EfficiencyDriven,
            Family(PatienceFamily.Deterministic, 120),
            80,
            "the wait that it predicts",
            "Exact"
        );
        Refused(Method.EfficiencyDriven, Exponential(120, balk: 0.3), 80, "balk", "QedBalking");
        Refused(Method.QedBalking, Exponential(120), 100, "balk", "Qed");
        Refused(Method.Qed, Law(PatienceFamily.Weibull, (Shape, [0.5]), (Mean, [120])), 100, "infinite", "Exact");
        Refused(Method.Qed, Family(PatienceFamily.LogNormal, 120), 100, "begin too slowly", "Exact");
    }

    [Fact]
    public void No_probability_leaves_its_range_and_nothing_overflows()
    {
        int answered = 0;
        ForAnyQueue(
            (method, result) =>
            {
                answered++;
                QueueMeasures measures = result.Measures;
                double[] shares = [measures.Queued, measures.Delayed, measures.Abandoned, measures.Occupancy];
                double[] parts =
                [
                    measures.ServedInTime,
                    measures.ServedLate,
                    measures.ShortAbandoned,
                    measures.LateAbandoned,
                ];
                Expect.All(shares, share => Assert.InRange(share, 0, 1 + 1e-9));
                Expect.All(parts, share => Assert.False(share is < -1e-12 or > 1 + 1e-9));
                Assert.InRange(measures.Wait, 0, 1e7);

                // Clamping shares one by one keeps each in range, but would not keep these relations between them.
                Assert.InRange(measures.Delayed, 0, measures.Queued + 1e-9);
                AssertPartsMakeWhole(1 - measures.Abandoned, measures.ServedInTime, measures.ServedLate);
                AssertPartsMakeWhole(measures.Abandoned, measures.ShortAbandoned, measures.LateAbandoned);
            }
        );
        Assert.InRange(answered, 3000, 8000);
    }

    // The approximations clamp their shares to 0..1, so a formula that runs away shows as a share at a bound.
    [Theory]
    [InlineData("Qed")]
    [InlineData("QedBalking")]
    [InlineData("QualityDriven")]
    [InlineData("EfficiencyDriven")]
    public void In_its_recommended_range_a_share_is_at_a_bound_only_where_the_exact_one_is_near(string name)
    {
        // The widest gap that the recommended ranges allow: EfficiencyDriven starts at 85% of callers queued.
        const double Near = 0.15;
        Method tested = Enum.Parse<Method>(name);
        Func<QueueMeasures, double>[] shares = [m => m.Queued, m => m.Abandoned, m => m.Occupancy, m => m.ServedLate];
        int inRange = 0;
        ForAnyQueue(
            (method, result) =>
            {
                if (method != tested || QueueMethod.Of(method).RangeMissed(result.Queue, result.Exact) is not null)
                    return;
                inRange++;
                foreach (var share in shares.Where(share => share(result.Measures) is <= 0 or >= 1))
                    Expect.Near(share(result.Exact), share(result.Measures), relative: 0, absolute: Near);
            }
        );
        Assert.InRange(inRange, 10, int.MaxValue);
    }

    // A method may leave the parts out.
    private static void AssertPartsMakeWhole(double whole, double first, double second)
    {
        if (!double.IsNaN(first))
            Expect.Near(whole, first + second, absolute: 1e-9);
    }

    /// <summary>Checks random queues by random methods, but for those whose assumptions fail.</summary>
    private static void ForAnyQueue(Action<Method, Performance> check)
    {
        // The range of Qed is narrow, so half of the cases lie near it.
        Gen<int> tenthsOfBeta = Gen.OneOf(Gen.Int[-400, 400], Gen.Int[-10, 10]);
        var cases = Gen.Select(AnyPatience, Gen.Enum<Method>(), Spread(1, 9e5), tenthsOfBeta);
        cases.ForAll(8000, given =>
        {
            var (patience, method, load, tenths) = given;
            double agents = Math.Max(1, load + tenths / 10.0 * Math.Sqrt(load));
            Performance result;
            try
            {
                result = new(Load(load, 300, patience, method), agents);
            }
            catch (MmnGException error) when (error.Problem == Problem.AssumptionFails)
            {
                return;
            }
            check(method, result);
        });
    }
}
