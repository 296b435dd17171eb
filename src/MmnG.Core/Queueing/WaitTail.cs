namespace MmnG;

/// <summary>The wait beyond a time t: (9.14) to (9.19).</summary>
internal sealed record WaitTail(
    double WaitExceeds = double.NaN,
    double OfferedWaitExceeds = double.NaN,
    double WaitGivenWait = double.NaN,
    double OfferedWaitGivenOfferedWait = double.NaN,
    double AbandonGivenWait = double.NaN,
    double AbandonGivenOfferedWait = double.NaN
);
