namespace MmnG;

internal enum G0Method
{
    Window,
    Ratio,
}

internal sealed record EstimateOptions(
    G0Method G0Method = G0Method.Window,
    double Window = 10,
    double Confidence = 0.95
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
