namespace MmnG;

/// <summary>Staffs one interval after another and tells how sure the answers are, for a cmdlet or a program.</summary>
internal sealed class StaffingJob
{
    private readonly StaffingSearch search;
    private readonly ConfidenceSearch? ranges;
    private readonly UnsureStaffingWatch? watch;
    private readonly Action<RunWarning> warn;

    public StaffingJob(StaffingGoal goal, double? confidence, Action<RunWarning> warn, CancellationToken cancellation)
    {
        this.warn = warn;
        search = new(goal, cancellation);
        if (confidence is { } level)
            ranges = new(goal, level, cancellation);
        else
            watch = new(goal, cancellation);
    }

    /// <param name="traffic">The interval.</param>
    /// <param name="place">Names its row, if it has one.</param>
    public Staffing Find(Traffic traffic, Func<string?> place)
    {
        Staffing staffing = search.Find(traffic);
        watch?.See(staffing, place);
        if (ranges is null)
            return staffing;

        Staffing withRange = ranges.WithRange(staffing);
        if (ConfidenceSearch.WarningAbout(traffic.Patience) is { } warning)
            warn(warning);
        return withRange;
    }

    public void Finish()
    {
        if (watch?.Warning() is { } warning)
            warn(warning);
    }
}
