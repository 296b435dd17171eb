namespace MmnG;

/// <summary>The people that one week takes.</summary>
public sealed class Headcount
{
    internal Headcount() { }

    /// <summary>The week's first day. Null for a typical week.</summary>
    public DateTime? Week { get; internal init; }

    /// <summary>Only with a team plan, which gives a row for each team and week.</summary>
    public string? Team { get; internal init; }

    /// <summary>How many of the week's days the rows cover.</summary>
    public int Days { get; internal init; }

    public double Calls { get; internal init; }

    /// <summary>The fewest found that meet the target, in the mix of the staff table.</summary>
    public int People { get; internal init; }

    public double PaidHours { get; internal init; }

    /// <summary><see cref="People"/> less the staff, so negative where there are people to spare.</summary>
    public int Shortfall { get; internal init; }

    public double? ServiceLevel { get; internal init; }

    public double? AbandonProbability { get; internal init; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Headcount);
}
