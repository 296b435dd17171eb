namespace MmnG;

/// <summary>The reasons to doubt a forecast, each told once.</summary>
internal sealed class ForecastWarnings(OriginModel model, int[] days, IRunObserver observer)
{
    private const int EnoughHistoryDays = 21;

    private readonly Past past = model.Past;
    private readonly CallHistory history = model.Past.History;

    public static void Tell(OriginModel model, int[] days, IRunObserver observer)
    {
        var warnings = new ForecastWarnings(model, days, observer);
        warnings.OfShortHistory();
        warnings.OfDistance();
        new StepWarnings(model, observer).Tell();
        warnings.OfHolidays();
        warnings.OfWeekdays();
        new OpeningWarnings(model, observer).Tell();
        warnings.OfHandleTimes();
        warnings.OfPartDays();
    }

    private string Dates(IEnumerable<int> some) =>
        Wording.List(some.Select(day => Invariant($"{history.DateOf(day):yyyy-MM-dd}")));

    private void Warn(InvariantText message) => observer.Warn(Invariant(message));

    private void OfShortHistory()
    {
        int span = past.Origin - past.First;
        if (span >= EnoughHistoryDays)
            return;

        Warn(
            $"The history is short: it covers {span} days. That is too few to measure the forecast's "
                + $"errors, so it is cautiously assumed to be off by about {Uncertainty.CautiousShare:0%} "
                + $"(its standard deviation). Give four weeks or more."
        );
    }

    private void OfDistance()
    {
        var distance = new ForecastDistance(past, days);
        if (distance.OfGap is { } gap)
            observer.Warn(gap);
        if (distance.OfHorizon is { } horizon)
            observer.Warn(horizon);
    }

    private void OfHolidays()
    {
        bool IsOpenHoliday(int day) =>
            past.Calendar.IsHoliday(history.DateOf(day))
            && !past.Calendar.IsClosed(history.DateOf(day))
            && model.Whole.CallsOn(day).Sum() > 0;

        int[] holidays = Array.FindAll(days, IsOpenHoliday);
        if (holidays.Length == 0)
            return;

        if (model.Holidays is null)
        {
            Warn(
                $"The history has no holiday to learn from, so the holiday on {Dates(holidays)} is forecast as an "
                    + $"ordinary day. If the centre is closed then, give the date in -ClosedOn. If it is open, add past "
                    + $"holidays to -Holiday, and do not leave them out of the history with -ExcludeDate."
            );
        }
        else if (model.Holidays.Ratio < 0.05)
        {
            Warn(
                $"Most past holidays had hardly any calls, so the holiday on {Dates(holidays)} is forecast likewise. "
                    + $"If the centre is open then, leave that date out of -Holiday."
            );
        }
        else if (model.Holidays.HasFilledSilence)
        {
            Warn(
                $"The only past holiday with calls had none for part of the day. One day is too little to go by, so "
                    + $"the holiday on {Dates(holidays)} is forecast as open in all the usual hours. If the centre "
                    + $"keeps shorter hours then, remove those intervals."
            );
        }
    }

    private void OfWeekdays()
    {
        string Ahead(IEnumerable<int> weekdays)
        {
            IEnumerable<int> open = days.Where(day => !past.Calendar.IsClosed(history.DateOf(day)));
            return string.Join(" and ", weekdays.Intersect(open.Select(past.WeekdayOf)).Select(Weekdays.AfterMonday));
        }

        if (Ahead(model.Whole.Unseen) is { Length: > 0 } unseen)
        {
            Warn(
                $"The history has {unseen} only as a holiday or a part day, so it is forecast like another weekday. "
                    + $"Give more history, or name it in -ClosedOn."
            );
        }
        if (Ahead(model.Whole.NewlyClosed) is { Length: > 0 } closed)
        {
            Warn(
                $"{closed} used to have calls, but has had hardly any for three weeks, and is forecast without any. "
                    + $"Look for missing logs, or name it in -ClosedOn."
            );
        }
    }

    private void OfHandleTimes()
    {
        if (past.Days.All(day => history.Whole[day].Timed.Sum() == 0))
        {
            Warn(
                $"The history has no handle times, so HandleTimeSeconds is empty. Give -HandleTime to the next cmdlet."
            );
        }
    }

    private void OfPartDays()
    {
        if (past.PartDays.Length > 0)
        {
            observer.Explain(
                $"These days have a long silence in their busy hours, and are not learned from: {Dates(past.PartDays)}."
            );
        }
    }
}
