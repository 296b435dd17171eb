namespace MmnG;

/// <summary>The agents that the model sees, as whole ones and one more for a share of the time, at its end.</summary>
internal readonly record struct Duty(int Whole, double Fraction)
{
    public static Duty Of(Traffic traffic, double people)
    {
        // 100 times 0.57 falls a hair short of 57, which must not send an agent off duty for an instant.
        double agents = traffic.InModel(people);
        double nearest = Math.Round(agents);
        if (Math.Abs(agents - nearest) <= QueueSystem.Rounding * nearest)
            return new((int)nearest, 0);
        return new((int)agents, agents - (int)agents);
    }

    public int AtEnd => Fraction > 0 ? Whole + 1 : Whole;

    public double ExtraAgentFrom(double end, double seconds) => end - Fraction * seconds;
}
