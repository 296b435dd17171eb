namespace MmnG;

/// <summary>Every caller hangs up after the same time.</summary>
internal static class DeterministicLaw
{
    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double time = parameters.Scale(PatienceSpec.Mean);
        return new(starts: [0, time], survival: [1, 0], balk: 0, tail: null, sampled: false);
    }
}
