namespace MmnG;

/// <summary>Notices columns that hold another kind of figure than they were read as: shares, sums or rates.</summary>
internal sealed class MistakenFigures(TableHead head, TableContext context, List<TableInterval> rows)
{
    private const double Hour = 3600;
    private const double ShortestUsualCall = 30;
    private const double LongestUsualCall = 1200;

    /// <summary>Beside whole calls, a count is whole too. Fractions that never pass 1 are shares.</summary>
    public void RefuseShare(int column, Func<TableInterval, double?> count)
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

    /// <summary>Cisco and Five9 call the sum over an interval's calls "Handle Time".</summary>
    public void WarnOfSum(int column)
    {
        TableInterval[] timed = [.. rows.Where(row => row.Calls > 0 && row.HandleTimeSeconds > 0)];
        double? mean = timed.Average(row => row.HandleTimeSeconds);
        double? perCall = mean / timed.Average(row => row.Answered ?? row.Calls);
        bool fitsSum = mean > LongestUsualCall && perCall is >= ShortestUsualCall and <= LongestUsualCall;
        if (fitsSum && !IntervalVocabulary.NamesMean(head.Names[column]))
        {
            string message = Invariant(
                $"In {head.Source}, column {Wording.Quote(head.Names[column])} looks like the sum over an interval's "
                    + $"calls, about {perCall:0} s each, but was read as the time of one call. If it is a sum, divide "
                    + $"it by the calls handled, or export the average. If not, add Avg to its name."
            );
            context.WarnOnce("SummedHandleTime", message);
        }
    }

    public void WarnOfRate(int column)
    {
        string name = head.Names[column];
        if (IntervalVocabulary.NamesHourlyRate(name) && IntervalLengths.Spacing(rows) != Hour)
        {
            context.WarnOnce(
                "HourlyRate",
                $"In {head.Source}, column {Wording.Quote(name)} names calls per hour, but was read as the calls of "
                    + "each interval. Unless the intervals last an hour, scale it to their length and name it Calls."
            );
        }
    }
}
