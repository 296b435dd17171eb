namespace MmnG;

/// <summary>The exact model, or one of the paper's approximations to it.</summary>
internal enum Method
{
    Exact,
    Qed,
    QedBalking,
    QualityDriven,
    EfficiencyDriven,
}
