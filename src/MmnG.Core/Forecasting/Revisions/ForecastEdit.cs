namespace MmnG;

/// <summary>A planner's correction of some days and queues of a forecast.</summary>
internal sealed record ForecastEdit
{
    public DateTime? From { get; init; }

    public DateTime? To { get; init; }

    /// <summary>Empty for all queues.</summary>
    public IReadOnlyList<QueuePattern> Queues { get; init; } = [];

    public double? CallsFactor { get; init; }

    /// <summary>The calls of the chosen rows together.</summary>
    public double? TotalCalls { get; init; }

    public double? HandleTimeFactor { get; init; }

    public string? Reason { get; init; }

    /// <summary>A copy of every row, in the same order, with the chosen ones changed.</summary>
    public List<ForecastInterval> Apply(IReadOnlyList<ForecastInterval> forecast, IRunObserver observer)
    {
        RequireOneChange();
        List<ForecastInterval> rows = [.. forecast.Select(row => row.Copy())];
        List<ForecastInterval> chosen = Choose(rows, observer);
        if (chosen.Count == 0)
            return rows;

        double factor = TotalCalls is { } total ? FactorFor(total, chosen) : CallsFactor ?? 1;
        WarnOfDoubtfulEffect(rows, chosen, observer);
        string adjustment = AdjustmentText.Of(this, factor);
        foreach (ForecastInterval row in chosen)
        {
            if (factor != 1)
                row.Expect(factor * row.Calls, factor * row.CallsStandardDeviation);
            row.HandleTimeSeconds *= HandleTimeFactor ?? 1;
            row.Adjustment = AdjustmentText.Append(row.Adjustment, adjustment);

            // An edit chooses whole days, so without calls they are closed.
            if (factor == 0)
                (row.Closed, row.DayDeviation) = (true, null);
        }
        return rows;
    }

    private static double FactorFor(double total, List<ForecastInterval> chosen)
    {
        double calls = chosen.Sum(row => row.Calls);
        if (calls > 0 || total == 0)
            return calls > 0 ? total / calls : 1;

        throw Problem.InvalidValue.Error(
            $"The chosen rows, {ForecastRevision.Period(chosen.Select(row => row.Start))}, have no calls, so nothing "
                + $"shows how to spread -TotalCalls {total} over them. Choose days on which the queue is open."
        );
    }

    private void RequireOneChange()
    {
        if (CallsFactor is null && TotalCalls is null && HandleTimeFactor is null)
        {
            throw Problem.MissingValue.Error(
                $"Nothing says what to change. Give -CallsFactor, such as 1.2 for 20% more calls, or -TotalCalls, "
                    + $"or -HandleTimeFactor."
            );
        }
        if (CallsFactor is not null && TotalCalls is not null)
            throw Problem.ConflictingValues.Error($"-CallsFactor and -TotalCalls both set the calls. Give only one.");
        if (HandleTimeFactor <= 0)
        {
            throw Problem.InvalidValue.Error(
                $"-HandleTimeFactor is {HandleTimeFactor}. Give a factor above 0, such as 1.1 for calls that take 10% longer."
            );
        }
    }

    // A choice that misses is no error, since a nightly job keeps an edit after its days have passed.
    private List<ForecastInterval> Choose(List<ForecastInterval> rows, IRunObserver observer)
    {
        var days = new DaySelection(From, To, []);
        string[] names = [.. rows.Select(row => row.Queue ?? "").Distinct()];
        HashSet<string> matched = [.. Queues.SelectMany(pattern => names.Where(pattern.Matches))];
        bool IsOfQueue(ForecastInterval row) => Queues.Count == 0 || matched.Contains(row.Queue ?? "");
        List<ForecastInterval> chosen = rows.FindAll(row => IsOfQueue(row) && days.Includes(row.Start.Ticks));

        string[] unmatched = [.. Queues.Where(pattern => !names.Any(pattern.Matches)).Select(pattern => pattern.Text)];
        if (unmatched.Length > 0)
        {
            string effect = chosen.Count == 0 ? ", so nothing was changed" : "";
            string queues = ForecastRevision.Queues(rows.Select(row => row.Queue));
            observer.Warn(
                $"No queue matches {Wording.List(unmatched)} of -Queue{effect}. The forecast has {queues}. Check the spelling."
            );
        }
        else if (chosen.Count == 0 && rows.Count > 0)
        {
            string period = ForecastRevision.Period(rows.Select(row => row.Start));
            observer.Warn(
                $"No row lies on the chosen days, so nothing was changed. The forecast runs {period}. Check -From and -To."
            );
        }
        return chosen;
    }

    private void WarnOfDoubtfulEffect(List<ForecastInterval> rows, List<ForecastInterval> chosen, IRunObserver observer)
    {
        string period = ForecastRevision.Period(chosen.Select(row => row.Start));
        bool reachesBeyond = From < rows.Min(row => row.Start.Date) || To > rows.Max(row => row.Start.Date);
        if (TotalCalls is not null && reachesBeyond)
        {
            observer.Warn(
                $"The forecast has only the chosen days {period}, and all of -TotalCalls went to those. If the total "
                    + "is also for the other days, forecast them too, or give -CallsFactor."
            );
        }

        if (CallsFactor > 0 && chosen.TrueForAll(row => row.Calls == 0))
            observer.Warn($"The chosen rows, {period}, have no calls, so -CallsFactor has no effect. Check the days.");
        if (HandleTimeFactor is not null && chosen.TrueForAll(row => row.HandleTimeSeconds is null))
        {
            observer.Warn(
                $"The chosen rows, {period}, have no handle times, so -HandleTimeFactor has no effect. "
                    + "Give -HandleTime to the next cmdlet."
            );
        }
    }
}
