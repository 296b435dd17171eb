namespace MmnG;

/// <summary>One simulated call. Its handle time is NaN if it hung up.</summary>
internal readonly record struct SimulatedCall(
    Period Period,
    double Arrival,
    double Wait,
    double HandleTime,
    int AgentsOnDuty
)
{
    public bool IsServed => !double.IsNaN(HandleTime);
}
