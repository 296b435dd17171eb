namespace MmnG;

/// <summary>Every time between a minimum and a maximum is as likely as any other.</summary>
internal static class UniformLaw
{
    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double minimum = parameters.Optional(PatienceSpec.Minimum, Limits.DurationSeconds);
        double maximum = parameters.Scale(PatienceSpec.Maximum);
        double width = maximum - minimum;
        if (width < PatienceParameters.ShortestScale)
        {
            throw parameters.Refuse(
                $"needs -Maximum ({maximum} s) above -Minimum ({minimum} s). For one fixed patience, use Deterministic"
            );
        }

        return PatienceLaw.Of(new PowerLaw(width, power: 1)).With(delay: minimum, balk: 0);
    }
}
