namespace MmnG;

/// <summary>Nobody hangs up, as in Erlang C.</summary>
internal static class InfiniteLaw
{
    public static PatienceLaw Build(PatienceParameters _) =>
        new(starts: [0], survival: [1], balk: 0, tail: null, sampled: false);
}
