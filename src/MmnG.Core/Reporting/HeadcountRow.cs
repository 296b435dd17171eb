namespace MmnG;

/// <summary>One week of Find-MmnGHeadcount. A typical week has no date.</summary>
internal sealed record HeadcountRow(string Place, double People, double Shortfall)
{
    public IntervalTime? Week { get; init; }

    public string? Team { get; init; }

    public double? Days { get; init; }

    public double? Calls { get; init; }

    public double? PaidHours { get; init; }

    public double? ServiceLevel { get; init; }

    public double? Abandon { get; init; }

    public double Staff => People - Shortfall;
}
