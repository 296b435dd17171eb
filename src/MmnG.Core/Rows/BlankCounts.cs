namespace MmnG;

/// <summary>Many reports leave a count blank where it is zero. Only the whole column tells whether one does.</summary>
internal static class BlankCounts
{
    /// <summary>Stands for a blank count until its table is settled.</summary>
    public const double Blank = -1;

    public static void Settle(List<TableInterval> rows, TableContext context)
    {
        double? blankCalls = MeaningOfBlank(rows, row => row.Calls);
        double? blankAnswered = MeaningOfBlank(rows, row => row.Answered);
        double? blankAbandoned = MeaningOfBlank(rows, row => row.Abandoned);
        foreach (TableInterval row in rows)
        {
            if (row.Calls == Blank)
                row.Calls = row.Answered > 0 || row.Abandoned > 0 ? null : blankCalls;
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

    // A column that is blank throughout says nothing, and one that writes 0 means something else by a blank.
    private static double? MeaningOfBlank(List<TableInterval> rows, Func<TableInterval, double?> count) =>
        rows.Exists(row => count(row) > 0) && !rows.Exists(row => count(row) == 0) ? 0 : null;
}
