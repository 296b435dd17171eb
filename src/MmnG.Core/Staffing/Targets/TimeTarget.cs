namespace MmnG;

/// <summary>An upper bound on a mean time, in seconds.</summary>
internal abstract class TimeTarget : Target
{
    protected TimeTarget(string name, double limit)
        : base(name, limit)
    {
        if (limit <= 0)
        {
            throw Problem.UnreachableTarget.Error(
                $"No staffing reaches -{name} 0, since some callers always wait. Give a positive time, such as 20s."
            );
        }
    }

    protected string LimitInWords => SecondsInWords(Limit);

    // In the fluid limit every caller is offered the same wait, and those whose patience outlasts it are served.
    public override double FluidShare(Traffic traffic) => traffic.Patience.Law.Survival(Limit);

    protected override double SlackAt(double value) => -Math.Log(value / Limit);
}
