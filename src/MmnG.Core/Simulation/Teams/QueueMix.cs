namespace MmnG;

/// <summary>The calls of all queues as one Poisson stream, in which each call draws its queue.</summary>
internal sealed class QueueMix
{
    // The rate of the queues before each. Its length is a power of two, and unused places hold infinity.
    private readonly double[] ratesBefore;

    public QueueMix(int queues)
    {
        int length = 1;
        while (length < queues)
            length *= 2;
        ratesBefore = [.. Enumerable.Repeat(double.PositiveInfinity, length)];
    }

    /// <summary>Of all queues together.</summary>
    public double Rate { get; private set; }

    /// <summary>One rank serves all queues, so a day that is busy in one is as unusually busy in all.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Set(Period?[] queues, DayRank day)
    {
        double sum = 0;
        for (int queue = 0; queue < queues.Length; queue++)
        {
            ratesBefore[queue] = sum;
            sum += queues[queue]?.RateOn(day) ?? 0;
        }
        Rate = sum;
    }

    /// <summary>A binary search by sums, because its branches would often be mispredicted.</summary>
    [MethodImpl(Compilation.Inline)]
    public int Draw(ref RandomStream random)
    {
        double[] before = ratesBefore;
        double point = random.Uniform() * Rate;
        int queue = 0;
        for (int step = before.Length >> 1; step > 0; step >>= 1)
            queue += step & -(before[queue + step] <= point ? 1 : 0);
        return queue;
    }
}
