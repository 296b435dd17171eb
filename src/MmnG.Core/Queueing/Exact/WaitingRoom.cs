namespace MmnG;

/// <summary>
/// What K waiting places do to the offered wait. With y = λH(x), the term y of f becomes φ(y) = y + ln Q(K, y). For K
/// of at least 1 that is concave and rising, so f stays concave; for less, f only falls.
/// </summary>
internal sealed class WaitingRoom
{
    private readonly IncompleteGamma gamma;
    private readonly double logGamma;

    private WaitingRoom(double places)
    {
        Places = places;
        gamma = new(places);
        logGamma = IncompleteGamma.LogGamma(places);
        FreeUpTo = FreeUpToIn(places);
    }

    public double Places { get; }

    /// <summary>The y up to which Q(K, y) is 1 to rounding.</summary>
    public double FreeUpTo { get; }

    /// <summary>Whether yᴷ has too few derivatives at 0 for a plain quadrature.</summary>
    public bool IsRoughAtOrigin => Places < 3 && Places != Math.Round(Places);

    /// <summary>The relative error in exp φ that rounding may leave.</summary>
    public double Noise => 1e-10 + 1e-14 * (Places + 1 / Places);

    /// <summary>The queue's room, or null if its callers can never fill it.</summary>
    public static WaitingRoom? Of(QueueSystem queue)
    {
        double places = queue.WaitingPlaces;
        bool neverFills = double.IsPositiveInfinity(places) || queue.ArrivalRate * queue.Law.Mean <= FreeUpToIn(places);
        return neverFills ? null : new(places);
    }

    public Crowding At(double y)
    {
        if (y <= FreeUpTo)
            return new(y, y, Slope: 1, Blocked: 0);

        double log;
        double kernelPerUpper;
        if (gamma.UpperIsSmaller(y))
        {
            // Far past K, y and ln Q would cancel.
            double upperPerKernel = gamma.SmallerTailPerKernel(y);
            double logPower = y > 2 * Places ? Places * Math.Log(y) - logGamma : y + gamma.LogKernel(y);
            log = logPower + Math.Log(upperPerKernel);
            kernelPerUpper = 1 / upperPerKernel;
        }
        else
        {
            double kernel = Math.Exp(gamma.LogKernel(y));
            double upper = gamma.Tails(y, kernel).Upper;
            log = y + Math.Log(upper);
            kernelPerUpper = kernel / upper;
        }
        return new(y, log, 1 - kernelPerUpper / y, kernelPerUpper / Places);
    }

    // By Chernoff's bound, 1 − Q is below exp(−(K − y)²/2K).
    private static double FreeUpToIn(double places) => Math.Max(0, places - 9 * Math.Sqrt(places));
}

/// <summary>A waiting room at one offered wait.</summary>
/// <param name="Y">λH(x).</param>
/// <param name="Log">φ(y).</param>
/// <param name="Slope">φ′(y).</param>
/// <param name="Blocked">The density of the blocked mass, yᴷ/K!, divided by exp φ.</param>
internal readonly record struct Crowding(double Y, double Log, double Slope, double Blocked)
{
    /// <summary>The slope as far as it may be relied on further out: a negative one rises toward 0.</summary>
    public double LastingSlope => Math.Max(0, Slope);
}
