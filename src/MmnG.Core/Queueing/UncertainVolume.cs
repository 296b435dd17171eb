namespace MmnG;

/// <summary>
/// Averages a method over a gamma-distributed arrival rate. The average is over callers, not days: a day counts in proportion
/// to its rate, which makes the weights the gamma law of one more degree of shape.
/// </summary>
internal sealed class UncertainVolume(QueueMethod method, double rateDeviation) : QueueMethod
{
    private const double Tolerance = 1e-6;
    private const double LeftOut = 1e-13;
    private const int MostDepth = 14;

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        double[] mean = Average(queue, day =>
            Flatten(day.IsStable ? method.Measures(day, thresholds) : Overloaded(day), day)
        );
        return new()
        {
            Queued = mean[0],
            Delayed = mean[1],
            Abandoned = mean[2],
            Served = mean[3],
            Occupancy = mean[4] * queue.ArrivalRate,
            Wait = mean[5],
            OfferedWait = mean[6],
            SpeedOfAnswer = Numeric.Ratio(mean[7], mean[3]),
            TimeToAbandon = Numeric.Ratio(mean[8], mean[2]),
            OfferedWaitOfAbandoned = Numeric.Ratio(mean[9], mean[2]),
            ServedInTime = mean[10],
            ServedLate = mean[11],
            ShortAbandoned = mean[12],
            LateAbandoned = mean[13],
            AbandonedAfterTarget = mean[14],
            WaitInTime = mean[15],
            OfferedWaitInTime = mean[16],
            TailShare = mean[17],
            Unstable = mean[18],
        };
    }

    public override WaitTail TailAt(QueueSystem queue, double time)
    {
        double[] mean = Average(queue, day =>
        {
            WaitTail tail = day.IsStable ? method.TailAt(day, time) : new(day.Law.Survival(time), 1);
            double bounded = BoundedWaits(day),
                waiting = tail.WaitExceeds,
                offered = tail.OfferedWaitExceeds;
            return
            [
                waiting,
                offered,
                bounded * Joint(tail.WaitGivenWait, waiting),
                bounded * Joint(tail.OfferedWaitGivenOfferedWait, offered),
                Joint(tail.AbandonGivenWait, waiting),
                Joint(tail.AbandonGivenOfferedWait, offered),
            ];
        });
        return new(
            mean[0],
            mean[1],
            Numeric.Ratio(mean[2], mean[0]),
            Numeric.Ratio(mean[3], mean[1]),
            Numeric.Ratio(mean[4], mean[0]),
            Numeric.Ratio(mean[5], mean[1])
        );
    }

    public override string? RangeMissed(QueueSystem queue, QueueMeasures exact) => method.RangeMissed(queue, exact);

    private static double[] Flatten(QueueMeasures m, QueueSystem day)
    {
        double bounded = BoundedWaits(day);
        return
        [
            m.Queued,
            m.Delayed,
            m.Abandoned,
            m.Served,
            m.Occupancy / day.ArrivalRate,
            bounded * m.Wait,
            bounded * m.OfferedWait,
            bounded * Joint(m.SpeedOfAnswer, m.Served),
            Joint(m.TimeToAbandon, m.Abandoned),
            bounded * Joint(m.OfferedWaitOfAbandoned, m.Abandoned),
            m.ServedInTime,
            m.ServedLate,
            m.ShortAbandoned,
            m.LateAbandoned,
            m.AbandonedAfterTarget,
            m.WaitInTime,
            m.OfferedWaitInTime,
            m.TailShare,
            m.Unstable,
        ];
    }

    // If some callers never hang up, some days overload, and mean waits are infinite however rare those days are.
    private static double BoundedWaits(QueueSystem day) => day.Law.NeverLeave > 0 ? double.NaN : 1;

    private static double Joint(double conditional, double probability) =>
        probability < 1e-250 ? 0 : conditional * probability;

    // A day without a steady state: everyone queues, and nobody is answered in time.
    private static QueueMeasures Overloaded(QueueSystem day)
    {
        double staying = day.Law.NeverLeave;
        return new()
        {
            Queued = 1,
            Delayed = day.Law.Survival(0),
            Abandoned = 1 - staying,
            Served = staying,
            Occupancy = 1,
            ServedInTime = 0,
            ServedLate = staying,
            ShortAbandoned = 1 - staying,
            LateAbandoned = 0,
            AbandonedAfterTarget = 0,
            WaitInTime = 1 - staying,
            OfferedWaitInTime = 0,
            Unstable = 1,
        };
    }

    // Integrates over the logarithm of the rate, where the weights are smooth for any shape.
    private double[] Average(QueueSystem queue, Func<QueueSystem, double[]> valuesOn)
    {
        double shape = Numeric.Square(queue.ArrivalRate / rateDeviation) + 1,
            scale = queue.ArrivalRate / (shape - 1);
        if (shape > 1e12)
            return valuesOn(queue);
        var weights = new IncompleteGamma(shape);
        double Edge(double direction)
        {
            double log = Math.Log(shape),
                cutoff = weights.LogKernel(shape) + Math.Log(LeftOut);
            while (weights.LogKernel(Math.Exp(log)) > cutoff)
                log += direction * 0.5 / Math.Sqrt(shape);
            return log;
        }

        (double[] Value, double[] Error) Panel(double from, double to)
        {
            double[]? value = null,
                error = null;
            for (int i = 0; i < KronrodRule.Size; i++)
            {
                double y = Math.Exp(from + (to - from) * KronrodRule.Nodes[i]),
                    weight = (to - from) * Math.Exp(weights.LogKernel(y));
                double[] values = valuesOn(queue with { ArrivalRate = y * scale });
                (value, error) = (value ?? new double[values.Length], error ?? new double[values.Length]);
                for (int k = 0; k < values.Length; k++)
                {
                    value[k] += weight * KronrodRule.Weights[i] * values[k];
                    error[k] += weight * KronrodRule.ErrorWeights[i] * values[k];
                }
            }
            return (value!, error!);
        }

        // Measures turn sharply where the load meets the agents.
        double low = Edge(-1),
            high = Edge(1),
            centre = Math.Log(shape),
            reach = 2.5 / Math.Sqrt(shape),
            full = Math.Log(queue.ServiceRate / scale);
        double[] cuts =
        [
            .. new[] { low, centre - reach, centre + reach, full, full - Math.Log(queue.Law.Survival(0)), high }
                .Where(cut => cut >= low && cut <= high)
                .Distinct()
                .OrderBy(cut => cut),
        ];
        var panels = new Stack<(double From, double To, int Depth, (double[] Value, double[] Error) Sum)>(
            cuts.Zip(cuts.Skip(1), (from, to) => (from, to, 0, Panel(from, to)))
        );
        double[] size = [.. panels.Peek().Sum.Value.Select((_, k) => panels.Sum(panel => panel.Sum.Value[k]))],
            total = new double[size.Length];
        while (panels.Count > 0)
        {
            var (from, to, depth, sum) = panels.Pop();
            if (
                depth < MostDepth
                && sum.Error.Where((error, k) => Math.Abs(error) > Tolerance * size[k] + LeftOut).Any()
            )
            {
                double middle = (from + to) / 2;
                panels.Push((from, middle, depth + 1, Panel(from, middle)));
                panels.Push((middle, to, depth + 1, Panel(middle, to)));
                continue;
            }
            for (int k = 0; k < total.Length; k++)
                total[k] += sum.Value[k];
        }
        return total;
    }
}
