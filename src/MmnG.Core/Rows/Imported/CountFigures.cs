namespace MmnG;

/// <summary>Makes the counts of one table numbers of calls, and notices those that cannot be.</summary>
internal sealed class CountFigures(TableHead head, IntervalColumns columns, TableContext context)
{
    /// <summary>Stands for a blank count until its table is settled.</summary>
    public const double Blank = -1;

    private const double Hour = 3600;

    // A forecast's counts may each be rounded.
    private const double Rounding = 0.5;

    public void SettleBlanks(List<TableInterval> rows)
    {
        double? blankCalls = CountColumn.Of(rows.Select(row => row.Calls)).Blank;
        double? blankAnswered = CountColumn.Of(rows.Select(row => row.Answered)).Blank;
        double? blankAbandoned = CountColumn.Of(rows.Select(row => row.Abandoned)).Blank;
        foreach (TableInterval row in rows)
        {
            // The handle time beside a grid is that of all its days.
            double? handleTime = columns.Grid.Length > 0 ? null : row.HandleParts.Sum();
            if (row.Calls == Blank)
                row.Calls = CountColumn.ShowsCalls(row.Answered, row.Abandoned, handleTime) ? null : blankCalls;
            if (row.Answered == Blank)
                row.Answered = row.Calls == 0 ? 0 : blankAnswered;
            if (row.Abandoned == Blank)
                row.Abandoned = row.Calls == 0 || row.Calls == row.Answered ? 0 : blankAbandoned;
        }

        if (rows.Find(row => row.Calls is null) is { } unknown)
        {
            context.WarnOnce(
                "BlankCalls",
                $"{unknown.Place} has no number of calls, and the table does not show that this means none. "
                    + "Calls is left empty in such rows. Fill them in, with 0 where no calls come."
            );
        }
    }

    /// <summary>Once the rows have their lengths.</summary>
    public void Settle(List<TableInterval> rows)
    {
        RefuseShare(rows, columns.Answered, row => row.Answered);
        RefuseShare(rows, columns.Abandoned, row => row.Abandoned);

        ConvertRate(rows, columns.Calls, (row, hours) => row.Calls *= hours);
        ConvertRate(rows, columns.Answered, (row, hours) => row.Answered *= hours);
        ConvertRate(rows, columns.Abandoned, (row, hours) => row.Abandoned *= hours);
        if (columns.SumsOutcomes)
            SumOutcomes(rows);

        WarnOfExcess(rows);
        WarnOfNamelessTotal(rows);
        foreach (TableInterval row in rows)
        {
            double? abandoned = row.Abandoned ?? row.Calls - row.Answered;
            if (row.Calls > 0 && abandoned >= 0 && abandoned <= row.Calls)
                row.ObservedAbandonProbability ??= abandoned / row.Calls;
        }
    }

    // Beside whole calls, a count is whole too. Fractions that never pass 1 are shares.
    private void RefuseShare(List<TableInterval> rows, int column, Func<TableInterval, double?> count)
    {
        bool areCallsWhole = rows.Exists(row => row.Calls > 1) && !rows.Exists(row => row.Calls % 1 > 0);
        bool isShare = rows.Exists(row => count(row) is > 0 and < 1) && !rows.Exists(row => count(row) > 1);
        if (areCallsWhole && isShare)
        {
            throw Problem.InvalidValue.Error(
                $"In {head.Source}, column {Wording.Quote(head.Names[column])} holds shares between 0 and 1, where "
                    + $"numbers of calls are needed. Multiply it by the calls, or add % to its name to leave it out."
            );
        }
    }

    private void ConvertRate(List<TableInterval> rows, int column, Action<TableInterval, double> scale)
    {
        if (column < 0 || !IntervalVocabulary.NamesHourlyRate(head.Names[column]))
            return;

        foreach (TableInterval row in rows)
        {
            if (row.IntervalSeconds is not { } seconds)
            {
                throw Problem.InvalidSchedule.Error(
                    $"In {head.Source}, column {Wording.Quote(head.Names[column])} has calls per hour, but the table "
                        + $"does not show how long an interval lasts. Give -Interval."
                );
            }
            scale(row, seconds / Hour);
        }
    }

    private void SumOutcomes(List<TableInterval> rows)
    {
        foreach (TableInterval row in rows.Where(row => row.Calls is not null))
            row.Calls = (row.Answered ?? 0) + (row.Abandoned ?? 0);

        context.WarnOnce(
            "SummedOutcomes",
            $"In {head.Source}, no column of calls offered was found, so Calls is the answered plus the abandoned "
                + "calls. If the table has such a column, name it with -CallsColumn."
        );
    }

    // In a table with times, such a row fails for want of one.
    private void WarnOfNamelessTotal(List<TableInterval> rows)
    {
        if (rows is not [{ Time: null } first, _, .., var last] || rows.Count(row => row.Calls > 0) <= 2)
            return;

        double? half = rows.Sum(row => row.Calls) / 2;
        if (Array.Find([first, last], row => row.Calls == half) is { } total)
        {
            context.WarnOnce(
                "NamelessTotal",
                $"{total.Place} has as many calls as all other rows together, and was read as an interval. "
                    + "If it is their total, remove it, or write Total in it."
            );
        }
    }

    private void WarnOfExcess(List<TableInterval> rows)
    {
        static double Ended(TableInterval row) => (row.Answered ?? 0) + (row.Abandoned ?? 0);

        List<TableInterval> over = rows.FindAll(row => Ended(row) > row.Calls + Rounding);
        if (over.Count == 0)
            return;

        TableInterval worst = over.OrderByDescending(row => Ended(row) - row.Calls).First();
        string message = Invariant(
            $"{worst.Place} has {Ended(worst):0.#} calls answered or abandoned, but only {worst.Calls:0.#} offered. "
                + $"Rows like it: {over.Count} of {rows.Count}. A few calls may end in the interval after their "
                + $"arrival. If it is more, check -CallsColumn, -AnsweredColumn and -AbandonedColumn."
        );
        context.WarnOnce("ExcessOutcomes", message);
    }
}
