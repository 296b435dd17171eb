namespace MmnG;

/// <summary>Tells of the steps that a forecast follows, and of those that it may be missing.</summary>
internal sealed class StepWarnings(OriginModel model, IRunObserver observer)
{
    // An older step is no news, and a nightly job would repeat it for a year.
    private const int NewsDays = 91;

    private readonly Past past = model.Past;
    private readonly CallHistory history = model.Past.History;

    public void Tell()
    {
        OfDatesAhead();
        CallSeries[] own = Array.FindAll(history.Queues, queue => model.VolumeOf(queue) is OwnVolume);
        foreach (CallSeries series in own.DefaultIfEmpty(history.Whole))
        {
            DailyTotals totals = model.TotalsOf(series);
            foreach (LevelStep step in totals.Steps.Followed.Where(step => step.Kind == StepKind.Found))
                OfFound(series, step);
            foreach (LevelStep step in totals.Unfollowed())
                OfSuspected(series, step);
        }
    }

    private static string CallsOf(CallSeries series, LevelStep step)
    {
        string queue = series.Name is { Length: > 0 } name ? $" of {Wording.List([name])}" : "";
        string days = step.Weekday is { } weekday ? $" on {Weekdays.AfterMonday(weekday)}s" : "";
        return $"The calls{queue}{days}";
    }

    private static string SizeOf(LevelStep step)
    {
        string beside = step.Weekday is null ? "" : " against the other days";
        return Invariant(
            $"{(step.Size > 0 ? "rose" : "fell")} by about {Math.Abs(Math.Exp(step.Size) - 1):0%}{beside}"
        );
    }

    private string DateOf(int day) => Invariant($"{history.DateOf(day):yyyy-MM-dd}");

    private void Warn(InvariantText message) => observer.Warn(Invariant(message));

    private void OfDatesAhead()
    {
        int last = past.Days[^1];
        int[] ahead = [.. past.Calendar.Changes.Select(history.DayOf).Where(day => day > last)];
        if (ahead.Length == 0)
            return;

        Warn(
            $"-ChangeOn {Wording.List(ahead.Select(DateOf))} has no effect, since the history's last ordinary day is "
                + $"{DateOf(last)} and no calls show the new level. For a change that you expect, use Edit-MmnGForecast."
        );
    }

    private void OfFound(CallSeries series, LevelStep step)
    {
        string news = $"{CallsOf(series, step)} {SizeOf(step)} on {DateOf(step.Day)}";
        if (past.Origin - step.Day > NewsDays)
        {
            observer.Explain($"{news}.");
            return;
        }

        Warn(
            $"{news}, and the forecast follows the new level. If that is right, -ChangeOn {DateOf(step.Day)} ends this "
                + $"warning. If it will not last, leave those days out of the history."
        );
    }

    private void OfSuspected(CallSeries series, LevelStep step) =>
        Warn(
            $"{CallsOf(series, step)} {SizeOf(step)} on {DateOf(step.Day)}, and have stayed there. That is not yet "
                + $"enough to be taken for a new level, so the forecast may be far too {(step.Size > 0 ? "low" : "high")}. "
                + $"If the change will last, give -ChangeOn {DateOf(step.Day)}."
        );
}
