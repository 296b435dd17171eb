namespace MmnG;

/// <summary>From a kept plan and a log's intervals to the review of each day that both have.</summary>
internal static class PlanReview
{
    /// <summary>By date. Empty if the two have no day in common.</summary>
    /// <param name="planned">The rows of a staffing, a cover or a team plan, live or stored.</param>
    /// <param name="actual">
    /// By queue, for the whole centre, or both. Where queues share agents, only the whole centre's rows tell the agents.
    /// </param>
    /// <param name="patience">Null or empty for that of the rows.</param>
    /// <param name="observer">Takes the warnings.</param>
    public static List<Review> Compare(
        IEnumerable<PipedRow> planned,
        IEnumerable<IntervalSummary> actual,
        Patience[]? patience,
        IRunObserver observer
    )
    {
        HashSet<string> warned = [];
        void WarnOnce(RunWarning warning)
        {
            if (warned.Add(warning.Kind))
                observer.Warn(warning.Message);
        }

        var binder = new PromisedPlanBinder(patience is [] ? null : patience, WarnOnce);
        foreach (PipedRow row in planned)
        {
            try
            {
                binder.Add(row);
            }
            catch (MmnGException error)
            {
                throw error.At($"{row.Place}");
            }
        }
        return PlanComparison.Run(
            binder.ToPlan(observer),
            [.. actual.Select(ActualInterval.Of)],
            isDetailed: false,
            observer
        );
    }
}
