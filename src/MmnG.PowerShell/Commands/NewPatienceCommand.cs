namespace MmnG.Commands;

[Cmdlet(VerbsCommon.New, "MmnGPatience")]
[OutputType(typeof(ParametricPatience))]
public sealed class NewPatienceCommand : MmnGCommand
{
    [Parameter(Position = 0)]
    [ValidateSet(
        "Exponential",
        "Deterministic",
        "Uniform",
        "HyperExponential",
        "Gamma",
        "Weibull",
        "LogNormal",
        "Empirical",
        "Infinite"
    )]
    public string Distribution { get; set; } = "Exponential";

    [Parameter(Position = 1), Duration(Many = true)]
    public double[]? Mean { get; set; }

    [Parameter, Duration]
    public double? Minimum { get; set; }

    [Parameter, Duration]
    public double? Maximum { get; set; }

    [Parameter, Share(Many = true)]
    public double[]? Weight { get; set; }

    [Parameter, Number]
    public double? Shape { get; set; }

    [Parameter, Duration]
    public double? StandardDeviation { get; set; }

    [Parameter, Duration(Many = true)]
    public double[]? Time { get; set; }

    [Parameter, Share(Many = true)]
    public double[]? Survival { get; set; }

    [Parameter, Duration]
    public double? TailMean { get; set; }

    [Parameter, Duration]
    public double? Delay { get; set; }

    [Parameter, Share]
    public double? BalkProbability { get; set; }

    private protected override void End()
    {
        PatienceSpec spec = new PatienceSpec(Choice.Named<PatienceFamily>(Distribution))
            .With(PatienceSpec.Shape, Shape)
            .With(PatienceSpec.Mean, TypedDurations.Restore(MyInvocation, nameof(Mean), Mean))
            .With(PatienceSpec.Weight, Weight)
            .With(PatienceSpec.StandardDeviation, StandardDeviation)
            .With(PatienceSpec.Minimum, Minimum)
            .With(PatienceSpec.Maximum, Maximum)
            .With(PatienceSpec.Time, TypedDurations.Restore(MyInvocation, nameof(Time), Time))
            .With(PatienceSpec.Survival, Survival)
            .With(PatienceSpec.TailMean, TailMean)
            .With(PatienceSpec.Delay, Delay)
            .With(PatienceSpec.BalkProbability, BalkProbability);
        WriteObject(new ParametricPatience(spec));
    }
}
