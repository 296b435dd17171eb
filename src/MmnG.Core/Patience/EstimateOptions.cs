namespace MmnG;

internal enum G0Method
{
    Window,
    Ratio,
}

/// <summary>Who is at risk of hanging up at a time at which other calls are answered or diverted.</summary>
internal enum TieRule
{
    /// <summary>All of those calls, as in R's survfit.</summary>
    EventsFirst,

    /// <summary>Half of them, since a rounded time hides which came first.</summary>
    Split,
}

internal sealed record EstimateOptions(
    G0Method G0Method = G0Method.Window,
    double Window = 10,
    double Confidence = 0.95,
    TieRule Ties = TieRule.EventsFirst
)
{
    public EstimateOptions Checked()
    {
        if (!(Window > 0 && Window <= Limits.DurationSeconds))
            throw Problem.InvalidValue.Error($"-Window is {Window} s. Give a positive time, such as 10s.");
        if (!(Confidence > 0 && Confidence < 1))
        {
            throw Problem.InvalidValue.Error(
                $"-Confidence is {Confidence}. Give a share between 0 and 1, such as 95%."
            );
        }

        return this;
    }
}
