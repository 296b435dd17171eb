using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class MethodRangeTests
{
    [Theory]
    [InlineData("Qed", 50, 0.94, 0.5, 0.05, null)]
    [InlineData("Qed", 400, 0.98006, 0.507, 0.0199, null)] // The paper's Section 1.1.
    [InlineData("Qed", 9, 0.94, 0.5, 0.05, "10 to 9,999 agents")]
    [InlineData("Qed", 10_000, 0.94, 0.5, 0.02, "10 to 9,999 agents")]
    [InlineData("Qed", 50, 0.89, 0.5, 0.05, "an occupancy of 90% to 98%")]
    [InlineData("Qed", 50, 0.99, 0.5, 0.05, "an occupancy of 90% to 98%")]
    [InlineData("Qed", 50, 0.94, 0.09, 0.05, "10% to 90% of callers queued")]
    [InlineData("Qed", 50, 0.94, 0.91, 0.05, "10% to 90% of callers queued")]
    [InlineData("Qed", 50, 0.94, 0.5, 0.02, "3% to 7% abandoning below 100 agents")]
    [InlineData("Qed", 50, 0.94, 0.5, 0.08, "3% to 7% abandoning below 100 agents")]
    [InlineData("Qed", 100, 0.94, 0.5, 0.005, "1% to 4% abandoning from 100 agents")]
    [InlineData("Qed", 100, 0.94, 0.5, 0.05, "1% to 4% abandoning from 100 agents")]
    [InlineData("EfficiencyDriven", 100, 0.96, 0.9, 0.06, null)]
    [InlineData("EfficiencyDriven", 10, 0.96, 0.9, 0.11, null)]
    [InlineData("EfficiencyDriven", 9, 0.96, 0.9, 0.11, "10 agents or more")]
    [InlineData("EfficiencyDriven", 100, 0.94, 0.9, 0.06, "an occupancy over 95%")]
    [InlineData("EfficiencyDriven", 100, 0.96, 0.84, 0.06, "over 85% of callers queued")]
    [InlineData("EfficiencyDriven", 100, 0.96, 0.9, 0.04, "over 5% abandoning")]
    [InlineData("EfficiencyDriven", 99, 0.96, 0.9, 0.09, "over 10% abandoning below 100 agents")]
    [InlineData("QualityDriven", 100, 0.7, 0.09, 0.001, null)]
    [InlineData("QualityDriven", 100, 0.7, 0.11, 0.001, "fewer than 10% of callers queued")]
    public void Each_condition_of_Section_7_is_named_when_it_alone_is_missed(
        string method,
        double agents,
        double occupancy,
        double queued,
        double abandoned,
        string missed
    )
    {
        QueueSystem queue = Load(agents, 300, Exponential(120)).With(agents);
        var exact = new QueueMeasures
        {
            Occupancy = occupancy,
            Queued = queued,
            Abandoned = abandoned,
        };
        Assert.Equal(missed, QueueMethod.Of(Enum.Parse<Method>(method)).RangeMissed(queue, exact));
    }

    [Theory]
    [InlineData(125, 135, 0.02, true)] // (4.19) passes 1.
    [InlineData(125, 150, 0.02, true)] // (4.19) is under 30%, and still many times the exact share.
    [InlineData(1000, 1000, 0.2, false)]
    public void QedBalking_warns_where_too_few_balk(double load, double agents, double balk, bool warns)
    {
        var result = new Performance(Load(load, 300, Exponential(600, balk), Method.QedBalking), agents);
        Assert.Equal(warns, ResultWarnings.About(result).Any());
    }
}
