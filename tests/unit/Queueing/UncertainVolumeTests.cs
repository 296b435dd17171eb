using System.Reflection;

namespace MmnG.Tests;

public class UncertainVolumeTests
{
    private static readonly QueueSystem Queue = Given.Load(20, 180, Given.Exponential(60)).With(22) with
    {
        Rules = new() { Redial = 0.5 },
    };
    private static readonly UncertainVolume Averaged = new(new SameEveryDay(), 0.2 * Queue.ArrivalRate);

    // These fail when a new measure has no line in UncertainVolume.
    [Fact]
    public void A_measure_that_is_the_same_every_day_keeps_its_value() =>
        AssertNumbered(Averaged.Measures(Queue, new Thresholds()));

    [Fact]
    public void A_tail_that_is_the_same_every_day_keeps_its_values() => AssertNumbered(Averaged.TailAt(Queue, 20));

    [Fact]
    public void Callers_who_only_balk_hang_up_at_once()
    {
        Patience balking = Given.Law(PatienceFamily.Infinite, (PatienceSpec.BalkProbability, [0.1]));
        Traffic traffic = Given.Load(20, 180, balking) with { RateDeviation = 5 / 180.0 };
        Assert.Equal(0, new Performance(traffic, 22).AverageTimeToAbandonSeconds);

        WaitDistributionPoint point = WaitDistributionPoint.At(traffic, 22, 20);
        Assert.Equal(0, point.AbandonGivenWait);
        Expect.Near(0.1, point.AbandonGivenOfferedWait, 1e-6);
    }

    private static void AssertNumbered<T>(T averaged)
        where T : new()
    {
        T expected = Numbered<T>();
        Assert.NotEmpty(typeof(T).GetFields());
        foreach (FieldInfo field in typeof(T).GetFields())
            Assert.Equal((double)field.GetValue(expected), (double)field.GetValue(averaged), 1e-9);
    }

    // Each measure has a value of its own, so that two cannot be mixed up.
    private static T Numbered<T>()
        where T : new()
    {
        var measures = new T();
        FieldInfo[] fields = typeof(T).GetFields();
        for (int i = 0; i < fields.Length; i++)
            fields[i].SetValue(measures, 1.0 / (i + 2));
        return measures;
    }

    private sealed class SameEveryDay : QueueMethod
    {
        public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds) => Numbered<QueueMeasures>();

        public override WaitTail TailAt(QueueSystem queue, double time) => Numbered<WaitTail>();
    }
}
