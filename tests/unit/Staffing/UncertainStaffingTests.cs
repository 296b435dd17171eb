using CsCheck;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

/// <summary>The search that rough measures guide, against a plain one in which every trial is accurate.</summary>
public class UncertainStaffingTests
{
    private static readonly Gen<Traffic> AnyTraffic =
        from patience in AnyPatience
        from load in Spread(0.5, 400)
        from variation in Spread(0.01, 0.8)
        from definition in Gen.Enum<ServiceLevelDefinition>()
        from factor in Pick(1, 1, 0.9)
        select Load(load, 240, patience) with
        {
            RateDeviation = variation * load / 240,
            Definition = definition,
            AgentFactor = factor,
        };

    [Fact]
    public void Several_targets_get_the_plain_answer() =>
        Gen.Select(AnyTraffic, Spread(0.001, 0.5), Spread(1e-4, 0.2), Spread(1, 60))
            .ForAll(100, given =>
            {
                var (traffic, late, abandon, wait) = given;
                Compare(
                    traffic,
                    new ServiceLevelTarget(1 - late),
                    new MaxAbandonTarget(abandon),
                    new MaxAverageWaitTarget(wait)
                );
            });

    [Fact]
    public void A_target_on_either_side_of_a_tie_gets_the_plain_answer() =>
        Gen.Select(AnyTraffic, Spread(0.001, 0.5), Spread(1e-8, 0.03), Pick(-1, 1))
            .ForAll(100, given =>
            {
                var (traffic, late, distance, side) = given;
                Staffing tie = Staff(traffic, new ServiceLevelTarget(1 - late));
                double nudge = 1 + side * distance;
                double level = 1 - (1 - tie.ServiceLevel.Value) * nudge;
                if (level < 0.99999)
                    Compare(traffic, new ServiceLevelTarget(level));
                if (tie.AbandonProbability is > 1e-6 and < 0.9)
                    Compare(traffic, new MaxAbandonTarget(tie.AbandonProbability.Value * nudge));
                Compare(traffic, new MaxAverageWaitTarget(tie.AverageWaitSeconds.Value * nudge));
            });

    private static void Compare(Traffic traffic, params Target[] targets)
    {
        var goal = new StaffingGoal(targets);
        Trial Attempt(double agents) => goal.Judge(agents, new Performance(traffic, agents).Measures, traffic);

        Staffing found = Staff(traffic, targets);
        MonotoneSearch plain = new MonotoneSearch(Attempt, 1, traffic.MostAgents).Run(found.Agents);
        Assert.Equal(plain.Pass.Position, found.Agents);
        Assert.Equal(targets[plain.Binding].Name, found.BindingTarget);
        Assert.Equivalent(plain.Pass.Measures, found.Measures);
    }
}
