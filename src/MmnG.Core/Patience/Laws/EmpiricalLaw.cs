namespace MmnG;

/// <summary>A table of times and the shares still waiting, with an exponential tail for those who outlast it.</summary>
internal static class EmpiricalLaw
{
    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double[] times = parameters.Many(PatienceSpec.Time, 0, Limits.DurationSeconds);
        double[] survival = parameters.Many(PatienceSpec.Survival, 0, 1);
        CheckTable(parameters, times, survival);

        bool hasTail = survival[survival.Length - 1] > 0 || parameters.Has(PatienceSpec.TailMean);
        ExponentialLaw? tail = hasTail ? new(parameters.Scale(PatienceSpec.TailMean)) : null;
        if (times[0] == 0)
            return new(times, survival, balk: 1 - survival[0], tail, sampled: true);
        return new([0, .. times], [1, .. survival], balk: 0, tail, sampled: true);
    }

    private static void CheckTable(PatienceParameters parameters, double[] times, double[] survival)
    {
        if (times.Length != survival.Length)
            throw parameters.Refuse($"needs a -Survival for each -Time, but has {survival.Length} for {times.Length}");
        for (int i = 1; i < times.Length; i++)
        {
            if (times[i] <= times[i - 1])
                throw parameters.Refuse($"needs times in rising order, but {times[i]} s follows {times[i - 1]} s");
            if (survival[i] > survival[i - 1])
            {
                throw parameters.Refuse(
                    $"needs a survival that never rises, but {survival[i]} follows {survival[i - 1]}. "
                        + $"Give the share still waiting, not the share gone"
                );
            }
        }
    }
}
