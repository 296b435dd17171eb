namespace MmnG;

/// <summary>
/// The error that is left to a perfect model: that of the exact model on logs simulated from it, with the volume,
/// handle time and agents of the observed intervals.
/// </summary>
/// <param name="observations">The intervals.</param>
/// <param name="factor">The factor on their agents.</param>
internal sealed class NoiseFloor(IReadOnlyList<Observation> observations, double factor)
{
    // A mean of so many absolute errors is good to about 2%. Large centres get fewer repeats, to bound the time.
    private const double WantedIntervals = 5000;
    private const double WantedCalls = 5e6;

    // The floor then has a tenth of the noise of the error that it is compared with.
    private const double MostRepeats = 100;

    // A queue on the edge of overload, whose callers never hang up, would ask for a warm-up without end.
    private const double MostHandleTimesOfWarmUp = 500;

    // Marks the time around a lone interval, whose calls are logged but not scored.
    private const int PaddingIndex = -2;

    /// <summary>By observation. Unknown for a measure that was not observed, and without a steady state.</summary>
    public FitMeasures[] Simulate(SimulationOptions options, IRunObserver observer)
    {
        RequireSingleIntervals();
        ScheduledInterval[][] runs = [.. Runs()];
        int repeats = Repeats(runs);
        List<FitMeasures>[] errors = [.. observations.Select(_ => new List<FitMeasures>())];
        int logs = repeats * runs.Length;
        for (int number = 0; number < logs; number++)
        {
            observer.Progress("Simulating the noise floor", (double)number / logs);
            ScheduledInterval[] run = runs[number % runs.Length];
            var log = new SimulatedBackTest(new(run, number), options, observer.Cancellation);
            for (int i = 0; i < run.Length; i++)
            {
                int index = run[i].Index;
                if (index != PaddingIndex)
                    errors[index].Add(log.ErrorIn(i, observations[index].HasInferredAgents));
            }
        }
        return [.. observations.Select((row, i) => FitMeasures.MeanOfKnown(errors[i]).WhereKnownIn(row.Measures))];
    }

    // An average of many days has far less noise than the one interval that would be simulated for it.
    private void RequireSingleIntervals()
    {
        if (observations.Any(row => row.Traffic.RateDeviation > 0))
        {
            throw Problem.ConflictingValues.Error(
                $"-NoiseFloor needs single intervals, but these rows have a CallsStandardDeviation, as averages of "
                    + $"several days do. Pipe in rows of Measure-MmnGInterval without -AverageBy."
            );
        }
    }

    private int Repeats(ScheduledInterval[][] runs)
    {
        double calls = runs.SelectMany(run => run).Sum(interval => interval.ExpectedCalls);
        if (calls > Limits.SimulatedCalls)
        {
            throw Problem.LimitExceeded.Error(
                $"-NoiseFloor would simulate {calls:N0} calls, above the limit of {Limits.SimulatedCalls:N0}. "
                    + $"Pipe in a shorter period."
            );
        }

        double wanted = Math.Min(WantedIntervals / observations.Count, WantedCalls / calls);
        return (int)Math.Ceiling(Math.Min(wanted, MostRepeats));
    }

    // Intervals that follow each other are simulated together, since the queue that one leaves is noise in the next.
    private IEnumerable<ScheduledInterval[]> Runs()
    {
        ScheduledInterval[] stable =
        [
            .. observations.Select(Scheduled).Where(interval => interval.Traffic.With(interval.Agents).IsStable),
        ];
        ILookup<bool, ScheduledInterval> byDated = stable.ToLookup(interval => IsDated(observations[interval.Index]));
        IEnumerable<ScheduledInterval[]> dated = OpenStretch.Split(byDated[true]).Select(stretch => stretch.Intervals);
        return dated.Select(run => run.Length > 1 ? run : Padded(run[0])).Concat(byDated[false].Select(Padded));
    }

    private static bool IsDated(Observation row) => row.Time is { Kind: TimeKind.Dated };

    private ScheduledInterval Scheduled(Observation row, int index)
    {
        var start = new IntervalTime(row.Time?.Instant ?? IntervalTime.Monday, Stamp.NoOffset, TimeKind.Dated);
        Traffic traffic = row.Traffic with { Interval = row.Traffic.Interval ?? row.Calls / row.Traffic.ArrivalRate };
        return new(index, row.Place, row.Queue, start, traffic, row.Agents * factor);
    }

    // Nothing is known of the time around a lone interval, so it is taken to be like the interval itself.
    private static ScheduledInterval[] Padded(ScheduledInterval lone)
    {
        ScheduledInterval Padding(double startsAfter, double seconds) =>
            lone with
            {
                Index = PaddingIndex,
                Time = lone.Time with { Ticks = lone.Time.Ticks + TimeSpan.FromSeconds(startsAfter).Ticks },
                Traffic = lone.Traffic with { Interval = seconds },
            };

        QueueSystem queue = lone.Traffic.With(lone.Agents);
        double longestWarmUp = MostHandleTimesOfWarmUp * queue.HandleTime;
        double warmUp = Math.Min(WarmUp.Seconds(queue, serviceDeviation: 0), longestWarmUp);

        // The warm-up comes in the interval's own lengths, so that a fraction of an agent comes and goes alike.
        int before = (int)Math.Ceiling(warmUp / lone.Seconds);
        double length = Math.Min(warmUp, lone.Seconds);
        IEnumerable<ScheduledInterval> leadIn = Enumerable
            .Range(-before, before)
            .Select(i => Padding(i * length, length));
        return [.. leadIn, lone, Padding(lone.Seconds, SimulatedBackTest.IdleGapSeconds)];
    }
}
