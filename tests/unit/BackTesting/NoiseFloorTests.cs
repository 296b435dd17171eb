namespace MmnG.Tests;

public class NoiseFloorTests : Logs
{
    [BankFact]
    public void The_floor_of_the_bank_s_February_is_near_3_points()
    {
        PatienceEstimate january = Estimate(TestData.Bank(1));
        Observation ObservationOf(IntervalSummary hour) =>
            new(
                new(january) { ArrivalRate = hour.Calls / 3600, HandleTime = hour.HandleTimeSeconds },
                hour.Calls,
                hour.Agents.Value,
                new(hour.ObservedAbandonProbability.Value, double.NaN, double.NaN)
            )
            {
                Time = new(hour.Start.Ticks, Stamp.NoOffset, TimeKind.Dated),
                HasInferredAgents = true,
            };
        IEnumerable<IntervalSummary> hours = Report(TestData.Bank(2), new(3600)).Intervals();

        FitMeasures floor = FloorOf([.. hours.Where(hour => hour.Calls >= 30).Select(ObservationOf)]);

        Expect.Near(0.030, floor.Abandon, relative: 0.1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(19)]
    public void An_interval_without_a_steady_state_has_no_floor(double agents)
    {
        var traffic = new Traffic(ParametricPatience.Infinite()) { ArrivalRate = 400 / 3600.0, HandleTime = 180 };

        Assert.False(FloorOf([new(traffic, Calls: 400, agents, new(0, 0, 0))]).IsAnyKnown);
    }

    private FitMeasures FloorOf(Observation[] rows) =>
        FitMeasures.MeanOfKnown(new NoiseFloor(rows, factor: 1).Simulate(new(Seed: 1), Heard));
}
