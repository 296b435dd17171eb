namespace MmnG;

/// <summary>What some simulated calls lost by one target's measure, as a multiple of what the target allows.</summary>
/// <param name="Value">1 meets the target exactly. NaN if the measure has no value.</param>
/// <param name="Error">Its standard error.</param>
internal readonly record struct Loss(double Value, double Error)
{
    // In standard errors. A change aims further inside the target than a plan must be, so that few need a second.
    private const double AimedMargin = 2.75;
    private const double RequiredMargin = 2.25;

    /// <summary>The loss that a change of agents has to bring down to 1.</summary>
    public double ToAimBy => Value + AimedMargin * Error;

    /// <summary>Whether other random numbers could well show the target missed.</summary>
    public bool IsUnsafe => Value + RequiredMargin * Error > 1;

    public bool IsMiss => Value > 1;

    /// <summary>With its error by the jackknife.</summary>
    /// <param name="target">The target.</param>
    /// <param name="traffic">Says what counts as in time.</param>
    /// <param name="samples">Independent tallies.</param>
    /// <param name="errorScale">Turns the error of these replications into that of the plan's last.</param>
    public static Loss Of(Target target, Traffic traffic, CallTally[] samples, double errorScale)
    {
        double Without(int omitted)
        {
            CallTally total = default;
            for (int i = 0; i < samples.Length; i++)
            {
                if (i != omitted)
                    total.Add(samples[i]);
            }
            return ValueOf(target, traffic, total);
        }

        double[] values = [.. Enumerable.Range(0, samples.Length).Select(Without)];
        double mean = values.Average();
        double error = Math.Sqrt((samples.Length - 1) * values.Average(value => Numeric.Square(value - mean)));
        return new(Without(-1), double.IsNaN(error) ? 0 : error * errorScale);
    }

    public static double ValueOf(Target target, Traffic traffic, in CallTally tally) =>
        target.RelativeLoss(tally.ToMeasures(hasAssumedTail: false), traffic);
}
