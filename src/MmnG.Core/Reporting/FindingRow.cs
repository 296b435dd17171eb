namespace MmnG;

/// <summary>One row of Test-MmnGCallLog.</summary>
internal sealed record FindingRow(string Id, string Severity, double Calls, string Message)
{
    public bool IsCaution => Severity is nameof(MmnG.Severity.Error) or nameof(MmnG.Severity.Warning);
}
