namespace MmnG;

/// <summary>Finds the factor on agents that explains the recent hang-ups.</summary>
internal static class JobCalibration
{
    private const int FewestHours = 20;
    private const int FewestCalls = 30;

    // A factor further from 1 means that the log's agents are wrong, as when they share a login.
    private const double Lowest = 0.8;
    private const double Highest = 1.1;

    public static double Factor(IEnumerable<IntervalSummary> hours, Patience[] patience, JobNotes notes)
    {
        List<IntervalSummary> busy = [.. hours.Where(hour => hour.Agents > 0 && hour.Calls >= FewestCalls)];
        try
        {
            // A log misses agents who sit idle, which raises the factor. That is no reason to schedule fewer.
            return Math.Min(PlausibleFactor(busy, patience, notes), 1);
        }
        catch (MmnGException error)
        {
            notes.Warn($"The staffing is not calibrated, and each agent counts as 1. {error.Message}");
            return 1;
        }
    }

    private static double PlausibleFactor(List<IntervalSummary> busy, Patience[] patience, JobNotes notes)
    {
        if (busy.Count < FewestHours)
        {
            throw Problem.NoInput.Error(
                $"It takes {FewestHours} hours with agents and {FewestCalls} calls or more, "
                    + $"and four weeks have {busy.Count}."
            );
        }

        var binder = new ObservationBinder(new() { Patience = patience }, FewestCalls, notes.Warn);
        new ResultRows(notes.Warn).OfAll(busy).ForEach(binder.Add);
        double factor = Math.Round(new BackTest(binder.Observations, notes.Cancellation).Calibrate(FitModel.MmnG), 3);
        if (factor is >= Lowest and <= Highest)
            return factor;
        throw Problem.InvalidValue.Error(
            $"The factor of {factor} is outside {Lowest} to {Highest}. Check the agents that the log names."
        );
    }
}
