namespace MmnG.Commands;

[Cmdlet(VerbsData.Compare, "MmnGPlan")]
[OutputType(typeof(Review))]
public sealed class ComparePlanCommand : MmnGCommand
{
    private PromisedPlanBinder? plan;
    private List<ActualInterval> actual = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Mandatory = true), AllowNull, AllowEmptyCollection]
    public object?[]? Actual { get; set; }

    [Parameter, Patience]
    public Patience[]? Patience { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Begin()
    {
        var intervals = new ActualBinder(Warn);
        TakeTable("-Actual", Actual, intervals.Add);
        actual = MmnGException.Naming("-Actual", intervals.Intervals);
        plan = new(Patience, Warn);
    }

    // A day's service level would be wrong without one of its intervals.
    private protected override void Process() => TakeEveryRow(InputObject, plan!.Add);

    private protected override void End()
    {
        List<Review> reviews = PlanComparison.Run(plan!.ToPlan(this), actual, Detailed, this);
        if (reviews.Count == 0)
        {
            throw Problem.MismatchedActual.Error(
                $"The plan and -Actual have no interval with calls in common. -Actual runs from "
                    + $"{actual.Min(row => row.Slot.Day):yyyy-MM-dd} to {actual.Max(row => row.Slot.Day):yyyy-MM-dd}. "
                    + $"Give the plan of those days, with the same queues."
            );
        }

        foreach (Review review in reviews)
        {
            var shown = PSObject.AsPSObject(review);
            if (Detailed)
                shown.TypeNames.Insert(0, "MmnG.Review#Detailed");
            WriteObject(shown);
        }
    }
}
