namespace MmnG;

/// <summary>The wait beyond a time t: (9.14) to (9.19). NaN is a value that is undefined, or not given.</summary>
internal sealed class WaitTail : AttemptShares
{
    /// <summary>P{W > t}.</summary>
    public double WaitExceeds = double.NaN;

    /// <summary>P{V > t}.</summary>
    public double OfferedWaitExceeds = double.NaN;

    /// <summary>E[W | W > t].</summary>
    public double WaitGivenWait = double.NaN;

    /// <summary>E[V | V > t].</summary>
    public double OfferedWaitGivenOfferedWait = double.NaN;

    /// <summary>P{Ab | W > t}.</summary>
    public double AbandonGivenWait = double.NaN;

    /// <summary>P{Ab | V > t}.</summary>
    public double AbandonGivenOfferedWait = double.NaN;
}
