namespace MmnG;

/// <summary>
/// Spares a search for whole agents most of its accurate trials. A search on rough measures finds the likely answer,
/// and an accurate trial must confirm it. That one agent fewer misses is taken from the rough trial only where it
/// misses by far more than the rough measures were just seen to be off.
/// </summary>
/// <param name="rough">The finished search on rough measures.</param>
/// <param name="accurate">An accurate trial.</param>
internal sealed class RoughGuide(MonotoneSearch rough, Func<double, Trial> accurate)
{
    // A rough slack is doubted by this multiple of its error one agent higher, and this share of its rise to there.
    private const double ErrorsOfDoubt = 3;
    private const double RiseOfDoubt = 0.1;

    private Trial? confirmation;

    /// <summary>Where the accurate search begins.</summary>
    public double Guess => (rough.Pass ?? rough.Fail)!.Position;

    public Trial Attempt(double agents)
    {
        if (rough.Fail is { } fail && fail.Position == agents && IsBeyondDoubt(fail))
            return fail;
        Trial trial = accurate(agents);
        if (agents == Guess)
            confirmation = trial;
        return trial;
    }

    // Where several targets are missed, it takes their accurate slacks to tell which one binds.
    private bool IsBeyondDoubt(Trial fail)
    {
        if (rough.Pass is not { } pass || confirmation is null)
            return false;

        int missed = 0;
        for (int i = 0; i < fail.Slack.Length; i++)
        {
            double error = Math.Abs(confirmation.Slack[i] - pass.Slack[i]);
            double rise = Math.Abs(pass.Slack[i] - fail.Slack[i]);
            bool isClear = Math.Abs(fail.Slack[i]) > ErrorsOfDoubt * error + RiseOfDoubt * rise;
            if (!isClear)
                return false;
            if (fail.Slack[i] < 0)
                missed++;
        }
        return missed == 1;
    }
}
