namespace MmnG;

/// <summary>
/// An estimate's hazard, as hang-ups over time waited under one Gaussian kernel. The kernel is as narrow as the
/// hang-ups near each time allow, so that a peak stands out where the data show one, and noise does not.
/// </summary>
internal sealed class SmoothHazard
{
    private const int BinsToEnd = 600;

    // The bins go on to twice the end, because the kernel reaches past it.
    private const int Bins = 2 * BinsToEnd;

    private const double EnoughHangUps = 200;
    private const double WideningFactor = 1.1;

    // Beyond so many standard deviations the kernel's weight is too small to be seen.
    private const double KernelReach = 4;

    // However few the hang-ups, the kernel grows to about one of so many parts of them, or of the chart.
    private const double FewestParts = 6;

    private readonly double[] hangUps = new double[Bins];
    private readonly double[] secondsWaited = new double[Bins];
    private readonly double binSeconds;
    private readonly double narrowest;
    private readonly double widest;
    private readonly double wantedHangUps;

    /// <param name="estimate">The estimate.</param>
    /// <param name="end">The latest time that will be asked for.</param>
    public SmoothHazard(PatienceEstimate estimate, double end)
    {
        WaitCounts[] waits = [.. estimate.Curve.Counts.Skip(1)];
        binSeconds = end / BinsToEnd;
        FillBins(waits);

        // A kernel narrower than the log's resolution would show a spike at every whole second.
        narrowest = Math.Max(1.5 * Resolution(waits), end / 100);
        widest = BinsToEnd * binSeconds / FewestParts;
        wantedHangUps = Math.Min(EnoughHangUps, estimate.Curve.TimedHangUps / FewestParts);
    }

    /// <summary>Per second.</summary>
    public double At(double time)
    {
        for (double width = narrowest; ; width *= WideningFactor)
        {
            double nearHangUps = UnderKernel(hangUps, time, width);
            if (nearHangUps >= wantedHangUps || width > widest)
                return Numeric.Ratio(nearHangUps, UnderKernel(secondsWaited, time, width));
        }
    }

    private static double Resolution(WaitCounts[] waits)
    {
        double smallestGap = double.PositiveInfinity;
        double previous = 0;
        foreach (WaitCounts counts in waits)
        {
            smallestGap = Math.Min(smallestGap, counts.Seconds - previous);
            previous = counts.Seconds;
        }
        return smallestGap;
    }

    private void FillBins(WaitCounts[] waits)
    {
        // The extra place is for callers who outlast every bin.
        long[] leaving = new long[Bins + 1];
        foreach (WaitCounts counts in waits)
        {
            int bin = (int)Math.Min(Bins, Math.Ceiling(counts.Seconds / binSeconds) - 1);
            leaving[bin] += counts.Total;
            if (bin < Bins)
            {
                hangUps[bin] += counts.Abandoned;
                secondsWaited[bin] += counts.Total * (counts.Seconds - bin * binSeconds);
            }
        }

        // Whoever leaves in a later bin has waited through the whole of this one.
        long leavingLater = 0;
        for (int bin = Bins - 1; bin >= 0; bin--)
        {
            leavingLater += leaving[bin + 1];
            secondsWaited[bin] += binSeconds * leavingLater;
        }
    }

    private double UnderKernel(double[] values, double time, double width)
    {
        int firstBin = (int)Math.Max(0, (time - KernelReach * width) / binSeconds);
        double until = time + KernelReach * width;
        double sum = 0;
        for (int bin = firstBin; bin < Bins && bin * binSeconds < until; bin++)
        {
            double middle = (bin + 0.5) * binSeconds;
            double weight = Math.Exp(-Numeric.Square((middle - time) / width) / 2);
            sum += weight * values[bin];
        }
        return sum;
    }
}
