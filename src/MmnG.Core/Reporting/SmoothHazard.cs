namespace MmnG;

/// <summary>
/// An estimate's hazard, as hang-ups over time waited under one Gaussian kernel. The kernel is as narrow as the hang-ups
/// near each time allow, so that a peak stands out where the data show one, and noise does not.
/// </summary>
internal sealed class SmoothHazard
{
    private const int Bins = 600;
    private const double EnoughHangUps = 200;

    private readonly double[] hangUps = new double[2 * Bins],
        waited = new double[2 * Bins];
    private readonly double bin,
        narrowest,
        wanted;

    /// <param name="estimate">The estimate.</param>
    /// <param name="end">The latest time that will be asked for.</param>
    public SmoothHazard(PatienceEstimate estimate, double end)
    {
        bin = end / Bins;
        double resolution = double.PositiveInfinity,
            previous = 0;
        long[] leaving = new long[waited.Length + 1];
        foreach (WaitCounts counts in estimate.Curve.Counts.Skip(1))
        {
            int index = (int)Math.Min(waited.Length, Math.Ceiling(counts.Seconds / bin) - 1);
            leaving[index] += counts.Total;
            if (index < waited.Length)
                (hangUps[index], waited[index]) = (
                    hangUps[index] + counts.Abandoned,
                    waited[index] + counts.Total * (counts.Seconds - index * bin)
                );
            (resolution, previous) = (Math.Min(resolution, counts.Seconds - previous), counts.Seconds);
        }

        for (int i = waited.Length - 1; i >= 0; i--)
            (waited[i], leaving[i]) = (waited[i] + bin * leaving[i + 1], leaving[i] + leaving[i + 1]);
        (narrowest, wanted) = (
            Math.Max(1.5 * resolution, end / 100),
            Math.Min(EnoughHangUps, estimate.Curve.TimedHangUps / 6.0)
        );
    }

    /// <summary>Per second.</summary>
    public double At(double time)
    {
        for (double width = narrowest; ; width *= 1.1)
        {
            double count = 0,
                exposure = 0;
            for (
                int i = (int)Math.Max(0, (time - 4 * width) / bin);
                i < waited.Length && i * bin < time + 4 * width;
                i++
            )
            {
                double weight = Math.Exp(-Numeric.Square(((i + 0.5) * bin - time) / width) / 2);
                (count, exposure) = (count + weight * hangUps[i], exposure + weight * waited[i]);
            }

            if (count >= wanted || width > Bins * bin / 6)
                return Numeric.Ratio(count, exposure);
        }
    }
}
