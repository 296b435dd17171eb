namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGPatienceCurve")]
[OutputType(typeof(PatiencePoint))]
public sealed class GetPatienceCurveCommand : MmnGCommand
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public PSObject? Patience { get; set; }

    [Parameter(Position = 1), Duration(Many = true)]
    public double[]? At { get; set; }

    private protected override void Begin() => At = TypedDurations.Restore(MyInvocation, nameof(At), At);

    private protected override void Process()
    {
        foreach (Patience patience in PatienceValues.Many(PlainValues.Of(Patience)))
        {
            foreach (double seconds in At ?? PatiencePoint.DefaultTimes(patience))
                WriteObject(new PatiencePoint(patience, seconds));
        }
    }
}
